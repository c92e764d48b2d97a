package org.articula.result;

import java.util.List;
import org.articula.model.Assembly;
import org.articula.text.Words;

/**
 * The fewest changes that a greedy search found to take the redundancy away. The changed assembly was analysed again, and has the same first-order, one-sided and finite freedom.
 *
 * @param changes in the order in which to make them
 * @param relaxed the assembly with all of them made
 * @param left how many redundant constraints it still has, around loops and within pairs
 * @param complete whether the search ended by itself, rather than at its bound
 */
public record Relaxations(List<Relaxation> changes, Assembly relaxed, int left, boolean complete) {
    /** Copies the changes. */
    public Relaxations {
        changes = List.copyOf(changes);
    }

    /** Returns the outcome in words; each change has a sentence of its own. */
    public String sentence() {
        int removed = changes.stream().mapToInt(Relaxation::removes).sum();
        if (removed + left == 0) {
            return "No constraint is redundant, so there is nothing to relax.";
        }
        return Words.count(changes.size(), "change") + " would remove " + removed + " of "
                + Words.count(removed + left, "redundant constraint") + " and leave the motion as it is."
                + (complete ? "" : " The search stopped at its bound.");
    }
}
