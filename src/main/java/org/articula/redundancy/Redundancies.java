package org.articula.redundancy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.articula.graph.Block;
import org.articula.graph.Effort;
import org.articula.mobility.Linkage;
import org.articula.mobility.Mobility;
import org.articula.model.Assembly;
import org.articula.result.OverConstraint;
import org.articula.result.Pair;
import org.articula.result.Redundancy;
import org.articula.screw.ScrewFrame;
import org.articula.screw.TwistSpace;

/** Names every redundant constraint of an assembly, in work that is bounded by a constant and a multiple of its size. */
public final class Redundancies {
    /** Steps along paths, a few microseconds each, for any assembly and for each of its pairs. */
    private static final long STEPS = 300_000;

    private static final long STEPS_PER_PAIR = 60;
    /** Pairs handed to the elimination, some tens of microseconds each, for any assembly and for each of its pairs. */
    private static final long SOLVES = 60_000;

    private static final long SOLVES_PER_PAIR = 20;
    /** Below this many pairs, starting threads costs more than it saves. */
    private static final int PARALLEL_PAIRS = 256;

    private Redundancies() {}

    /** Returns the verdict; {@code pairs} are the named pairs, in the linkage's order. */
    public static OverConstraint of(Mobility mobility, List<Pair> pairs) {
        Linkage linkage = mobility.linkage();
        Assembly assembly = linkage.assembly();
        long solves = SOLVES + SOLVES_PER_PAIR * pairs.size();
        WebTracer.Bounds bounds = new WebTracer.Bounds(
                new Effort(STEPS + STEPS_PER_PAIR * pairs.size()), new Effort(solves), new Effort(solves));
        int left = mobility.redundancy();
        List<Redundancy> loops = new ArrayList<>();
        for (Fight fight : left > 0 ? fights(mobility, bounds) : List.<Fight>of()) {
            // Where a rank is in doubt a loop alone can seem to hold more than the whole does; the count of the whole
            // stands.
            int count = Math.min(left, fight.reactions().size());
            if (count > 0) {
                loops.add(new Fight(
                                fight.ties(),
                                fight.singleLoop(),
                                fight.reactions().subList(0, count))
                        .named(assembly, pairs));
                left -= count;
            }
        }
        List<Redundancy> within = (pairs.size() < PARALLEL_PAIRS ? pairs.stream() : pairs.parallelStream())
                .flatMap(pair -> WithinPair.find(pair, assembly).stream())
                .toList();
        int kutzbach = ScrewFrame.WIDTH
                        * (linkage.partCount() - mobility.ground().cardinality())
                - linkage.ties().stream().mapToInt(tie -> tie.rows().length).sum();
        return new OverConstraint(
                mobility.dimension(), kutzbach, loops, left, !bounds.shrinking().ranOut(), within);
    }

    /** Returns each part's node, where all the grounded parts are node 0. */
    static int[] nodesOf(Mobility mobility) {
        BitSet ground = mobility.ground();
        return IntStream.range(0, mobility.linkage().partCount())
                .map(part -> ground.get(part) ? 0 : part + 1)
                .toArray();
    }

    /** Returns the biconnected blocks of the pairs, with nothing merged but the ground. */
    static List<Block> blocksOf(Linkage linkage, int[] nodeOf) {
        return Block.split(
                nodeOf.length + 1,
                IntStream.range(0, linkage.pairs().size())
                        .mapToObj(pair -> IntStream.of(nodeOf[linkage.firstOf(pair)], nodeOf[linkage.secondOf(pair)])
                                .distinct()
                                .toArray())
                        .toList());
    }

    private static List<Fight> fights(Mobility mobility, WebTracer.Bounds bounds) {
        Linkage linkage = mobility.linkage();
        int[] nodeOf = nodesOf(mobility);
        List<Fight> fights = new ArrayList<>();
        for (int pair = 0; pair < linkage.pairs().size(); pair++) {
            if (nodeOf[linkage.firstOf(pair)] == nodeOf[linkage.secondOf(pair)]) {
                TwistSpace free = linkage.pairs().get(pair).free();
                fights.add(new Fight(
                        List.of(pair),
                        true,
                        Reactions.against(
                                free,
                                Grip.placeOf(
                                        linkage.pairs().get(pair).constraints().subList(0, 1), linkage.assembly()),
                                linkage.tolerance())));
            }
        }
        List<WebTracer> tracers = blocksOf(linkage, nodeOf).stream()
                .filter(block -> block.edges().length > 1)
                .sorted(Comparator.comparingInt(block -> block.edges()[0]))
                .map(block -> new WebTracer(new Web(linkage, block, nodeOf), bounds))
                .toList();
        if (count(fights, tracers) < mobility.redundancy()) {
            tracers.forEach(WebTracer::complete);
        }
        List<Fight> ofCouplings = count(fights, tracers) < mobility.redundancy()
                ? new CouplingTracer(linkage, nodeOf).find(bounds)
                : List.of();
        tracers.forEach(tracer -> fights.addAll(tracer.found()));
        fights.addAll(ofCouplings);
        return fights;
    }

    private static int count(List<Fight> fights, List<WebTracer> tracers) {
        return Stream.concat(fights.stream(), tracers.stream().flatMap(tracer -> tracer.found().stream()))
                .mapToInt(fight -> fight.reactions().size())
                .sum();
    }
}
