package org.articula.json;

import java.util.ArrayList;
import java.util.List;
import org.articula.geometry.Pose;
import org.articula.geometry.Surface;
import org.articula.geometry.Vec3;

/** The five surfaces as JSON has them: the fields that place each one, and the names of its two parameters. */
enum SurfaceKind {
    PLANE("normal", "x", "y"),
    CYLINDER("axis", "angle", "z"),
    CONE("axis", "angle", "z"),
    SPHERE("axis", "angle", "polar"),
    TORUS("axis", "angle", "tube");

    final String direction;
    final String u;
    final String v;

    SurfaceKind(String direction, String u, String v) {
        this.direction = direction;
        this.u = u;
        this.v = v;
    }

    static SurfaceKind of(Surface surface) {
        if (surface instanceof Surface.Plane) {
            return PLANE;
        }
        if (surface instanceof Surface.Cylinder) {
            return CYLINDER;
        }
        if (surface instanceof Surface.Cone) {
            return CONE;
        }
        return surface instanceof Surface.Sphere ? SPHERE : TORUS;
    }

    boolean uIsAngle() {
        return this != PLANE;
    }

    boolean vIsAngle() {
        return this == SPHERE || this == TORUS;
    }

    /** Returns the names of the fields that {@link #read} reads, and some more. */
    List<String> fieldsWith(String... more) {
        List<String> fields = new ArrayList<>(List.of("type", "origin", direction, "xAxis"));
        fields.addAll(
                switch (this) {
                    case PLANE -> List.<String>of();
                    case CYLINDER, SPHERE -> List.of("radius");
                    case CONE -> List.of("halfAngle");
                    case TORUS -> List.of("majorRadius", "minorRadius");
                });
        fields.addAll(List.of(more));
        return List.copyOf(fields);
    }

    Surface read(JsonValue json, Vec3 zAxis) {
        Vec3 origin = json.get("origin").vector();
        Vec3 xAxis = json.find("xAxis").map(JsonValue::direction).orElseGet(zAxis::perpendicular);
        Pose frame = json.find("xAxis").orElse(json).checked(() -> Pose.frame(origin, zAxis, xAxis));
        return switch (this) {
            case PLANE -> new Surface.Plane(frame);
            case CYLINDER -> new Surface.Cylinder(frame, positive(json.get("radius")));
            case SPHERE -> new Surface.Sphere(frame, positive(json.get("radius")));
            case TORUS ->
                new Surface.Torus(frame, positive(json.get("majorRadius")), positive(json.get("minorRadius")));
            case CONE -> {
                double halfAngle = Math.toRadians(json.get("halfAngle").number());
                yield json.get("halfAngle").checked(() -> new Surface.Cone(frame, halfAngle));
            }
        };
    }

    static double positive(JsonValue json) {
        if (json.number() <= 0) {
            throw json.fault("a radius must be positive, not " + JsonText.number(json.number()));
        }
        return json.number();
    }

    /** Returns the fields that place a surface, without its type. */
    static JsonObject write(Surface surface) {
        Pose frame = surface.frame();
        JsonObject json = new JsonObject()
                .put("origin", frame.position())
                .put(of(surface).direction, frame.zAxis())
                .put("xAxis", frame.xAxis());
        if (surface instanceof Surface.Cylinder cylinder) {
            json.put("radius", cylinder.radius());
        } else if (surface instanceof Surface.Sphere sphere) {
            json.put("radius", sphere.radius());
        } else if (surface instanceof Surface.Cone cone) {
            json.put("halfAngle", Math.toDegrees(cone.halfAngle()));
        } else if (surface instanceof Surface.Torus torus) {
            json.put("majorRadius", torus.majorRadius()).put("minorRadius", torus.minorRadius());
        }
        return json;
    }
}
