package org.articula.json;

import java.util.Locale;
import org.articula.model.LengthUnit;

/** The usual names of length units. */
public final class Units {
    private Units() {}

    /** Returns the unit that a document's {@code units} names, which is mm if left out. */
    public static LengthUnit of(JsonValue root) {
        return root.find("units").map(Units::read).orElse(LengthUnit.MILLIMETRE);
    }

    private static LengthUnit read(JsonValue json) {
        String word = json.text().strip().toLowerCase(Locale.ROOT).replace("meter", "metre");
        return switch (word) {
            case "um", "\u00B5m", "\u03BCm", "micron", "microns", "micrometre", "micrometres" -> LengthUnit.MICROMETRE;
            case "mm", "millimetre", "millimetres" -> LengthUnit.MILLIMETRE;
            case "cm", "centimetre", "centimetres" -> LengthUnit.CENTIMETRE;
            case "m", "metre", "metres" -> LengthUnit.METRE;
            case "in", "inch", "inches", "\"" -> LengthUnit.INCH;
            case "ft", "foot", "feet", "'" -> LengthUnit.FOOT;
            default -> throw json.fault("unknown unit \"" + json.text() + "\"; use um, mm, cm, m, in or ft");
        };
    }
}
