package org.articula.view;

import java.util.function.Function;
import org.articula.geometry.Axis;
import org.articula.geometry.Surface;
import org.articula.geometry.Vec3;
import org.articula.json.JsonObject;

/**
 * An angle or a distance between two parts, which the page reads as they move. {@code MeasureData} in {@code data.js}
 * defines the kinds and the fields.
 *
 * @param line carried by the base
 * @param probe a point or a direction of the rider
 */
record Measure(String kind, String base, String rider, Axis line, Vec3 probe, double weight, JsonObject details) {
    private Measure(String kind, String base, String rider, Axis line, Vec3 probe, double parameter) {
        this(kind, base, rider, line, probe, 1, new JsonObject().put("parameter", parameter));
    }

    /** Returns the rider's turn about a line. */
    static Measure turn(String base, String rider, Axis line) {
        return new Measure("turn", base, rider, line, line.origin(), 0);
    }

    /** Returns the travel along a line of the rider's point at its origin. */
    static Measure slide(String base, String rider, Axis line) {
        return new Measure("plane", base, rider, line, line.origin(), 0);
    }

    /** Returns the cosine between the base's line and a direction of the rider. */
    static Measure tilt(String base, String rider, Axis line, Vec3 direction) {
        return new Measure("tilt", base, rider, line, direction, 0);
    }

    /** Returns the distance of a point of the rider from a surface of the base. */
    static Measure gap(String base, String rider, Surface surface, Vec3 point) {
        if (surface instanceof Surface.Cone cone) {
            return new Measure("cone", base, rider, surface.axis(), point, cone.halfAngle());
        }
        if (surface instanceof Surface.Torus torus) {
            return new Measure("torus", base, rider, surface.axis(), point, torus.majorRadius());
        }
        String kind =
                surface instanceof Surface.Plane ? "plane" : surface instanceof Surface.Sphere ? "sphere" : "cylinder";
        return new Measure(kind, base, rider, surface.axis(), point, 0);
    }

    Measure times(double factor) {
        return new Measure(kind, base, rider, line, probe, factor * weight, details);
    }

    /** Returns this gap with a point that wanders along a line, or round it. */
    Measure wandering(Axis spine, boolean round, double taper) {
        JsonObject track = place(spine).put("round", round).put("taper", taper);
        return new Measure(
                kind,
                base,
                rider,
                line,
                probe,
                weight,
                new JsonObject().putAll(details).put("spine", track));
    }

    /** Takes the number by which the page knows each part's link. */
    JsonObject json(Function<String, Integer> link) {
        return place(line)
                .put("kind", kind)
                .put("base", link.apply(base))
                .put("rider", link.apply(rider))
                .put("probe", probe)
                .put("weight", weight)
                .putAll(details);
    }

    private static JsonObject place(Axis axis) {
        return new JsonObject().put("origin", axis.origin()).put("axis", axis.direction());
    }
}
