package org.articula.step;

import java.util.ArrayList;
import java.util.List;
import org.articula.brep.Support;
import org.articula.geometry.Axis;
import org.articula.geometry.Box;
import org.articula.geometry.Pose;
import org.articula.geometry.Surface;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Vec3;
import org.articula.mesh.Chord;
import org.articula.model.Flank;
import org.articula.spline.Curve;
import org.articula.spline.Ellipse;
import org.articula.spline.Meridians;
import org.articula.spline.Section;
import org.articula.spline.Sheet;
import org.articula.spline.Span;

/** Reads the surface of one face. Its boundary settles what the entity leaves open: how far it goes, and which sheet. */
final class SurfaceReader {
    /** Below this, in radians, a cone is a cylinder over any length that matters; as near to 90 degrees, a plane. */
    private static final double NO_TAPER = 1e-8;

    private final Units units;
    private final List<Vec3> boundary;

    SurfaceReader(Units units, List<Vec3> boundary) {
        this.units = units;
        this.boundary = boundary;
    }

    /** Returns the surface with its own normal pointing outside. */
    Support surface(Entity surface, int depth) {
        surface.checkDepth(depth);
        if (Splines.isSurface(surface)) {
            return Support.of(Splines.surface(surface, units));
        }
        return switch (surface.type()) {
            case "PLANE" -> analytic(new Surface.Plane(frame(surface)));
            case "CYLINDRICAL_SURFACE" -> analytic(new Surface.Cylinder(frame(surface), units.length(surface, 2)));
            case "SPHERICAL_SURFACE" -> analytic(new Surface.Sphere(frame(surface), units.length(surface, 2)));
            case "CONICAL_SURFACE" -> cone(surface);
            case "TOROIDAL_SURFACE", "DEGENERATE_TOROIDAL_SURFACE" -> torus(surface);
            case "SURFACE_OF_LINEAR_EXTRUSION" -> extrusion(surface, depth);
            case "SURFACE_OF_REVOLUTION" -> revolution(surface, depth);
            case "OFFSET_SURFACE" -> surface(surface.entity(1), depth + 1).offset(units.length(surface, 2));
            case "CURVE_BOUNDED_SURFACE" -> surface(surface.entity(1), depth + 1);

            case "RECTANGULAR_TRIMMED_SURFACE" -> {
                Support basis = surface(surface.entity(1), depth + 1);
                yield surface.flag(6) == surface.flag(7) ? basis : basis.reversed();
            }
            default -> throw surface.unusable("is not supported as a surface");
        };
    }

    /** Returns the plane of a face that is only a polygon, by Newell's sum over its loops. */
    static Support planeOf(List<Chord> chords) {
        Vec3 origin = chords.isEmpty() ? Vec3.ZERO : chords.get(0).from();
        Vec3 area = Vec3.ZERO;
        for (Chord chord : chords) {
            area = area.plus(chord.from().minus(origin).cross(chord.to().minus(origin)));
        }
        return analytic(new Surface.Plane(Pose.frame(origin, area.length() > 0 ? area : Vec3.Z)));
    }

    private static Support analytic(Surface surface) {
        return new Support.Analytic(new Flank(surface, false));
    }

    private Pose frame(Entity surface) {
        return units.frame(surface.entity(1));
    }

    /** The face may lie beyond the apex, where the cone widens the other way. */
    private Support cone(Entity cone) {
        Pose frame = frame(cone);
        double radius = units.length(cone, 2);
        double angle = cone.number(3) * units.angle();
        // Some files declare radians and write degrees.
        angle = Math.abs(angle) > Math.PI / 2 + NO_TAPER ? Math.toRadians(cone.number(3)) : angle;
        if (Math.abs(angle) < NO_TAPER) {
            return analytic(new Surface.Cylinder(frame, radius));
        }
        if (Math.abs(Math.cos(angle)) < NO_TAPER) {
            return analytic(new Surface.Plane(frame)).reversed();
        }
        Vec3 apex = frame.apply(Vec3.Z.times(-radius / Math.tan(angle)));
        Vec3 z = frame.zAxis();
        double side = 0;
        for (Vec3 point : boundary) {
            side += point.minus(apex).dot(z);
        }
        return analytic(new Surface.Cone(Pose.frame(apex, side < 0 ? z.negated() : z, frame.xAxis()), Math.abs(angle)));
    }

