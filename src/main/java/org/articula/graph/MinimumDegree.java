package org.articula.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;

/** An order of elimination that keeps a sparse system sparse. ojAlgo's own takes quadratic time and does not track fill. */
public final class MinimumDegree {
    private MinimumDegree() {}

    /** Returns every node once, in batches: a node of least degree with the neighbours whose own neighbours it shares. */
    public static List<int[]> order(int nodeCount, List<int[]> edges) {
        List<Set<Integer>> adjacent = new ArrayList<>();
        for (int node = 0; node < nodeCount; node++) {
            adjacent.add(new HashSet<>());
        }
        edges.forEach(edge -> connect(adjacent, edge));
        PriorityQueue<Long> queue = new PriorityQueue<>();
        for (int node = 0; node < nodeCount; node++) {
            queue.add(key(adjacent, node));
        }
        BitSet done = new BitSet();
        List<int[]> batches = new ArrayList<>();
        while (!queue.isEmpty()) {
            long key = queue.remove();
            int node = (int) key;
            if (done.get(node) || key != key(adjacent, node)) {
                continue;
            }
            int[] clique = sorted(adjacent.get(node));
            connect(adjacent, clique);
            List<Integer> batch = new ArrayList<>(List.of(node));
            for (int other : clique) {
                if (adjacent.get(other).size() == clique.length) {
                    batch.add(other);
                }
            }
            batch.forEach(done::set);
            for (int other : clique) {
                if (!done.get(other)) {
                    batch.forEach(adjacent.get(other)::remove);
                    queue.add(key(adjacent, other));
                }
            }
            batch.forEach(gone -> adjacent.set(gone, Set.of()));
            batches.add(sorted(batch));
        }
        return batches;
    }

    private static long key(List<Set<Integer>> adjacent, int node) {
        return (long) adjacent.get(node).size() << Integer.SIZE | node;
    }

    private static int[] sorted(Collection<Integer> nodes) {
        int[] array = new int[nodes.size()];
        int next = 0;
        for (int node : nodes) {
            array[next++] = node;
        }
        Arrays.sort(array);
        return array;
    }

    private static void connect(List<Set<Integer>> adjacent, int[] clique) {
        for (int from : clique) {
            for (int to : clique) {
                if (from != to) {
                    adjacent.get(from).add(to);
                }
            }
        }
    }
}
