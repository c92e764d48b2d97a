package org.articula.result;

import java.util.List;
import org.articula.text.Words;

/**
 * Whether an assembly has too few constraints, too many, or both, and which ones repeat others.
 *
 * @param mobility the true first-order count
 * @param kutzbach the Grübler-Kutzbach count: 6 for each part that is not grounded, less the constraints of each pair and coupling
 * @param loops the redundancies between pairs; with {@code unnamed} they count up to the analysis's redundancy
 * @param unnamed how many of those the bounded search did not trace
 * @param smallest whether the bound let every set be cut down until none of its pairs could be left out
 * @param withinPairs the redundancies among the features of single pairs, which the analysis's redundancy leaves out
 */
public record OverConstraint(
        int mobility,
        int kutzbach,
        List<Redundancy> loops,
        int unnamed,
        boolean smallest,
        List<Redundancy> withinPairs) {
    /** The verdict. */
    public enum Verdict {
        /** Nothing can move, and no constraint repeats another. */
        EXACT("exactly constrained"),
        /** Something can move. */
        UNDER("under-constrained"),
        /** Some constraint repeats others. */
        OVER("over-constrained"),
        /** Both at once. */
        UNDER_AND_OVER("both under- and over-constrained");

        private final String words;

        Verdict(String words) {
            this.words = words;
        }

        /** Returns a phrase such as {@code exactly constrained}. */
        public String words() {
            return words;
        }
    }

    /** Copies the lists. */
    public OverConstraint {
        loops = List.copyOf(loops);
        withinPairs = List.copyOf(withinPairs);
    }

    /** Returns the number of redundant constraints around loops. */
    public int loopCount() {
        return unnamed + loops.stream().mapToInt(Redundancy::count).sum();
    }

    /** Returns the number of redundant constraints within pairs. */
    public int withinPairCount() {
        return withinPairs.stream().mapToInt(Redundancy::count).sum();
    }

    /** Returns the verdict, in which redundancies of both kinds count. */
    public Verdict verdict() {
        if (loopCount() == 0 && withinPairs.isEmpty()) {
            return mobility == 0 ? Verdict.EXACT : Verdict.UNDER;
        }
        return mobility == 0 ? Verdict.OVER : Verdict.UNDER_AND_OVER;
    }

    /** Returns the verdict and the counts in words, and says where a bound cut the search short. */
    public String sentence() {
        return "The assembly is " + verdict().words() + ": mobility " + mobility + " (Grübler-Kutzbach count "
                + kutzbach + "), "
                + Words.count(loopCount(), "redundant constraint") + " around loops and " + withinPairCount()
                + " within pairs."
                + (unnamed > 0 ? " The search stopped before it had traced " + unnamed + " of those around loops." : "")
                + (smallest ? "" : " Some sets of loops may be larger than they need be.");
    }
}
