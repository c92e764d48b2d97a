package org.articula.result;

import java.util.List;

/**
 * Parts that move as one.
 *
 * @param name that of its bulkiest part
 * @param grounded whether it holds the grounded parts
 */
public record Link(String name, List<String> parts, boolean grounded) {
    /** Copies the parts. */
    public Link {
        parts = List.copyOf(parts);
    }
}
