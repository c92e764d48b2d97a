package org.articula.redundancy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.articula.graph.Effort;
import org.articula.result.Reaction;
import org.articula.screw.TwistSpace;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the shortest loops through one chord in which every pair carries some same wrench. A path is given up as soon as it carries nothing new.
 */
final class LoopSearch {
    /** A node is passed again only by paths that carry something else, and only by this many. */
    private static final int MOST_VISITS = 3;

    private final Web web;
    private final int chord;
    private final Tally tally;
    private final int start;
    private final int target;
    private final Deque<Step> queue = new ArrayDeque<>();
    private final Map<Integer, List<TwistSpace>> visits = new HashMap<>();
    private final List<Fight> found = new ArrayList<>();

    private record Step(int node, int edge, @Nullable Step before, TwistSpace slack) {}

    LoopSearch(Web web, int chord, Tally tally) {
        this.web = web;
        this.chord = chord;
        this.tally = tally;
        // Starting from the end with fewer pairs keeps a frame with thousands of them from being scanned for each.
        int[] ends = web.endsOf(chord);
        start = web.edgesAt(ends[0], chord).size()
                        <= web.edgesAt(ends[1], chord).size()
                ? ends[0]
                : ends[1];
        target = web.across(chord, start);
    }

    /** Returns at most about the given number of loops, found within a number of steps. */
    List<Fight> run(int mostLoops, int mostSteps, Effort effort) {
        arrive(new Step(start, chord, null, web.freeOf(chord)));
        int steps = 0;
        while (!queue.isEmpty()) {
            Step step = queue.remove();
            for (int edge : tally.gainsFrom(step.slack()) ? web.edgesAt(step.node(), chord) : List.<Integer>of()) {
                if (found.size() >= mostLoops || tally.full() || steps++ >= mostSteps || !effort.allows(1)) {
                    queue.addFirst(step);
                    return found;
                }
                follow(step, edge);
            }
        }
        return found;
    }

    /** Returns whether more steps could find nothing more. */
    boolean finished() {
        return queue.isEmpty() || tally.full();
    }

    private void follow(Step step, int edge) {
        if (edge == step.edge()) {
            return;
        }
        Step next = new Step(
                web.across(edge, step.node()), edge, step, step.slack().plus(web.freeOf(edge), web.tolerance()));
        if (tally.gainsFrom(next.slack())) {
            arrive(next);
        }
    }

    private void arrive(Step step) {
        if (step.node() == target) {
            close(step);
            return;
        }
        List<TwistSpace> earlier = visits.computeIfAbsent(step.node(), node -> new ArrayList<>());
        if (earlier.size() < MOST_VISITS
                && earlier.stream()
                        .allMatch(slack ->
                                step.slack().plus(slack, web.tolerance()).dimension()
                                        > step.slack().dimension())) {
            earlier.add(step.slack());
            queue.add(step);
            web.between(step.node(), target, chord).ifPresent(edge -> follow(step, edge));
        }
    }

    private void close(Step last) {
        List<Reaction> reactions = tally.take(last.slack());
        List<Integer> edges = new ArrayList<>();
        for (Step step = last; step != null && step.edge() != chord; step = step.before()) {
            edges.add(step.edge());
        }
        if (!reactions.isEmpty()) {
            found.add(Fight.of(web, edges, chord, true, reactions));
        }
    }
}
