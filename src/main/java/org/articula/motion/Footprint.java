package org.articula.motion;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.articula.geometry.Axis;
import org.articula.geometry.Box;
import org.articula.geometry.Surface;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Uv;
import org.articula.geometry.Vec3;
import org.articula.model.Patch;
import org.articula.model.Region;

/**
 * Where a patch lies and how large it is.
 *
 * @param centre its middle; on a surface of revolution, the nearest point of the axis or the centre
 * @param size about its diameter
 * @param trace points along it if it is only a curve or a point within the tolerance, else empty
 */
record Footprint(Vec3 centre, double size, List<Vec3> trace) {
    /** Enough points to keep an arc on any of the surfaces. */
    private static final int POINTS_ON_CURVE = 5;

    static Footprint of(Patch patch, Tolerance tolerance) {
        Surface surface = patch.surface();
        if (patch.region() instanceof Region.Disc disc) {
            Vec3 centre = surface.frame().position();
            return new Footprint(
                    centre, 2 * disc.radius(), disc.radius() > tolerance.length() ? List.of() : List.of(centre));
        }
        List<Uv> corners = corners(patch.region());
        Box range = Box.around(
                corners.stream().map(uv -> new Vec3(uv.u(), uv.v(), 0)).toList());
        double uScale = surface instanceof Surface.Plane ? 1 : girth(surface, range);
        double vScale = surface instanceof Surface.Sphere || surface instanceof Surface.Torus
                ? Spine.radiusAt(surface, Vec3.ZERO)
                : 1;
        List<Vec3> flat = corners.stream()
                .map(uv -> new Vec3(uv.u() * uScale, uv.v() * vScale, 0))
                .toList();
        Vec3 from = furthest(flat, flat.get(0));
        Vec3 to = furthest(flat, from);
        double length = from.distanceTo(to);
        List<Vec3> trace = List.of();
        if (length <= tolerance.length()) {
            trace = List.of(surface.point(range.centre().x(), range.centre().y()));
        } else if (width(flat, new Axis(from, to.minus(from))) <= tolerance.relativeAt(length) * length) {
            trace = along(surface, corners.get(flat.indexOf(from)), corners.get(flat.indexOf(to)));
        }
        double size = surface instanceof Surface.Plane
                ? length
                : Math.hypot(2 * uScale, (range.max().y() - range.min().y()) * vScale);
        return new Footprint(centre(surface, range.centre()), size, trace);
    }

    /** Returns the one of some points that is furthest from a given one. */
    static Vec3 furthest(List<Vec3> points, Vec3 from) {
        return Collections.max(points, Comparator.comparingDouble(from::distanceTo));
    }

    private static List<Uv> corners(Region region) {
        if (region instanceof Region.Rectangle box) {
            return List.of(
                    new Uv(box.uFrom(), box.vFrom()),
                    new Uv(box.uTo(), box.vFrom()),
                    new Uv(box.uTo(), box.vTo()),
                    new Uv(box.uFrom(), box.vTo()));
        }
        return ((Region.Polygon) region).outline();
    }

    /** Returns the patch's greatest distance from the axis, near enough. */
    private static double girth(Surface surface, Box range) {
        double girth = 0;
        for (Vec3 uv : List.of(range.min(), range.centre(), range.max())) {
            girth = Math.max(girth, surface.axis().distanceTo(surface.point(uv.x(), uv.y())));
        }
        return girth;
    }

    private static double width(List<Vec3> points, Axis line) {
        return points.stream().mapToDouble(line::distanceTo).max().orElse(0);
    }

    private static List<Vec3> along(Surface surface, Uv from, Uv to) {
        List<Vec3> points = new ArrayList<>();
        for (int i = 0; i < POINTS_ON_CURVE; i++) {
            double share = i / (POINTS_ON_CURVE - 1.0);
            points.add(surface.point(from.u() + share * (to.u() - from.u()), from.v() + share * (to.v() - from.v())));
        }
        return points;
    }

    private static Vec3 centre(Surface surface, Vec3 uv) {
        if (surface instanceof Surface.Plane) {
            return surface.point(uv.x(), uv.y());
        }
        return surface instanceof Surface.Cylinder || surface instanceof Surface.Cone
                ? surface.axis().at(uv.y())
                : surface.frame().position();
    }
}
