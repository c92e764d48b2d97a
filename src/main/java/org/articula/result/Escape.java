package org.articula.result;

import java.util.List;
import java.util.stream.Collectors;
import org.articula.text.Words;

/**
 * A part, or a group that keeps together, that can start to come out of the assembly. This is first-order: something further on may still stop it.
 *
 * @param ways the motions by which it can; empty if nothing ties it to the ground at all
 * @param after the parts next to it that must go the same way first, or with it; empty if it is free as things stand
 */
public record Escape(List<String> parts, List<Velocity> ways, List<String> after) {
    /** Copies the lists. */
    public Escape {
        parts = List.copyOf(parts);
        ways = List.copyOf(ways);
        after = List.copyOf(after);
    }

    /** Returns it in words. */
    public String sentence() {
        boolean one = parts.size() == 1;
        if (ways.isEmpty()) {
            return Words.list(parts) + (one ? " is" : " are") + " not tied to the ground at all.";
        }
        String how = ways.stream()
                .map(way -> (way.type() == Velocity.Type.SLIDE ? "" : "by tipping ") + way.course())
                .collect(Collectors.joining(" or "));
        return Words.list(parts) + " can come out " + (one ? "" : "together ") + how
                + (after.isEmpty() ? "" : ", after " + Words.list(after)) + ".";
    }
}
