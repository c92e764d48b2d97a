package org.articula.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.IntConsumer;

/** The strongly connected components of a directed graph, by Kosaraju's two searches and without recursion. */
public final class StrongComponents {
    private StrongComponents() {}

    /** Numbers the components so that no arc leads to a higher number, and returns each node's. */
    public static int[] of(int nodeCount, List<int[]> arcs) {
        List<List<Integer>> forward = new ArrayList<>();
        List<List<Integer>> backward = new ArrayList<>();
        for (int node = 0; node < nodeCount; node++) {
            forward.add(new ArrayList<>());
            backward.add(new ArrayList<>());
        }
        for (int[] arc : arcs) {
            forward.get(arc[0]).add(arc[1]);
            backward.get(arc[1]).add(arc[0]);
        }
        List<Integer> finished = new ArrayList<>();
        BitSet seen = new BitSet();
        for (int node = 0; node < nodeCount; node++) {
            search(backward, node, seen, finished::add);
        }
        Collections.reverse(finished);
        seen.clear();
        int[] labels = new int[nodeCount];
        int count = 0;
        for (int node : finished) {
            int label = seen.get(node) ? -1 : count++;
            search(forward, node, seen, member -> labels[member] = label);
        }
        return labels;
    }

    /** Searches depth first and uses up the arcs that it follows. */
    private static void search(List<List<Integer>> arcs, int start, BitSet seen, IntConsumer onFinish) {
        if (seen.get(start)) {
            return;
        }
        seen.set(start);
        Deque<Integer> path = new ArrayDeque<>(List.of(start));
        while (!path.isEmpty()) {
            List<Integer> left = arcs.get(path.element());
            if (left.isEmpty()) {
                onFinish.accept(path.pop());
                continue;
            }
            int next = left.remove(left.size() - 1);
            if (!seen.get(next)) {
                seen.set(next);
                path.push(next);
            }
        }
    }
}
