package org.articula.diagnostics;

import java.util.List;

/** Something that makes an answer less sure or less complete, with the parts that it concerns. */
public record Warning(String message, List<String> parts) {
    /** Copies the list. */
    public Warning {
        parts = List.copyOf(parts);
    }
}
