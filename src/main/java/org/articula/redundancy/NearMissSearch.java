package org.articula.redundancy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.articula.cone.PairCone;
import org.articula.graph.Block;
import org.articula.graph.Effort;
import org.articula.joint.FreedomNamer;
import org.articula.mobility.Linkage;
import org.articula.mobility.Mobility;
import org.articula.model.Assembly;
import org.articula.model.Constraint;
import org.articula.result.Locator;
import org.articula.result.NearMiss;
import org.articula.result.NearMisses;

/** Takes each feature in turn as right, moves those of its block that nearly agree with it into line, and analyses again to see whether anything comes free. */
public final class NearMissSearch {
    /** Comparisons of two features, some tens of nanoseconds each. */
    private static final long COMPARISONS = 50_000_000;
    /** Pairs analysed over all trials. */
    private static final long TRIALS = 100_000;

    private final Mobility mobility;
    private final Linkage linkage;
    private final Effort comparisons = new Effort(COMPARISONS);
    private final Effort trials = new Effort(TRIALS);
    private final List<NearMiss> found = new ArrayList<>();
    /** The pairs that some miss already accounts for. */
    private final BitSet explained = new BitSet();

    private NearMissSearch(Mobility mobility) {
        this.mobility = mobility;
        linkage = mobility.linkage();
    }

    public static NearMisses of(Mobility mobility) {
        NearMissSearch search = new NearMissSearch(mobility);
        Redundancies.blocksOf(mobility.linkage(), Redundancies.nodesOf(mobility)).stream()
                .sorted(Comparator.comparingInt(block -> block.edges()[0]))
                .forEach(search::search);
        return new NearMisses(search.found, !search.comparisons.ranOut() && !search.trials.ranOut());
    }

    private void search(Block block) {
        List<Bearing> bearings = Arrays.stream(block.edges())
                .boxed()
                .flatMap(pair -> Grip.of(linkage.pairs().get(pair).constraints(), linkage.assembly()).stream()
                        .map(grip -> Bearing.of(pair, grip, linkage.tolerance())))
                .sorted(Comparator.comparing(bearing -> !bearing.centred()))
                .toList();
        Set<List<Locator>> tried = new HashSet<>();
        for (int i = 0; i < bearings.size() && comparisons.allows(bearings.size()); i++) {
            Bearing reference = bearings.get(i);
            List<Bearing.Snap> snaps = bearings.stream()
                    .flatMap(bearing -> bearing.snapTo(reference, linkage.tolerance()).stream())
                    .sorted(Comparator.comparingDouble((Bearing.Snap snap) -> -snap.offset())
                            .thenComparing(snap -> !snap.bearing().centred())
                            .thenComparingDouble(snap -> -snap.tilt()))
                    .toList();
            List<Locator> misplaced =
                    snaps.stream().map(snap -> snap.bearing().locator()).toList();
            if (!snaps.isEmpty()
                    && tried.add(misplaced)
                    && trials.allows(linkage.pairs().size())) {
                confirm(reference, snaps, block);
            }
        }
    }

    private void confirm(Bearing reference, List<Bearing.Snap> snaps, Block block) {
        Assembly assembly = linkage.assembly();
        IdentityHashMap<Constraint, Constraint> moved = new IdentityHashMap<>();
        snaps.forEach(snap -> snap.bearing()
                .locator()
                .constraints()
                .forEach(constraint -> moved.put(constraint, snap.applied(constraint, assembly))));
        Assembly corrected = assembly.toBuilder()
                .removeConstraints(constraint -> true)
                .addAll(assembly.constraints().stream()
                        .map(constraint -> moved.getOrDefault(constraint, constraint))
                        .toList())
                .build();
        Mobility after = new Mobility(linkage.edited(corrected), mobility.ground());
        if (after.dimension() <= mobility.dimension()) {
            return;
        }
        Bearing.Snap worst = snaps.get(0);
        List<Integer> freed = IntStream.concat(
                        IntStream.of(worst.bearing().pair(), reference.pair()), Arrays.stream(block.edges()))
                .boxed()
                .filter(pair ->
                        after.across(pair).dimension() > mobility.across(pair).dimension())
                .toList();
        if (!freed.isEmpty() && freed.stream().noneMatch(explained::get)) {
            freed.forEach(explained::set);
            PairCone pair = linkage.pairs().get(freed.get(0));
            found.add(new NearMiss(
                    pair.first(),
                    pair.second(),
                    FreedomNamer.name(after.across(freed.get(0)), linkage.tolerance()),
                    reference.locator(),
                    snaps.stream().map(snap -> snap.bearing().locator()).toList(),
                    worst.offset(),
                    worst.tilt(),
                    corrected));
        }
    }
}
