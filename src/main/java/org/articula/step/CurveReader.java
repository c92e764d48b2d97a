package org.articula.step;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.articula.geometry.Axis;
import org.articula.geometry.Box;
import org.articula.geometry.Pose;
import org.articula.geometry.Vec3;
import org.articula.mesh.Edge;
import org.articula.spline.Chain;
import org.articula.spline.Curve;
import org.articula.spline.Ellipse;
import org.articula.spline.OpenConics;
import org.articula.spline.Section;
import org.articula.spline.Span;
import org.articula.spline.SplineCurve;

/** Reads the curve of one edge or swept surface. Curves without ends are cut off beyond the points that matter. */
final class CurveReader {
    /** Composite curves that share their segments can ask for exponentially many. */
    private static final int MOST_CURVES = 100_000;

    private final Units units;
    private final List<Vec3> near;
    private int curvesRead;

    CurveReader(Units units, List<Vec3> near) {
        this.units = units;
        this.near = near;
    }

    /** Reads an edge that runs along a curve, with its direction or against it. */
    static Edge edge(Entity geometry, Vec3 start, Vec3 end, boolean sameSense, Units units) {
        Entity basis = geometry;
        boolean forward = sameSense;
        // The vertices are the edge's true ends, so a trim matters only for its direction.
        for (int depth = 0; basis.is("TRIMMED_CURVE") || isOnSurface(basis); depth++) {
            basis.checkDepth(depth);
            forward ^= basis.is("TRIMMED_CURVE") && !basis.flag(4);
            basis = basis.is("TRIMMED_CURVE") ? basis.entity(1) : inSpace(basis);
        }
        if (basis.is("LINE")) {
            return Edge.straight(start, end);
        }
        Curve curve = new CurveReader(units, List.of(start, end)).curve(basis, 0);
        return Edge.along(Section.between(curve, start, end, forward), start, end);
    }

    private static boolean isOnSurface(Entity curve) {
        return curve.is("SURFACE_CURVE")
                || curve.is("SEAM_CURVE")
                || curve.is("INTERSECTION_CURVE")
                || curve.is("BOUNDED_SURFACE_CURVE");
    }

    private static Entity inSpace(Entity onSurface) {
        return onSurface.part("SURFACE_CURVE", 1).entity(0);
    }

    Curve curve(Entity curve, int depth) {
        curve.checkDepth(depth);
        if (++curvesRead > MOST_CURVES) {
            throw curve.place().damaged("a curve is made of more than the limit of " + MOST_CURVES + " others");
        }
        if (Splines.isCurve(curve)) {
            return Splines.curve(curve, units);
        }
        if (isOnSurface(curve)) {
            return curve(inSpace(curve), depth + 1);
        }
        return switch (curve.type()) {
            case "LINE" -> line(curve);
            case "POLYLINE" -> SplineCurve.polyline(units.points(curve.list(1)));
            case "CIRCLE", "ELLIPSE", "PARABOLA", "HYPERBOLA" -> conic(curve);
            case "TRIMMED_CURVE" -> trimmed(curve, depth);
            case "COMPOSITE_CURVE", "COMPOSITE_CURVE_ON_SURFACE", "BOUNDARY_CURVE", "OUTER_BOUNDARY_CURVE" ->
                composite(curve, depth);
            default -> throw curve.unusable("is not supported as a curve");
        };
    }

    private Curve line(Entity line) {
        Axis axis = new Axis(units.point(line.entity(1)), units.vector(line.entity(2)));
        Vec3 middle = axis.nearestTo(Box.around(near).centre());
        Vec3 half = axis.direction().times(reach(middle));
        return SplineCurve.polyline(List.of(middle.minus(half), middle.plus(half)));
    }

    private double reach(Vec3 from) {
        Box box = Box.around(near);
        return 2 * (from.distanceTo(box.centre()) + box.diagonal());
    }

    private Curve conic(Entity conic) {
        Pose frame = units.frame(conic.entity(1));
        double first = units.length(conic, 2);
        return switch (conic.type()) {
            case "CIRCLE" -> new Ellipse(frame, first, first);
            case "ELLIPSE" -> new Ellipse(frame, first, units.length(conic, 3));
            case "PARABOLA" -> OpenConics.parabola(frame, first, reach(frame.position()));
            default -> OpenConics.hyperbola(frame, first, units.length(conic, 3), reach(frame.position()));
        };
    }

    private Curve trimmed(Entity trimmed, int depth) {
        Entity basis = trimmed.entity(1);
        if (!basis.is("LINE") && !basis.is("PARABOLA") && !basis.is("HYPERBOLA")) {
            Curve curve = curve(basis, depth + 1);
            double unit = curve instanceof Ellipse ? units.angle() : 1;
            DoubleFunction<Vec3> at = t -> curve.point(unit * t);
            return Section.between(curve, end(trimmed.list(2), at), end(trimmed.list(3), at), trimmed.flag(4));
        }
        DoubleFunction<Vec3> at = t -> endlessPoint(basis, t);
        List<Vec3> ends = List.of(end(trimmed.list(2), at), end(trimmed.list(3), at));
        return Section.between(new CurveReader(units, ends).curve(basis, depth + 1), ends.get(0), ends.get(1), true);
    }

    /** A trim is a point, a parameter or both. */
    private Vec3 end(Entity trim, DoubleFunction<Vec3> atParameter) {
        for (int i = 0; i < trim.size(); i++) {
            if (trim.isReference(i)) {
                return units.point(trim.entity(i));
            }
        }
        return atParameter.apply(trim.number(0));
    }

    private Vec3 endlessPoint(Entity curve, double t) {
        if (curve.is("LINE")) {
            return units.point(curve.entity(1))
                    .plus(units.vector(curve.entity(2)).times(t));
        }
        double a = units.length(curve, 2);
        return units.frame(curve.entity(1))
                .apply(
                        curve.is("PARABOLA")
                                ? new Vec3(a * t * t, 2 * a * t, 0)
                                : new Vec3(a * Math.cosh(t), units.length(curve, 3) * Math.sinh(t), 0));
    }

    private Curve composite(Entity composite, int depth) {
        List<Section> links = new ArrayList<>();
        Entity segments = composite.list(1);
        for (int i = 0; i < segments.size(); i++) {
            Entity segment = segments.entity(i);
            Curve parent = curve(segment.entity(2), depth + 1);
            Span span = parent.span();
            links.add(
                    segment.flag(1)
                            ? new Section(parent, span.from(), span.length())
                            : new Section(parent, span.to(), -span.length()));
        }
        return new Chain(links);
    }
}
