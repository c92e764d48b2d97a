package org.articula.redundancy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.articula.geometry.Tolerance;
import org.articula.graph.Block;
import org.articula.graph.DisjointSets;
import org.articula.mobility.Linkage;
import org.articula.model.Constraint;
import org.articula.screw.ScrewFrame;
import org.articula.screw.TwistSpace;
import org.articula.sparse.NullSpace;
import org.articula.sparse.Tie;

/** One biconnected block of pairs, in an order that spreads out from its root, so that each pair closes its loops among near and earlier ones. */
final class Web {
    /** A node with more pairs than this comes last. Loops then end at it, and no search has to fan out from it. */
    private static final int HUB = 48;

    private final Linkage linkage;
    private final int[] pairs;
    private final int[][] ends;
    private final List<List<Integer>> edgesAt = new ArrayList<>();
    private final Map<List<Integer>, Integer> firstBetween = new HashMap<>();
    private final List<Integer> chords = new ArrayList<>();

    /** Orders a block whose edges are pairs; {@code nodeOf} gives each part's node. */
    Web(Linkage linkage, Block block, int[] nodeOf) {
        this.linkage = linkage;
        Map<Integer, Integer> placeOf = breadthFirst(linkage, block, nodeOf);
        IntFunction<int[]> endsOf = pair -> {
            int a = Objects.requireNonNull(placeOf.get(nodeOf[linkage.firstOf(pair)]));
            int b = Objects.requireNonNull(placeOf.get(nodeOf[linkage.secondOf(pair)]));
            return new int[] {Math.min(a, b), Math.max(a, b), pair};
        };
        int[][] sorted = Arrays.stream(block.edges())
                .mapToObj(endsOf)
                .sorted(Comparator.<int[]>comparingInt(edge -> edge[1]).thenComparingInt(edge -> edge[0]))
                .toArray(int[][]::new);
        pairs = Arrays.stream(sorted).mapToInt(edge -> edge[2]).toArray();
        ends = Arrays.stream(sorted).map(edge -> Arrays.copyOf(edge, 2)).toArray(int[][]::new);
        placeOf.keySet().forEach(node -> edgesAt.add(new ArrayList<>()));
        DisjointSets joined = new DisjointSets(placeOf.size());
        for (int edge = 0; edge < ends.length; edge++) {
            if (!joined.join(ends[edge][0], ends[edge][1])) {
                chords.add(edge);
            }
            edgesAt.get(ends[edge][0]).add(edge);
            edgesAt.get(ends[edge][1]).add(edge);
            firstBetween.putIfAbsent(List.of(ends[edge][0], ends[edge][1]), edge);
        }
    }

    private static Map<Integer, Integer> breadthFirst(Linkage linkage, Block block, int[] nodeOf) {
        Map<Integer, List<Integer>> neighbours = new HashMap<>();
        for (int pair : block.edges()) {
            int a = nodeOf[linkage.firstOf(pair)];
            int b = nodeOf[linkage.secondOf(pair)];
            neighbours.computeIfAbsent(a, node -> new ArrayList<>()).add(b);
            neighbours.computeIfAbsent(b, node -> new ArrayList<>()).add(a);
        }
        Predicate<Integer> isHub =
                node -> neighbours.getOrDefault(node, List.of()).size() > HUB;
        Map<Integer, Integer> placeOf = new HashMap<>();
        Deque<Integer> queue = new ArrayDeque<>();
        Consumer<Integer> reach = node -> {
            if (!isHub.test(node) && placeOf.putIfAbsent(node, placeOf.size()) == null) {
                queue.add(node);
            }
        };
        for (int seed : block.nodes()) {
            reach.accept(seed);
            while (!queue.isEmpty()) {
                neighbours.getOrDefault(queue.remove(), List.of()).forEach(reach);
            }
        }
        Arrays.stream(block.nodes()).forEach(node -> placeOf.putIfAbsent(node, placeOf.size()));
        return placeOf;
    }

    Tolerance tolerance() {
        return linkage.tolerance();
    }

    int nodeCount() {
        return edgesAt.size();
    }

    /** Returns the edges that close a loop among earlier ones, in order. */
    List<Integer> chords() {
        return chords;
    }

    /** Returns the index of an edge's pair in the linkage. */
    int pairOf(int edge) {
        return pairs[edge];
    }

    /** Returns an edge's two nodes, the earlier first. */
    int[] endsOf(int edge) {
        return ends[edge];
    }

    int across(int edge, int node) {
        return ends[edge][0] + ends[edge][1] - node;
    }

    /** Returns the edges at a node that come before a given one. */
    List<Integer> edgesAt(int node, int before) {
        int place = Collections.binarySearch(edgesAt.get(node), before);
        return edgesAt.get(node).subList(0, place < 0 ? -place - 1 : place);
    }

    /** Returns the first edge between two nodes, if it comes before a given one. */
    Optional<Integer> between(int node, int other, int before) {
        return Optional.ofNullable(firstBetween.get(List.of(Math.min(node, other), Math.max(node, other))))
                .filter(edge -> edge < before);
    }

    Tally tallyOf(int edge) {
        Constraint first = linkage.pairs().get(pairs[edge]).constraints().get(0);
        return new Tally(freeOf(edge), Grip.placeOf(List.of(first), linkage.assembly()), tolerance());
    }

    TwistSpace freeOf(int edge) {
        return linkage.pairs().get(pairs[edge]).free();
    }

    /** Returns an edge's equalities between renamed nodes. Their sign is of no account. */
    Tie tieOf(int edge, IntUnaryOperator name) {
        Tie tie = linkage.ties().get(pairs[edge]);
        return new Tie(
                new int[] {name.applyAsInt(ends[edge][0]), name.applyAsInt(ends[edge][1])}, tie.frame(), tie.rows());
    }

    /** Returns the redundancy of all the edges up to and including one. */
    int redundancyThrough(int last) {
        List<Tie> ties = IntStream.rangeClosed(0, last)
                .mapToObj(edge -> tieOf(edge, node -> node))
                .toList();
        int moving = ends[last][1];
        int rank = ScrewFrame.WIDTH * moving
                - NullSpace.of(moving + 1, ties, Tie.frameOf(ties), tolerance()).dimension();
        return ties.stream().mapToInt(tie -> tie.rows().length).sum() - rank;
    }
}
