package org.articula.json;

import java.util.Arrays;
import java.util.List;
import org.articula.geometry.Inertia;
import org.articula.geometry.Mesh;
import org.articula.geometry.Vec3;
import org.articula.model.Shape;

/** An entry of {@code shapes}: a mesh and its mass properties at density 1. */
final class ShapeJson {
    private ShapeJson() {}

    static Shape read(JsonValue json) {
        json.allow("solids", "volume", "centre", "moments", "products", "vertices", "triangles");
        double volume = json.get("volume").numberOfAnySize();
        if (volume < 0) {
            throw json.get("volume").fault("a volume cannot be negative");
        }
        Inertia inertia = new Inertia(
                volume,
                json.get("centre").vector(),
                tensorEntries(json.get("moments")),
                tensorEntries(json.get("products")));
        return new Shape(mesh(json), json.get("solids").count(), inertia);
    }

    private static Vec3 tensorEntries(JsonValue json) {
        List<JsonValue> items = json.items();
        if (items.size() != 3) {
            throw json.fault("expected a list of 3 numbers");
        }
        return new Vec3(
                items.get(0).numberOfAnySize(),
                items.get(1).numberOfAnySize(),
                items.get(2).numberOfAnySize());
    }

    private static Mesh mesh(JsonValue json) {
        double[] coordinates = json.get("vertices").numbers();
        List<JsonValue> listed = json.get("triangles").items();
        int[] corners = new int[listed.size()];
        for (int i = 0; i < corners.length; i++) {
            corners[i] = listed.get(i).count();
            if (corners[i] >= coordinates.length / 3) {
                throw json.get("triangles").fault("there is no vertex " + corners[i] + "; they count from 0");
            }
        }
        return json.checked(() -> new Mesh(coordinates, corners));
    }

    static JsonObject write(Shape shape) {
        Mesh mesh = shape.mesh();
        double[] coordinates = new double[3 * mesh.vertexCount()];
        for (int i = 0; i < mesh.vertexCount(); i++) {
            Vec3 vertex = mesh.vertex(i);
            coordinates[3 * i] = vertex.x();
            coordinates[3 * i + 1] = vertex.y();
            coordinates[3 * i + 2] = vertex.z();
        }
        int[] corners = new int[3 * mesh.triangleCount()];
        Arrays.setAll(corners, i -> mesh.corner(i / 3, i % 3));
        return new JsonObject()
                .put("solids", shape.solids())
                .put("volume", shape.volume())
                .put("centre", shape.inertia().centre())
                .put("moments", shape.inertia().moments())
                .put("products", shape.inertia().products())
                .put("vertices", coordinates)
                .put("triangles", corners);
    }
}
