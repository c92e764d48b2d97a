package org.articula.redundancy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.articula.graph.Effort;
import org.articula.joint.FreedomNamer;
import org.articula.mobility.Lift;
import org.articula.mobility.Linkage;
import org.articula.mobility.Mobility;
import org.articula.model.Assembly;
import org.articula.motion.FiniteMobility;
import org.articula.result.OverConstraint;
import org.articula.result.Pair;
import org.articula.result.Redundancy;
import org.articula.result.Relaxation;
import org.articula.result.Relaxations;

/** Relaxes an assembly one redundancy at a time, and keeps only the changes that an analysis of the whole confirms. */
public final class Relaxer {
    /** Constraints analysed over all trials, a tenth of a millisecond or so each. */
    private static final long TRIALS = 100_000;
    /** Constraints analysed in confirming, over all passes and the halving of batches that fail. */
    private static final long CONFIRMATIONS = 100_000;

    private final Effort trials = new Effort(TRIALS);
    private final Effort confirmations = new Effort(CONFIRMATIONS);
    private final List<Integer> freedoms;
    private final List<Relaxation> made = new ArrayList<>();
    private Mobility mobility;

    private Relaxer(Mobility mobility) {
        this.mobility = mobility;
        freedoms = freedomsOf(mobility);
    }

    public static Relaxations of(Mobility mobility, OverConstraint known) {
        Relaxer relaxer = new Relaxer(mobility);
        OverConstraint left = known;
        boolean settled = false;
        // A change can leave a redundancy to a larger loop, which the next pass names.
        while (!settled && !relaxer.trials.ranOut() && !relaxer.confirmations.ranOut()) {
            relaxer.confirmations.allows(
                    mobility.linkage().assembly().constraints().size());
            // Loops go first, since what loosens a pair also settles the fights within it.
            settled = !relaxer.relax(left.loops()) && !relaxer.relax(left.withinPairs());
            left = settled ? left : relaxer.named();
        }
        int count = left.loopCount() + left.withinPairCount();
        return new Relaxations(
                relaxer.made,
                relaxer.mobility.linkage().assembly(),
                count,
                count == 0 || (settled && !relaxer.trials.ranOut() && !relaxer.confirmations.ranOut()));
    }

    private static List<Integer> freedomsOf(Mobility mobility) {
        return List.of(mobility.dimension(), Lift.of(mobility).dimension(), new FiniteMobility(mobility).dimension());
    }

    private OverConstraint named() {
        Linkage linkage = mobility.linkage();
        return Redundancies.of(
                mobility,
                linkage.pairs().stream()
                        .map(cone -> new Pair(
                                cone.first(),
                                cone.second(),
                                FreedomNamer.name(cone.free(), linkage.tolerance()),
                                cone.oneSidedDof(),
                                cone.constraints()))
                        .toList());
    }

    /** Works back from the last, since the pair that closes a loop belongs to no earlier one. Says whether anything changed. */
    private boolean relax(List<Redundancy> redundancies) {
        int before = made.size();
        Map<Set<String>, List<Relaxation>> byPair = new LinkedHashMap<>();
        Set<List<Pair>> tried = new HashSet<>();
        for (int i = redundancies.size() - 1; i >= 0 && !trials.ranOut(); i--) {
            Redundancy redundancy = redundancies.get(i);
            if (tried.add(redundancy.pairs())) {
                List<Relaxation> earlier = redundancy.pairs().stream()
                        .flatMap(pair -> byPair.getOrDefault(Set.of(pair.first(), pair.second()), List.of()).stream())
                        .toList();
                new Draft(
                                Draft.changed(excerpt(redundancy), earlier),
                                redundancy.scope() != Redundancy.Scope.PAIR,
                                trials)
                        .relax()
                        .forEach(
                                change -> byPair.computeIfAbsent(Set.copyOf(change.parts()), parts -> new ArrayList<>())
                                        .add(change));
            }
        }
        List<List<Relaxation>> changes = new ArrayList<>(byPair.values());
        Collections.reverse(changes);
        confirm(changes);
        return made.size() > before;
    }

    private Assembly excerpt(Redundancy redundancy) {
        Assembly whole = mobility.linkage().assembly();
        BitSet ground = mobility.ground();
        List<String> grounded = redundancy.parts().stream()
                .filter(part -> ground.get(whole.indexOf(part)))
                .toList();
        Assembly.Builder builder = Assembly.builder()
                .unit(whole.unit())
                .tolerance(whole.tolerance())
                .ground(
                        grounded.isEmpty() || redundancy.scope() == Redundancy.Scope.PAIR
                                ? redundancy.parts().subList(0, 1)
                                : grounded);
        redundancy.parts().forEach(part -> builder.add(whole.part(part)));
        redundancy.pairs().forEach(pair -> builder.addAll(pair.constraints()));
        redundancy.couplings().forEach(builder::add);
        return builder.build();
    }

    /** Keeps the changes to some pairs if the whole moves as before; if not, tries each half. */
    private void confirm(List<List<Relaxation>> byPair) {
        if (byPair.isEmpty()) {
            return;
        }
        List<Relaxation> changes = byPair.stream().flatMap(List::stream).toList();
        Linkage linkage = mobility.linkage();
        Mobility after = new Mobility(linkage.edited(Draft.changed(linkage.assembly(), changes)), mobility.ground());
        if (freedomsOf(after).equals(freedoms)) {
            mobility = after;
            made.addAll(changes);
        } else if (byPair.size() > 1
                && confirmations.allows(2L * linkage.assembly().constraints().size())) {
            confirm(byPair.subList(0, byPair.size() / 2));
            confirm(byPair.subList(byPair.size() / 2, byPair.size()));
        }
    }
}
