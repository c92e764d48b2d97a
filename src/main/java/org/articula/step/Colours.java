package org.articula.step;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;

/** The surface colours that a file gives to its items, as 0xRRGGBB. */
final class Colours {
    /** From a style assignment to its colour are six steps; nothing sound takes more than this. */
    private static final int LONGEST_CHAIN = 8;

    private static final Map<String, Integer> NAMED = Map.of(
            "black", 0x000000, "red", 0xFF0000, "green", 0x00FF00, "blue", 0x0000FF, "yellow", 0xFFFF00, "magenta",
            0xFF00FF, "cyan", 0x00FFFF, "white", 0xFFFFFF);

    private final Map<Long, Integer> byItem = new HashMap<>();
    private final Map<Long, OptionalInt> byStyle = new HashMap<>();

    Colours(StepFile file) {
        for (Entity styled : file.all("STYLED_ITEM", "OVER_RIDING_STYLED_ITEM")) {
            Entity own = styled.part("STYLED_ITEM", 1);
            OptionalInt colour = own.isList(0) && own.isReference(1) ? search(own.list(0), 0) : OptionalInt.empty();
            if (colour.isPresent() && (styled.is("OVER_RIDING_STYLED_ITEM") || !byItem.containsKey(own.reference(1)))) {
                byItem.put(own.reference(1), colour.getAsInt());
            }
        }
    }

    OptionalInt of(long item) {
        Integer colour = byItem.get(item);
        return colour == null ? OptionalInt.empty() : OptionalInt.of(colour);
    }

    /** Follows references down to the first colour. A broken style costs only the colour. */
    private OptionalInt search(Entity owner, int depth) {
        OptionalInt found = OptionalInt.empty();
        for (int i = 0; i < owner.size() && found.isEmpty() && depth < LONGEST_CHAIN; i++) {
            if (owner.isList(i)) {
                found = search(owner.list(i), depth);
            } else if (owner.isReference(i)) {
                found = style(owner.place().file(), owner.reference(i), depth + 1);
            }
        }
        return found;
    }

    private OptionalInt style(StepFile file, long id, int depth) {
        OptionalInt known = byStyle.get(id);
        if (known == null) {
            Entity style = file.find(id);
            known = style == null ? OptionalInt.empty() : colour(style, depth);
            byStyle.put(id, known);
        }
        return known;
    }

    private OptionalInt colour(Entity style, int depth) {
        if (style.is("COLOUR_RGB")) {
            int rgb = 0;
            for (int channel = 1; channel <= 3; channel++) {
                if (channel >= style.size() || !(style.values().get(channel) instanceof Double value)) {
                    return OptionalInt.empty();
                }
                rgb = (rgb << 8) | (int) Math.round(255 * Math.max(0, Math.min(1, value)));
            }
            return OptionalInt.of(rgb);
        }
        if (style.is("DRAUGHTING_PRE_DEFINED_COLOUR")) {
            Integer rgb = NAMED.get(style.text(0).toLowerCase(Locale.ROOT));
            return rgb == null ? OptionalInt.empty() : OptionalInt.of(rgb);
        }
        String type = style.type();
        boolean ofSurfaces = type.startsWith("PRESENTATION_STYLE")
                || type.startsWith("FILL_AREA_STYLE")
                || type.startsWith("SURFACE_S");
        return ofSurfaces ? search(style, depth) : OptionalInt.empty();
    }
}
