package org.articula.graph;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** Union-find. */
public final class DisjointSets {
    private final int[] parent;

    public DisjointSets(int count) {
        parent = new int[count];
        Arrays.setAll(parent, i -> i);
    }

    /** Returns the member that stands for a node's set. */
    public int find(int node) {
        int at = node;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    /** Joins the second node's set to the first's, whose representative stays; says whether they were apart. */
    public boolean join(int kept, int joined) {
        int a = find(kept);
        int b = find(joined);
        parent[b] = a;
        return a != b;
    }

    /** Numbers the sets from zero in the order of their lowest members, and returns each node's number. */
    public int[] labels() {
        int[] ofRoot = new int[parent.length];
        int[] labels = new int[parent.length];
        int count = 0;
        for (int node = 0; node < parent.length; node++) {
            int root = find(node);
            if (ofRoot[root] == 0) {
                ofRoot[root] = ++count;
            }
            labels[node] = ofRoot[root] - 1;
        }
        return labels;
    }

    /** Returns how many sets some labels tell apart. */
    public static int count(int[] labels) {
        int most = -1;
        for (int label : labels) {
            most = Math.max(most, label);
        }
        return most + 1;
    }

    /** Labels nodes so that alike ones share a label. Their keys must differ by at most the window; no others are compared. */
    public static int[] ofAlike(double[] keys, double window, BiPredicate<Integer, Integer> alike) {
        DisjointSets sets = new DisjointSets(keys.length);
        Deque<Integer> recent = new ArrayDeque<>();
        for (int node : IntStream.range(0, keys.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> keys[i]))
                .toList()) {
            while (!recent.isEmpty() && keys[node] - keys[recent.element()] > window) {
                recent.remove();
            }
            recent.stream()
                    .filter(other -> alike.test(other, node))
                    .findFirst()
                    .ifPresentOrElse(other -> sets.join(other, node), () -> recent.add(node));
        }
        return sets.labels();
    }
}