    /** A tube wider than its ring makes an apple around a lemon; exporters mark the lemon in several ways, or none. */
    private Support torus(Entity surface) {
        Pose frame = frame(surface);
        double major = Math.abs(units.length(surface, 2));
        double minor = Math.abs(units.length(surface, 3));
        if (major < NO_TAPER * minor) {
            return analytic(new Surface.Sphere(frame, minor));
        }
        double offApple = 0;
        double offLemon = 0;
        for (int i = 0; i < boundary.size() && major < minor; i++) {
            Vec3 local = frame.toLocal(boundary.get(i));
            double radial = local.across(Vec3.Z).length();
            offApple += Math.abs(Math.hypot(radial - major, local.z()) - minor);
            offLemon += Math.abs(Math.hypot(radial + major, local.z()) - minor);
        }
        boolean told = Math.abs(offApple - offLemon) > Tolerance.DEFAULT.length();
        if (major >= minor || (told ? offApple < offLemon : surface.flag(4) && surface.number(2) > 0)) {
            return analytic(new Surface.Torus(frame, major, minor));
        }
        return lemon(frame, major, minor);
    }

    /** Exporters disagree on its normal, so that cannot tell which side of the boundary is the face. Leaving off the tip farther from the boundary does. */
    private Support lemon(Pose frame, double major, double minor) {
        Ellipse tube =
                new Ellipse(frame.times(Pose.frame(Vec3.X.times(-major), Vec3.Y.negated(), Vec3.X)), minor, minor);
        double tip = Math.acos(major / minor);
        double low = tip;
        double high = -tip;
        for (Vec3 point : boundary) {
            Vec3 local = frame.toLocal(point);
            double angle = Math.atan2(local.z(), local.across(Vec3.Z).length() + major);
            low = Math.min(low, angle);
            high = Math.max(high, angle);
        }
        boolean whole = boundary.size() < 3;
        double from = whole || low + high < 0 ? -tip : Math.max(-tip, (low - tip) / 2);
        double to = whole || low + high >= 0 ? tip : Math.min(tip, (high + tip) / 2);
        Curve arc = new Section(tube, from, to - from);
        return new Support.Freeform(new Sheet.Revolution(arc, new Axis(frame.position(), frame.zAxis())), false);
    }

    private Support extrusion(Entity surface, int depth) {
        Curve profile = new CurveReader(units, boundary).curve(surface.entity(1), depth + 1);
        Vec3 direction = Units.direction(surface.entity(2), 1, Vec3.Z);
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        Box face = Box.around(boundary);
        for (double t : profile.span().stations(Integer.MAX_VALUE)) {
            double distance = face.centre().minus(profile.point(t)).dot(direction);
            low = Math.min(low, distance - face.diagonal());
            high = Math.max(high, distance + face.diagonal());
        }
        return Support.of(new Sheet.Extrusion(profile, direction, Span.even(low, high, 1)));
    }

    private Support revolution(Entity surface, int depth) {
        Entity placement = surface.entity(2);
        Axis axis = new Axis(units.point(placement.entity(1)), Units.direction(placement, 2, Vec3.Z));
        // A profile without ends must reach the face at whatever angle that lies.
        List<Vec3> swept = new ArrayList<>(boundary);
        for (Vec3 point : boundary) {
            swept.add(axis.nearestTo(point).times(2).minus(point));
        }
        Curve profile = new CurveReader(units, swept).curve(surface.entity(1), depth + 1);
        return Support.of(new Sheet.Revolution(Meridians.oneSided(profile, axis, boundary), axis));
    }
}
