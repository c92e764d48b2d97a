package org.articula.sparse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.articula.geometry.Tolerance;
import org.articula.graph.DisjointSets;
import org.articula.linear.RowBasis;
import org.articula.linear.Vectors;
import org.articula.screw.ScrewFrame;

/** Merges bodies whose ties to each other leave no motion, again and again, so that a bolted or packed structure melts into one node. */
public final class RigidGroups {
    private static final int WIDTH = ScrewFrame.WIDTH;

    private final Tolerance tolerance;
    private final DisjointSets sets;
    /** For each group's representative, what holds it to each neighbouring group. */
    private final List<Map<Integer, Hold>> holds = new ArrayList<>();

    private final Deque<int[]> rigid = new ArrayDeque<>();

    /** Independent wrenches between two groups. Their sign is of no account, since only their span is used. */
    private record Hold(ScrewFrame frame, double[][] wrenches) {}

    private RigidGroups(int nodeCount, Tolerance tolerance) {
        this.tolerance = tolerance;
        sets = new DisjointSets(nodeCount);
        for (int node = 0; node < nodeCount; node++) {
            holds.add(new HashMap<>());
        }
    }

    /** Returns each node's group, numbered in the order of the groups' lowest nodes. */
    public static int[] of(int nodeCount, List<Tie> equalities, Tolerance tolerance) {
        RigidGroups groups = new RigidGroups(nodeCount, tolerance);
        for (Tie tie : equalities) {
            if (tie.nodes().length == 2) {
                groups.add(tie.nodes()[0], tie.nodes()[1], new Hold(tie.frame(), tie.rows()));
            }
        }
        while (!groups.rigid.isEmpty()) {
            int[] pair = groups.rigid.remove();
            groups.merge(groups.sets.find(pair[0]), groups.sets.find(pair[1]));
        }
        return groups.sets.labels();
    }

    private void add(int a, int b, Hold hold) {
        Hold before = holds.get(a).get(b);
        if (before != null && before.wrenches().length == WIDTH) {
            return;
        }
        Hold both = before == null ? hold : combined(before, hold);
        holds.get(a).put(b, both);
        holds.get(b).put(a, both);
        if (both.wrenches().length == WIDTH) {
            rigid.add(new int[] {a, b});
        }
    }

    private Hold combined(Hold a, Hold b) {
        ScrewFrame frame = ScrewFrame.covering(List.of(a.frame(), b.frame()));
        RowBasis span =
                RowBasis.of(Vectors.stacked(written(a, frame), written(b, frame)), WIDTH, frame.noise(tolerance));
        // A close call is left to the elimination, which reports it.
        return span.doubtful() ? a : new Hold(frame, span.vectors());
    }

    private static double[][] written(Hold hold, ScrewFrame frame) {
        return new Tie(new int[1], hold.frame(), hold.wrenches()).writtenIn(frame, node -> 0, WIDTH);
    }

    private void merge(int a, int b) {
        if (a == b) {
            return;
        }
        int kept = holds.get(a).size() >= holds.get(b).size() ? a : b;
        int gone = a + b - kept;
        sets.join(kept, gone);
        holds.set(gone, Map.of()).forEach((neighbour, hold) -> {
            holds.get(neighbour).remove(gone);
            if (neighbour != kept) {
                add(kept, neighbour, hold);
            }
        });
    }
}
