package org.articula.robot;

import java.util.List;
import java.util.Optional;
import org.articula.diagnostics.Warning;
import org.articula.text.Words;

/** Makes one warning of all the things that share a cause. */
public final class Notes {
    private Notes() {}

    /** Returns the cause followed by its subjects, or nothing if there are none. */
    public static Optional<Warning> about(String cause, List<String> subjects, List<String> parts) {
        return subjects.isEmpty()
                ? Optional.empty()
                : Optional.of(new Warning(
                        cause + ": " + Words.list(subjects),
                        parts.stream().distinct().toList()));
    }

    public static Optional<Warning> about(String cause, List<String> parts) {
        return about(cause, parts, parts);
    }
}
