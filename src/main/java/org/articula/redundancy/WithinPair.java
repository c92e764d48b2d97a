package org.articula.redundancy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.articula.diagnostics.Progress;
import org.articula.geometry.Tolerance;
import org.articula.model.Assembly;
import org.articula.result.Locator;
import org.articula.result.Pair;
import org.articula.result.Reaction;
import org.articula.result.Redundancy;
import org.articula.screw.ScrewFrame;
import org.articula.screw.TwistSpace;

/** Finds the features of one pair that repeat each other. */
final class WithinPair {
    /** Every subset of this many earlier features is tried; beyond, only those that took away a freedom, which are at most six. */
    private static final int MOST_TRIED = 6;

    private final Pair pair;
    private final Tolerance tolerance;
    private final List<Redundancy> found = new ArrayList<>();

    private WithinPair(Pair pair, Tolerance tolerance) {
        this.pair = pair;
        this.tolerance = tolerance;
    }

    static List<Redundancy> find(Pair pair, Assembly assembly) {
        Progress.stopIfInterrupted();
        return pair.constraints().size() == 1
                ? List.of()
                : new WithinPair(pair, assembly.tolerance()).find(Grip.of(pair.constraints(), assembly));
    }

    private List<Redundancy> find(List<Grip> grips) {
        // The feature that holds most comes first, so that it is the lesser ones that are said to repeat it.
        List<Grip> order = grips.stream()
                .sorted(Comparator.comparingInt(grip -> grip.free().dimension()))
                .toList();
        List<Grip> needed = new ArrayList<>(order.subList(0, 1));
        TwistSpace left = order.get(0).free();
        for (int k = 1; k < order.size(); k++) {
            Grip grip = order.get(k);
            TwistSpace after = TwistSpace.common(List.of(left, grip.free()), tolerance);
            int taken = left.dimension() - after.dimension();
            trace(
                    grip,
                    k <= MOST_TRIED ? order.subList(0, k) : needed,
                    ScrewFrame.WIDTH - grip.free().dimension() - taken);
            if (taken > 0) {
                needed.add(grip);
                left = after;
            }
        }
        return found;
    }

    /** Tries ever larger sets of earlier features until all that a feature repeats is named. */
    private void trace(Grip grip, List<Grip> earlier, int repeated) {
        Tally tally = new Tally(grip.free(), grip.locator().place(), tolerance);
        for (int size = 1; size <= earlier.size(); size++) {
            for (int subset = (1 << earlier.size()) - 1; subset > 0 && tally.count() < repeated; subset--) {
                if (Integer.bitCount(subset) == size) {
                    trace(
                            grip,
                            BitSet.valueOf(new long[] {subset}).stream()
                                    .mapToObj(earlier::get)
                                    .toList(),
                            tally);
                }
            }
        }
    }

    private void trace(Grip grip, List<Grip> rivals, Tally tally) {
        TwistSpace slack = tally.slackWith(
                TwistSpace.common(rivals.stream().map(Grip::free).toList(), tolerance));
        List<Reaction> reactions = tally.gainsFrom(slack) ? tally.take(slack) : List.of();
        if (!reactions.isEmpty()) {
            List<Locator> locators = Stream.concat(rivals.stream(), Stream.of(grip))
                    .map(Grip::locator)
                    .toList();
            found.add(new Redundancy(
                    Redundancy.Scope.PAIR,
                    List.of(pair.first(), pair.second()),
                    List.of(pair),
                    locators,
                    List.of(),
                    reactions));
        }
    }
}
