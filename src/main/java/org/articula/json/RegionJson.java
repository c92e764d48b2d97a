package org.articula.json;

import java.util.ArrayList;
import java.util.List;
import org.articula.geometry.Uv;
import org.articula.model.Region;

/** The fields of a patch that give its extent: two ranges, a polygon with holes, or on a plane a radius. */
final class RegionJson {
    private static final double TURN = 360;

    /** Lets computed limits, such as 180.00000000000003, through. */
    private static final double SLACK = 1e-3;

    /** A patch may start anywhere and cross the seam, but a larger angle is a slip, and costly to sample. */
    private static final double LARGEST_ANGLE = 4 * TURN;

    private RegionJson() {}

    static Region read(JsonValue json, SurfaceKind kind) {
        boolean disc = kind == SurfaceKind.PLANE && json.has("radius");
        boolean polygon = json.has("polygon");
        boolean ranges = json.has(kind.u) || json.has(kind.v);
        if ((disc && polygon) || ((disc || polygon) && ranges)) {
            throw json.fault("the extent is given twice; keep either " + (disc ? "\"radius\"" : "\"polygon\"")
                    + " or the other");
        }
        if (json.has("holes") && !polygon) {
            throw json.get("holes").fault("only a \"polygon\" can have holes");
        }
        if (disc) {
            return new Region.Disc(SurfaceKind.positive(json.get("radius")));
        }
        if (polygon) {
            requireXAxis(json, "polygon");
            List<Uv> outline = ring(json.get("polygon"), kind);
            return new Region.Polygon(
                    outline,
                    json.items("holes").stream().map(hole -> ring(hole, kind)).toList());
        }
        if (kind == SurfaceKind.PLANE && !ranges) {
            throw json.fault("a plane needs a \"polygon\" or a \"radius\"");
        }
        return rectangle(json, kind);
    }

    private static Region rectangle(JsonValue json, SurfaceKind kind) {
        double[] u = {0, TURN};
        if (json.has(kind.u) || !kind.uIsAngle()) {
            u = range(json.get(kind.u), kind.uIsAngle());
        }
        if (!kind.uIsAngle() || u[1] - u[0] < TURN) {
            requireXAxis(json, kind.u);
        }
        JsonValue along = json.get(kind.v);
        double[] v = range(along, kind.vIsAngle());
        Uv from = parameters(u[0], v[0], kind, along);
        Uv to = parameters(u[1], v[1], kind, along);
        return new Region.Rectangle(from.u(), to.u(), from.v(), to.v());
    }

    private static void requireXAxis(JsonValue json, String field) {
        if (!json.has("xAxis")) {
            throw json.fault("\"" + field + "\" needs an \"xAxis\" to be measured from");
        }
    }

    private static double[] range(JsonValue json, boolean angles) {
        double[] range = json.numbers(2);
        if (range[0] > range[1]) {
            throw json.fault("a range runs from its lower to its upper end"
                    + (json.key().equals("angle") ? "; to pass 0°, go on beyond 360, as in [300, 420]" : ""));
        }
        if (angles && range[1] - range[0] > TURN + SLACK) {
            throw json.fault("a range cannot cover more than 360°");
        }
        if (angles) {
            requireSaneAngle(range[0], json);
        }
        return range;
    }

    private static List<Uv> ring(JsonValue json, SurfaceKind kind) {
        List<Uv> corners = new ArrayList<>();
        for (JsonValue corner : json.items()) {
            double[] uv = corner.numbers(2);
            corners.add(parameters(uv[0], uv[1], kind, corner));
        }
        if (corners.size() < 3) {
            throw json.fault("a polygon needs at least 3 corners");
        }
        return corners;
    }

    private static Uv parameters(double u, double v, SurfaceKind kind, JsonValue place) {
        if (kind == SurfaceKind.CONE && v < -SLACK) {
            throw place.fault("a cone starts at its apex, where z is 0; to widen it the other way, reverse its axis");
        }
        if (kind == SurfaceKind.SPHERE && (v < -SLACK || v > TURN / 2 + SLACK)) {
            throw place.fault("a polar angle lies between 0 and 180°");
        }
        return new Uv(kind.uIsAngle() ? radians(u, place) : u, kind.vIsAngle() ? radians(v, place) : v);
    }

    private static double radians(double degrees, JsonValue place) {
        requireSaneAngle(degrees, place);
        return Math.toRadians(degrees);
    }

    private static void requireSaneAngle(double degrees, JsonValue place) {
        if (Math.abs(degrees) > LARGEST_ANGLE) {
            throw place.fault("an angle must lie within ±" + JsonText.number(LARGEST_ANGLE) + "°");
        }
    }

    static JsonObject write(Region region, SurfaceKind kind) {
        JsonObject json = new JsonObject();
        if (region instanceof Region.Disc disc) {
            json.put("radius", disc.radius());
        } else if (region instanceof Region.Rectangle rectangle) {
            Uv from = written(new Uv(rectangle.uFrom(), rectangle.vFrom()), kind);
            Uv to = written(new Uv(rectangle.uTo(), rectangle.vTo()), kind);
            json.put(kind.v, List.of(from.v(), to.v()));
            if (!kind.uIsAngle() || from.u() != 0 || to.u() != TURN) {
                json.put(kind.u, List.of(from.u(), to.u()));
            }
        } else if (region instanceof Region.Polygon polygon) {
            json.put("polygon", written(polygon.outline(), kind))
                    .listIfAny("holes", polygon.holes(), hole -> written(hole, kind));
        }
        return json;
    }

    private static List<Uv> written(List<Uv> ring, SurfaceKind kind) {
        return ring.stream().map(corner -> written(corner, kind)).toList();
    }

    private static Uv written(Uv at, SurfaceKind kind) {
        return new Uv(
                kind.uIsAngle() ? Math.toDegrees(at.u()) : at.u(), kind.vIsAngle() ? Math.toDegrees(at.v()) : at.v());
    }
}
