package org.articula.result;

import java.util.List;

/**
 * The near misses that lock an assembly.
 *
 * @param complete whether the search ended by itself, rather than at its bound
 */
public record NearMisses(List<NearMiss> all, boolean complete) {
    /** Copies the list. */
    public NearMisses {
        all = List.copyOf(all);
    }

    /** Returns the count in words; each miss has a sentence of its own. */
    public String sentence() {
        return (all.isEmpty()
                        ? "No near miss was found to lock"
                        : all.size() == 1 ? "1 near miss locks" : all.size() + " near misses lock")
                + " a motion." + (complete ? "" : " The search stopped at its bound.");
    }
}
