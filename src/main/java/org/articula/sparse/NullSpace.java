package org.articula.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.articula.diagnostics.Progress;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Twist;
import org.articula.graph.DisjointSets;
import org.articula.graph.MinimumDegree;
import org.articula.screw.ScrewFrame;

/** The motions that satisfy some equalities, apart from moving everything together. They are kept as steps to substitute back, never as a dense basis. */
public final class NullSpace {
    private final int[] groupOf;
    private final List<Front> fronts;
    private final int dimension;

    private NullSpace(int[] groupOf, List<Front> fronts) {
        this.groupOf = groupOf;
        this.fronts = fronts;
        dimension =
                fronts.stream().mapToInt(front -> front.solution().freeCount()).sum();
    }

    /**
     * Eliminates the nodes in minimum-degree order.
     *
     * @param whole the frame for the freedoms of a node that nothing ties
     */
    public static NullSpace of(int nodeCount, List<Tie> equalities, ScrewFrame whole, Tolerance tolerance) {
        int[] groupOf = RigidGroups.of(nodeCount, equalities, tolerance);
        int groupCount = DisjointSets.count(groupOf);
        List<Tie> ties = equalities.stream()
                .map(tie -> tie.renamed(node -> groupOf[node]))
                .filter(tie -> tie.rows().length > 0)
                .toList();
        List<int[]> batches = new ArrayList<>(MinimumDegree.order(groupCount, Tie.edges(ties)));
        // The node that comes last stands still. Holding a given one would drag it through every step.
        int[] last = batches.remove(batches.size() - 1);
        batches.add(Arrays.copyOf(last, last.length - 1));
        batches.add(new int[] {last[last.length - 1]});
        int[] stepOf = new int[groupCount];
        List<List<Tie>> waiting = new ArrayList<>();
        for (int[] batch : batches) {
            for (int node : batch) {
                stepOf[node] = waiting.size();
            }
            waiting.add(new ArrayList<>());
        }
        Consumer<Tie> enqueue = tie -> waiting.get(firstStep(tie, stepOf)).add(tie);
        ties.forEach(enqueue);
        List<Front> fronts = new ArrayList<>();
        for (int step = 0; step < batches.size() - 1; step++) {
            Progress.stopIfInterrupted();
            List<Tie> gathered = waiting.set(step, List.of());
            Front front = Front.of(
                    batches.get(step), gathered, gathered.isEmpty() ? whole : Tie.frameOf(gathered), tolerance);
            front.rest().ifPresent(enqueue);
            fronts.add(front);
        }
        return new NullSpace(groupOf, fronts);
    }

    private static int firstStep(Tie tie, int[] stepOf) {
        int first = Integer.MAX_VALUE;
        for (int node : tie.nodes()) {
            first = Math.min(first, stepOf[node]);
        }
        return first;
    }

    public int dimension() {
        return dimension;
    }

    /** Returns the group of nodes that ties between two bodies at a time already make rigid. */
    public int rigidGroupOf(int node) {
        return groupOf[node];
    }

    /** Returns the nodes at which a rank was in doubt. */
    public BitSet doubtfulNodes() {
        BitSet groups = new BitSet();
        fronts.stream()
                .filter(Front::doubtful)
                .forEach(front -> Arrays.stream(front.nodes()).forEach(groups::set));
        BitSet nodes = new BitSet();
        for (int node = 0; node < groupOf.length; node++) {
            nodes.set(node, groups.get(groupOf[node]));
        }
        return nodes;
    }

    /** Returns each node's twist for a value of each of the {@link #dimension} freedoms. */
    public Twist[] motion(double[] free) {
        Twist[] ofGroup = new Twist[groupOf.length];
        Arrays.fill(ofGroup, Twist.ZERO);
        int firstFree = 0;
        for (int step = fronts.size() - 1; step >= 0; step--) {
            fronts.get(step).complete(ofGroup, free, firstFree);
            firstFree += fronts.get(step).solution().freeCount();
        }
        Twist[] motion = new Twist[groupOf.length];
        Arrays.setAll(motion, node -> ofGroup[groupOf[node]]);
        return motion;
    }

    /** Returns the motion of one freedom alone. These form a basis. */
    public Twist[] motionOf(int freedom) {
        double[] free = new double[dimension];
        free[freedom] = 1;
        return motion(free);
    }
}
