package org.articula.step;

import java.util.List;
import java.util.OptionalInt;

/**
 * A solid or a set of loose faces that a product lists, not yet read.
 *
 * @param file the name of the file that holds it, for messages
 * @param colour what its representation gives it, unless it has a colour of its own
 */
record Body(String file, Entity item, Units units, Colours colours, OptionalInt colour) {
    /** The types of item that are read as bodies. */
    static final List<String> SOLIDS = List.of("MANIFOLD_SOLID_BREP", "BREP_WITH_VOIDS", "FACETED_BREP");

    private static final List<String> SHEETS = List.of(
            "SHELL_BASED_SURFACE_MODEL",
            "FACE_BASED_SURFACE_MODEL",
            "OPEN_SHELL",
            "CLOSED_SHELL",
            "ADVANCED_FACE",
            "FACE_SURFACE");

    /** Solids that are a recipe and not a boundary. */
    private static final List<String> CONSTRUCTED = List.of(
            "CSG_SOLID",
            "BOOLEAN_RESULT",
            "EXTRUDED_AREA_SOLID",
            "REVOLVED_AREA_SOLID",
            "EXTRUDED_FACE_SOLID",
            "REVOLVED_FACE_SOLID",
            "SWEPT_DISK_SOLID",
            "SOLID_REPLICA");

    static boolean isBody(Entity item) {
        return isSolid(item) || isTessellated(item) || isAny(item, SHEETS) || isConstructed(item);
    }

    static boolean isSolid(Entity item) {
        return isAny(item, SOLIDS);
    }

    static boolean isTessellated(Entity item) {
        return item.is("TESSELLATED_SOLID") || item.is("TESSELLATED_SHELL") || FacetReader.isFacets(item);
    }

    static boolean isConstructed(Entity item) {
        return isAny(item, CONSTRUCTED);
    }

    private static boolean isAny(Entity item, List<String> types) {
        for (String type : types) {
            if (item.is(type)) {
                return true;
            }
        }
        return false;
    }

    String name() {
        return Labels.meaningful(item.part("REPRESENTATION_ITEM", 0).text(0));
    }
}
