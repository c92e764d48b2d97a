package org.articula.json;

import org.articula.geometry.Tolerance;

/** A document's {@code tolerance}: a length in its unit and an angle in degrees. */
public final class ToleranceJson {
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
        return json.checked(() -> new Tolerance(length, angle));
    }

    /** Returns the value of the field. */
    public static JsonObject write(Tolerance tolerance) {
        return new JsonObject().put("length", tolerance.length()).put("angle", Math.toDegrees(tolerance.angle()));
    }
}
