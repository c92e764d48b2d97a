package org.articula.json;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.articula.geometry.Pose;
import org.articula.geometry.Quaternion;
import org.articula.geometry.Vec3;
import org.articula.model.Part;
import org.articula.model.Shape;

/** An entry of {@code parts}: a name, or an object. */
final class PartJson {
    private static final List<Part.Role> ROLES = List.of(Part.Role.values());

    private PartJson() {}

    static Part read(JsonValue json, List<Shape> shapes) {
        if (!json.isObject()) {
            return named(json);
        }
        json.allow("name", "position", "quaternion", "role", "colour", "density", "shape");
        Vec3 position = json.find("position").map(JsonValue::vector).orElse(Vec3.ZERO);
        Quaternion rotation = json.find("quaternion").map(PartJson::quaternion).orElse(Quaternion.IDENTITY);
        Part part = named(json.get("name")).withFrame(new Pose(position, rotation));
        if (json.has("role")) {
            part = part.withRole(json.get("role").choice("role", ROLES, Keywords::of));
        }
        if (json.has("colour")) {
            part = part.withColour(colour(json.get("colour")));
        }
        if (json.has("density")) {
            part = withDensity(part, json.get("density"));
        }
        if (json.has("shape")) {
            int number = json.get("shape").count();
            if (number >= shapes.size()) {
                throw json.get("shape").fault("\"shapes\" has no entry " + number + "; they count from 0");
            }
            part = part.withShape(shapes.get(number));
        }
        return part;
    }

    private static Part named(JsonValue json) {
        String name = json.text();
        return json.checked(() -> Part.named(name));
    }

    private static Part withDensity(Part part, JsonValue json) {
        double density = json.number();
        return json.checked(() -> part.withDensity(density));
    }

    private static Quaternion quaternion(JsonValue json) {
        double[] q = json.numbers(4);
        return json.checked(() -> new Quaternion(q[0], q[1], q[2], q[3]));
    }

    private static int colour(JsonValue json) {
        if (!json.text().matches("#\\p{XDigit}{6}")) {
            throw json.fault("a colour is written as \"#rrggbb\"");
        }
        return Integer.parseInt(json.text().substring(1), 16);
    }

    static Object write(Part part, Map<Shape, Integer> shapeNumbers) {
        if (part.equals(Part.named(part.name()))) {
            return part.name();
        }
        JsonObject json = new JsonObject().put("name", part.name());
        if (!part.frame().equals(Pose.IDENTITY)) {
            json.put("position", part.frame().position())
                    .put("quaternion", part.frame().rotation());
        }
        if (part.role() != Part.Role.MEMBER) {
            json.put("role", Keywords.of(part.role()));
        }
        part.colour().ifPresent(rgb -> json.put("colour", String.format(Locale.ROOT, "#%06x", rgb)));
        part.density().ifPresent(density -> json.put("density", density));
        part.shape().map(shapeNumbers::get).ifPresent(number -> json.put("shape", number));
        return json;
    }
}
