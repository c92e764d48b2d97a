package org.articula.json;

import org.articula.geometry.Tolerance;
import org.articula.text.Words;

/** A document's {@code tolerance}: a length in its unit and an angle in degrees. */
public final class ToleranceJson {
    /** Beyond a few degrees, directions that a designer set apart would count as one. */
    private static final double LARGEST_DEGREES = 5;

    private ToleranceJson() {}

    /** Returns a document's tolerance, with the usual values for whatever it leaves out. */
    public static Tolerance read(JsonValue root, Tolerance usual) {
        if (!root.has("tolerance")) {
            return usual;
        }
        JsonValue json = root.get("tolerance").allow("length", "angle");
        double length = json.find("length").map(JsonValue::number).orElse(usual.length());
        double angle =
                json.find("angle").map(value -> Math.toRadians(value.number())).orElse(usual.angle());
        if (angle > Math.toRadians(LARGEST_DEGREES)) {
            throw json.get("angle").fault("the angle tolerance can be at most " + Words.number(LARGEST_DEGREES) + "°");
        }
        return json.checked(() -> new Tolerance(length, angle));
    }

    /** Returns the value of the field. */
    public static JsonObject write(Tolerance tolerance) {
        return new JsonObject().put("length", tolerance.length()).put("angle", Math.toDegrees(tolerance.angle()));
    }
}
