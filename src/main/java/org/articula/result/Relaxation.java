package org.articula.result;

import java.util.List;
import org.articula.model.Constraint;
import org.articula.text.Words;

/**
 * One change that takes redundancy away and leaves the motion as it is.
 *
 * @param replaced the features to change, all between the same two parts
 * @param replacement what takes their place; empty if they simply go
 * @param becomes the replacement in words, such as {@code a ball joint}; empty if there is none
 * @param removes how many redundant constraints go, around loops and within the pair together
 */
public record Relaxation(List<Locator> replaced, List<Constraint> replacement, String becomes, int removes) {
    /** Copies the lists. */
    public Relaxation {
        replaced = List.copyOf(replaced);
        replacement = List.copyOf(replacement);
    }

    /** Returns the two parts. */
    public List<String> parts() {
        Constraint any = replaced.get(0).constraints().get(0);
        return List.of(any.first(), any.second());
    }

    /** Returns it in words. */
    public String sentence() {
        String features = Words.list(replaced.stream().map(Locator::words).toList());
        return "Between " + Words.list(parts()) + ", "
                + (replacement.isEmpty()
                        ? "take away " + features + " or leave play there"
                        : "make " + features + " " + becomes)
                + ": " + Words.count(removes, "redundant constraint") + " fewer.";
    }
}
