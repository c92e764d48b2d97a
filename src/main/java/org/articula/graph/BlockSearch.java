package org.articula.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** Hopcroft and Tarjan's depth-first search for biconnected blocks. */
final class BlockSearch {
    private final List<int[]> edges;
    private final List<List<Integer>> neighbours = new ArrayList<>();
    private final int[] discovered;
    private final int[] low;
    private final int[] nextNeighbour;
    private final Deque<Integer> unassigned = new ArrayDeque<>();
    private final List<int[]> blockNodes = new ArrayList<>();
    private int clock;

    BlockSearch(int nodeCount, List<int[]> edges) {
        this.edges = edges;
        discovered = new int[nodeCount];
        low = new int[nodeCount];
        nextNeighbour = new int[nodeCount];
        for (int node = 0; node < nodeCount; node++) {
            neighbours.add(new ArrayList<>());
        }
        for (int[] edge : edges) {
            for (int from : edge) {
                for (int to : edge) {
                    if (from != to) {
                        neighbours.get(from).add(to);
                    }
                }
            }
        }
    }

    List<Block> run() {
        for (int node = 0; node < discovered.length; node++) {
            if (discovered[node] == 0) {
                searchFrom(node);
            }
        }
        Collections.reverse(blockNodes);
        return withEdges();
    }

    private void searchFrom(int start) {
        Deque<Integer> path = new ArrayDeque<>();
        visit(start, path);
        while (!path.isEmpty()) {
            int node = path.element();
            if (nextNeighbour[node] < neighbours.get(node).size()) {
                int next = neighbours.get(node).get(nextNeighbour[node]++);
                if (discovered[next] == 0) {
                    visit(next, path);
                } else {
                    low[node] = Math.min(low[node], discovered[next]);
                }
            } else {
                path.pop();
                if (!path.isEmpty()) {
                    leave(node, path.element());
                }
            }
        }
    }

    private void visit(int node, Deque<Integer> path) {
        discovered[node] = ++clock;
        low[node] = clock;
        path.push(node);
        unassigned.push(node);
    }

    private void leave(int node, int parent) {
        low[parent] = Math.min(low[parent], low[node]);
        if (low[node] < discovered[parent]) {
            return;
        }
        Deque<Integer> members = new ArrayDeque<>();
        do {
            members.push(unassigned.pop());
        } while (members.element() != node);
        members.push(parent);
        blockNodes.add(members.stream().mapToInt(Integer::intValue).toArray());
    }

    /** An edge belongs to the block in which its last discovered node is not the root. */
    private List<Block> withEdges() {
        int[] home = new int[discovered.length];
        List<List<Integer>> edgesOf = new ArrayList<>();
        for (int[] nodes : blockNodes) {
            for (int i = 1; i < nodes.length; i++) {
                home[nodes[i]] = edgesOf.size();
            }
            edgesOf.add(new ArrayList<>());
        }
        for (int e = 0; e < edges.size(); e++) {
            int[] edge = edges.get(e);
            if (edge.length < 2) {
                continue;
            }
            int last = edge[0];
            for (int node : edge) {
                last = discovered[node] > discovered[last] ? node : last;
            }
            edgesOf.get(home[last]).add(e);
        }
        return IntStream.range(0, blockNodes.size())
                .mapToObj(b -> new Block(
                        blockNodes.get(b),
                        edgesOf.get(b).stream().mapToInt(Integer::intValue).toArray()))
                .toList();
    }
}
