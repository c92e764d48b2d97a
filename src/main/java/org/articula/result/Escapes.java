package org.articula.result;

import java.util.List;

/**
 * What can come out of an assembly. Single parts are tried in every motion, and groups along straight lines. Declared joints and mates never let go.
 *
 * @param all first those that are free as things stand, the smallest first; a group is left out if each of its parts is listed already
 * @param complete whether the bound let every direction that the contacts suggest be tried for groups
 */
public record Escapes(List<Escape> all, boolean complete) {
    /** Copies the list. */
    public Escapes {
        all = List.copyOf(all);
    }

    /** Returns the count in words; each escape has a sentence of its own. */
    public String sentence() {
        long free = all.stream().filter(escape -> escape.after().isEmpty()).count();
        return "To first order, " + (free == 0 ? "no part" : free == 1 ? "1 part or group" : free + " parts or groups")
                + " can come out"
                + (free < all.size() ? ", and " + (all.size() - free) + " more after them" : "") + "."
                + (complete ? "" : " Groups were tried only in the commonest directions.");
    }
}
