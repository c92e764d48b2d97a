package org.articula.result;

import java.util.List;
import org.articula.model.Constraint;
import org.articula.text.Words;

/**
 * What happens, to first order, when one part is made to move in a given way. Contacts may open.
 *
 * @param inTheWay the part's own contacts, joints and mates that the motion runs into; where it is blocked, only those that cannot give way
 * @param pushed the other parts that move, where it pushes them
 */
public record Attempt(String part, Velocity motion, Outcome outcome, List<Constraint> inTheWay, List<String> pushed) {
    /** Whether the motion is allowed. */
    public enum Outcome {
        /** It is allowed while every other part stays still. */
        FREE,
        /** It is allowed if other parts move too. */
        PUSHES,
        /** It is not allowed, whatever the other parts do. */
        BLOCKED,
        /** Other parts would have to move, and whether they can was not settled within the bounds. */
        UNDECIDED
    }

    /** Copies the lists. */
    public Attempt {
        inTheWay = List.copyOf(inTheWay);
        pushed = List.copyOf(pushed);
    }

    /** Returns whether the motion is known to be allowed. */
    public boolean allowed() {
        return outcome == Outcome.FREE || outcome == Outcome.PUSHES;
    }

    /** Returns it in words. */
    public String sentence() {
        String obstacles = inTheWay.isEmpty()
                ? "a gear or rack ratio"
                : Words.list(inTheWay.stream()
                        .map(constraint -> "the " + Locator.noun(constraint) + " with "
                                + (constraint.first().equals(part) ? constraint.second() : constraint.first()))
                        .distinct()
                        .toList());
        return switch (outcome) {
            case FREE -> part + " can " + motion.words() + " while all else stays still.";
            case PUSHES -> part + " can " + motion.words() + ", and moves " + Words.list(pushed) + " as it does.";
            case BLOCKED -> part + " cannot " + motion.words() + ": it is blocked by " + obstacles + ".";
            case UNDECIDED ->
                "If " + part + " is to " + motion.words() + ", " + obstacles
                        + " must give way; the search could not settle whether that can happen.";
        };
    }
}
