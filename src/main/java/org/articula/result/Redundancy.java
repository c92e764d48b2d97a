package org.articula.result;

import java.util.List;
import org.articula.model.Coupling;
import org.articula.text.Words;

/**
 * Constraints that repeat others, with the smallest set that was found to fight over them. Each reaction counts as one.
 *
 * @param parts the parts concerned; for a loop, in order around it
 * @param pairs the pairs concerned, the one that closes the loop last
 * @param locators within a pair, the features that fight, the one that repeats the others last; else empty
 * @param couplings the gear and rack ratios concerned
 * @param reactions what the last of the set carries that the rest carry already
 */
public record Redundancy(
        Scope scope,
        List<String> parts,
        List<Pair> pairs,
        List<Locator> locators,
        List<Coupling> couplings,
        List<Reaction> reactions) {
    private static final int ALL = 6;

    /** Where the fight takes place. */
    public enum Scope {
        /** Among the features of one pair. */
        PAIR,
        /** Around one loop of pairs, which may close through the ground. */
        LOOP,
        /** Among several loops, or with a coupling. */
        LOOPS
    }

    /** Copies the lists. */
    public Redundancy {
        parts = List.copyOf(parts);
        pairs = List.copyOf(pairs);
        locators = List.copyOf(locators);
        couplings = List.copyOf(couplings);
        reactions = List.copyOf(reactions);
    }

    /** Returns how many redundant constraints it stands for. */
    public int count() {
        return reactions.size();
    }

    /** Returns it in words. */
    public String sentence() {
        return subject() + " over "
                + (count() == ALL
                        ? "every force and moment"
                        : Words.list(reactions.stream().map(Reaction::words).toList()))
                + ".";
    }

    private String subject() {
        String names = Words.list(parts);
        if (scope == Scope.PAIR) {
            return "Between " + names + ", "
                    + Words.list(locators.stream().map(Locator::words).toList()) + " fight";
        }
        if (scope == Scope.LOOP) {
            return pairs.size() == 1 ? names + " are both grounded, and fight" : "The loop of " + names + " fights";
        }
        return (couplings.isEmpty() ? "The loops among " : "The ratios and loops among ") + names + " fight";
    }
}
