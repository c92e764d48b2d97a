package org.articula.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.articula.graph.MinimumDegree;

/**
 * The plan of a sparse factorisation: bodies are eliminated in minimum-degree order, each in a small dense front that
 * holds it and the neighbours that it has left. Body 0 has no unknowns and no front.
 */
final class Fronts {
    private final int[][] fronts;
    private final int[] turnOf;

    /** Plans for rows that each name one of the given sets of bodies. */
    Fronts(int bodies, List<int[]> cliques) {
        List<int[]> moving = cliques.stream()
                .map(clique -> Arrays.stream(clique).filter(body -> body > 0).toArray())
                .toList();
        int[] order = MinimumDegree.order(bodies, moving).stream()
                .flatMapToInt(Arrays::stream)
                .filter(body -> body > 0)
                .toArray();
        fronts = new int[order.length][];
        turnOf = new int[bodies];
        turnOf[0] = order.length;
        List<Set<Integer>> turnsInFront = new ArrayList<>();
        for (int turn = 0; turn < order.length; turn++) {
            turnOf[order[turn]] = turn;
            turnsInFront.add(new TreeSet<>(List.of(turn)));
        }
        moving.forEach(clique -> enter(clique, turnsInFront));
        for (int turn = 0; turn < order.length; turn++) {
            fronts[turn] = turnsInFront.set(turn, Set.of()).stream()
                    .mapToInt(later -> order[later])
                    .toArray();
            enter(Arrays.copyOfRange(fronts[turn], 1, fronts[turn].length), turnsInFront);
        }
    }

    private void enter(int[] clique, List<Set<Integer>> turnsInFront) {
        int front = firstWith(clique);
        for (int body : clique) {
            turnsInFront.get(front).add(turnOf[body]);
        }
    }

    int count() {
        return fronts.length;
    }

    /** Returns the bodies of a front in the order of their elimination. */
    int[] bodies(int front) {
        return fronts[front];
    }

    /** Returns the first front that holds any of some bodies, which then holds them all; {@link #count} if none does. */
    int firstWith(int[] bodies) {
        int first = count();
        for (int body : bodies) {
            first = Math.min(first, turnOf[body]);
        }
        return first;
    }

    /** Returns the sum of the cubes of the fronts' sizes in bodies, to which the time of a factorisation is proportional. */
    double work() {
        return Arrays.stream(fronts)
                .mapToDouble(front -> Math.pow(front.length, 3))
                .sum();
    }
}
