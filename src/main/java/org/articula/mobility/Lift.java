package org.articula.mobility;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.articula.cone.PairCone;
import org.articula.diagnostics.Warning;
import org.articula.geometry.Twist;
import org.articula.graph.Block;
import org.articula.screw.ScrewFrame;
import org.articula.sparse.Tie;
import org.articula.text.Words;

/**
 * The cone of all non-penetrating motions of a grounded linkage.
 *
 * @param dimension of the cone, the motions that keep every contact closed included
 * @param opening for each part, its twist in one motion that opens every contact that can open
 * @param leastOpening for each pair, a rate that the opening exceeds on just those of its facets that can open
 */
public record Lift(int dimension, List<Twist> opening, double[] leastOpening, List<Warning> warnings) {
    public static Lift of(Mobility mobility) {
        Linkage linkage = mobility.linkage();
        double[] leastOpening = new double[linkage.ties().size()];
        Arrays.fill(leastOpening, Double.POSITIVE_INFINITY);
        if (linkage.pairs().stream().allMatch(pair -> pair.oneSidedDof() == 0)) {
            return new Lift(
                    mobility.dimension(),
                    Collections.nCopies(linkage.partCount(), Twist.ZERO),
                    leastOpening,
                    List.of());
        }
        List<Tie> held = heldTies(linkage);
        BlockTree tree = BlockTree.of(linkage.partCount(), mobility.ground(), held, linkage.tolerance());
        int dimension = ScrewFrame.WIDTH * tree.floatingCount();
        Twist[] ofBody = new Twist[tree.bodyCount()];
        Arrays.fill(ofBody, Twist.ZERO);
        BitSet doubtful = new BitSet();
        for (int block = 0; block < tree.blocks().size(); block++) {
            BlockLift.Result result = solve(linkage, held, tree, block);
            dimension += result.dimension();
            Arrays.stream(tree.blocks().get(block).edges()).forEach(edge -> leastOpening[edge] = result.leastOpening());
            int[] bodies = tree.blocks().get(block).nodes();
            for (int place = 1; place < bodies.length; place++) {
                ofBody[bodies[place]] = ofBody[bodies[0]].plus(result.opening()[place].minus(result.opening()[0]));
                doubtful.set(bodies[place], result.doubtful());
            }
        }
        List<String> parts = tree.partsOf(doubtful, linkage.assembly());
        List<Warning> warnings = parts.isEmpty()
                ? List.of()
                : List.of(new Warning(
                        "What can lift off among " + Words.list(parts)
                                + " is in doubt: it could not be proved either way within the tolerance.",
                        parts));
        return new Lift(
                Math.max(dimension, mobility.dimension()),
                Arrays.stream(tree.bodyOf()).mapToObj(body -> ofBody[body]).toList(),
                leastOpening,
                warnings);
    }

    /** Returns {@link Linkage#ties} with only the rows that no motion of the pair alone opens. */
    private static List<Tie> heldTies(Linkage linkage) {
        List<Tie> held = new ArrayList<>(linkage.ties());
        for (int i = 0; i < linkage.pairs().size(); i++) {
            PairCone pair = linkage.pairs().get(i);
            if (pair.oneSidedDof() > 0) {
                held.set(
                        i,
                        Tie.between(
                                linkage.firstOf(i),
                                linkage.secondOf(i),
                                pair.frame(),
                                pair.span().basis().complement().vectors()));
            }
        }
        return held;
    }

    private static BlockLift.Result solve(Linkage linkage, List<Tie> held, BlockTree tree, int index) {
        Block block = tree.blocks().get(index);
        List<Tie> equalities = new ArrayList<>();
        List<Tie> facets = new ArrayList<>();
        for (int edge : block.edges()) {
            equalities.add(tree.within(index, held.get(edge)));
            if (edge >= linkage.pairs().size()) {
                continue;
            }
            PairCone pair = linkage.pairs().get(edge);
            Tie open = tree.within(
                    index, Tie.between(linkage.firstOf(edge), linkage.secondOf(edge), pair.frame(), pair.facets()));
            if (block.edges().length == 1) {
                Twist[] opening = {Twist.ZERO, Twist.ZERO};
                opening[open.nodes()[0]] = pair.opening();
                return new BlockLift.Result(pair.span().dimension(), opening, 0, false);
            }
            if (open.rows().length > 0) {
                facets.add(open);
            }
        }
        return BlockLift.solve(block.nodes().length, equalities, facets, linkage.tolerance());
    }
}
