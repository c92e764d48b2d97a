package org.articula.redundancy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.articula.graph.Block;
import org.articula.graph.Effort;
import org.articula.mobility.BlockMotion;
import org.articula.result.Reaction;
import org.articula.screw.ScrewFrame;
import org.articula.screw.TwistSpace;
import org.articula.sparse.Tie;

/** Looks for reactions that one chord shares only with several loops together, as a brace does with a truss. */
final class NetSearch {
    /** How many pairs are looked at, from each end, for each node that is picked. */
    private static final int VIEW = 32;

    private final Web web;
    private final int chord;
    private final Tally tally;

    NetSearch(Web web, int chord, Tally tally) {
        this.web = web;
        this.chord = chord;
        this.tally = tally;
    }

    /** Solves the earlier pairs among a number of near nodes, and cuts them down for each fight that they hold. */
    List<Fight> run(int nodeCount, Effort finding, Effort shrinking) {
        List<Fight> found = new ArrayList<>();
        if (tally.full() || !finding.allows(nodeCount)) {
            return found;
        }
        List<Integer> near = onLoops(edgesAmong(nearest(nodeCount)));
        if (near.isEmpty() || !finding.allows(near.size())) {
            return found;
        }
        TwistSpace whole = slackOf(near);
        while (tally.gainsFrom(whole)) {
            List<Integer> edges = onLoops(shrinking.shrink(near, fewer -> tally.gainsFrom(slackOf(onLoops(fewer)))));
            List<Reaction> reactions = tally.take(edges.size() == near.size() ? whole : slackOf(edges));
            if (reactions.isEmpty()) {
                break;
            }
            found.add(Fight.of(web, edges, chord, false, reactions));
        }
        return found;
    }

    /** Returns the nodes that lie on the shortest detours between the chord's ends. */
    private List<Integer> nearest(int count) {
        int[] ends = web.endsOf(chord);
        if (count > ends[1]) {
            return IntStream.rangeClosed(0, ends[1]).mapToObj(i -> ends[1] - i).toList();
        }
        Map<Integer, Integer> fromOne = distancesFrom(ends[0], VIEW * count);
        Map<Integer, Integer> fromOther = distancesFrom(ends[1], VIEW * count);
        int beyond = Math.max(Collections.max(fromOne.values()), Collections.max(fromOther.values())) + 1;
        Stream<Integer> others = Stream.concat(fromOther.keySet().stream(), fromOne.keySet().stream())
                .sorted(Comparator.comparingInt(
                        node -> fromOne.getOrDefault(node, beyond) + fromOther.getOrDefault(node, beyond)));
        return Stream.concat(Stream.of(ends[0], ends[1]), others)
                .distinct()
                .limit(count)
                .toList();
    }

    private Map<Integer, Integer> distancesFrom(int start, int mostEdges) {
        Map<Integer, Integer> distances = new LinkedHashMap<>(Map.of(start, 0));
        Deque<Integer> queue = new ArrayDeque<>(List.of(start));
        int left = mostEdges;
        while (!queue.isEmpty() && left > 0) {
            int node = queue.remove();
            List<Integer> edges = web.edgesAt(node, chord);
            for (int edge : edges.subList(Math.max(0, edges.size() - left), edges.size())) {
                if (distances.putIfAbsent(web.across(edge, node), distances.getOrDefault(node, 0) + 1) == null) {
                    queue.add(web.across(edge, node));
                }
            }
            left -= edges.size();
        }
        return distances;
    }

    /** Returns the earlier edges among some nodes, those of the first nodes first. */
    private List<Integer> edgesAmong(List<Integer> nodes) {
        Set<Integer> seen = new HashSet<>();
        Set<Integer> edges = new LinkedHashSet<>();
        for (int node : nodes) {
            // A hub is not scanned. That misses only a second pair between one part and the ground, until the net is
            // large.
            if (web.edgesAt(node, chord).size() > VIEW * nodes.size()) {
                seen.stream()
                        .sorted()
                        .forEach(other -> web.between(node, other, chord).ifPresent(edges::add));
            } else {
                web.edgesAt(node, chord).stream()
                        .filter(edge -> seen.contains(web.across(edge, node)))
                        .forEach(edges::add);
            }
            seen.add(node);
        }
        return List.copyOf(edges);
    }

    /** Keeps the edges that share a loop with the chord. */
    private List<Integer> onLoops(List<Integer> edges) {
        Map<Integer, Integer> names = new HashMap<>();
        List<int[]> graph = Stream.concat(Stream.of(chord), edges.stream())
                .map(edge -> Arrays.stream(web.endsOf(edge))
                        .map(node -> names.computeIfAbsent(node, key -> names.size()))
                        .toArray())
                .toList();
        return Block.split(names.size(), graph).stream()
                .filter(block -> block.edges()[0] == 0)
                .flatMap(block -> Arrays.stream(block.edges()).skip(1).mapToObj(i -> edges.get(i - 1)))
                .toList();
    }

    private TwistSpace slackOf(List<Integer> edges) {
        ScrewFrame frame = web.freeOf(chord).frame();
        if (edges.isEmpty()) {
            return TwistSpace.all(frame);
        }
        Map<Integer, Integer> names = new HashMap<>(Map.of(web.endsOf(chord)[0], 0, web.endsOf(chord)[1], 1));
        List<Tie> ties = edges.stream()
                .map(edge -> web.tieOf(edge, node -> names.computeIfAbsent(node, key -> names.size())))
                .toList();
        return tally.slackWith(new BlockMotion(names.size(), ties, 1, web.tolerance()).between(0, 1));
    }
}
