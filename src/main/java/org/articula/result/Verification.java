package org.articula.result;

import java.util.List;

/**
 * What the check of a proof found.
 *
 * @param faults a sentence for each way in which the proof fails
 */
public record Verification(List<String> faults) {
    /** Copies the faults. */
    public Verification {
        faults = List.copyOf(faults);
    }

    /** Returns whether the proof holds. */
    public boolean holds() {
        return faults.isEmpty();
    }

    /** Returns it in words. */
    public String sentence() {
        return holds() ? "The proof holds." : "The proof fails. " + String.join(" ", faults);
    }
}
