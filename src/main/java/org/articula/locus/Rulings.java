package org.articula.locus;

import java.util.ArrayList;
import java.util.List;
import org.articula.geometry.Axis;
import org.articula.geometry.Surface;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * Where a convex cylinder or cone touches a plane, a cylinder or a cone.
 *
 * <p>A cylinder or cone meets each of its tangent planes in one straight line. Two of them touch where they share a tangent plane:
 * along the two lines if those coincide, and else where they cross.
 */
record Rulings(Vec3 near, double size, Tolerance tolerance) {
    List<Locus> between(Side seat, Side roller) {
        if (seat.flat()) {
            return onPlane(seat, roller);
        }
        List<Locus> lines = alongLines(seat, roller);
        // A line that crosses a hollow surface's own runs into the material on both sides.
        return lines.isEmpty() && !seat.hollow() ? atCrossings(seat, roller) : lines;
    }

    private double angle() {
        return tolerance.relativeAt(size);
    }

    private List<Locus> onPlane(Side plane, Side roller) {
        Vec3 normal = plane.outwardAt(near);
        Axis line = lineFacing(roller, normal.negated());
        if (line == null || Math.abs(plane.clearance(line.nearestTo(near))) > tolerance.length()) {
            return List.of();
        }
        return List.of(new Locus.Line(
                new Axis(plane.nearestTo(line.nearestTo(near)), line.direction().across(normal))));
    }

    /** A shared line lies in the plane of both axes, on one side of the seat or the other. */
    private List<Locus> alongLines(Side seat, Side roller) {
        Axis axis = seat.surface().axis();
        Axis other = roller.surface().axis();
        Vec3 offset = other.nearestTo(near).minus(axis.origin()).across(axis.direction());
        Vec3 tilt = other.direction().across(axis.direction());
        boolean parallel = tilt.length() <= angle();
        if (parallel && offset.length() <= tolerance.length()) {
            return List.of();
        }
        Vec3 radial = (parallel || offset.length() >= tilt.length() * size ? offset : tilt).unit();
        double slope = slope(seat);
        List<Locus> lines = new ArrayList<>();
        for (int sign = -1; sign <= 1; sign += 2) {
            Vec3 normal = radial.times(sign * Math.sqrt(1 - slope * slope))
                    .plus(axis.direction().times(slope));
            Axis mine = lineFacing(seat, normal);
            Axis theirs = lineFacing(roller, normal.negated());
            if (mine != null
                    && theirs != null
                    && mine.direction().cross(theirs.direction()).length() <= angle()
                    && theirs.distanceTo(mine.nearestTo(near)) <= tolerance.length()) {
                lines.add(new Locus.Line(mine));
            }
        }
        return lines;
    }

    /** The common normal makes a known angle with each axis, which leaves two choices. */
    private List<Locus> atCrossings(Side first, Side second) {
        Vec3 a = first.surface().frame().zAxis();
        Vec3 b = second.surface().frame().zAxis();
        Vec3 square = a.cross(b);
        if (square.length() <= angle()) {
            return List.of();
        }
        Vec3 inPlane = a.times(slope(first))
                .plus(b.across(a).times((-slope(second) - slope(first) * a.dot(b)) / square.dot(square)));
        double rest = 1 - inPlane.dot(inPlane);
        List<Locus> spots = new ArrayList<>();
        for (int sign = -1; sign <= 1 && rest > 0; sign += 2) {
            Vec3 normal = inPlane.plus(square.unit().times(sign * Math.sqrt(rest)));
            Axis mine = lineFacing(first, normal);
            Axis theirs = lineFacing(second, normal.negated());
            if (mine == null || theirs == null) {
                continue;
            }
            Vec3 between = theirs.origin().minus(mine.origin());
            double sine = mine.direction().cross(theirs.direction()).dot(normal);
            if (Math.abs(between.dot(normal)) <= tolerance.length() && Math.abs(sine) > angle()) {
                spots.add(
                        new Locus.Spot(mine.at(between.cross(theirs.direction()).dot(normal) / sine)));
            }
        }
        return spots;
    }

    /** Returns the component along the axis that all its outward normals share. */
    private static double slope(Side side) {
        return side.surface() instanceof Surface.Cone cone ? Math.sin(cone.halfAngle()) * (side.hollow() ? 1 : -1) : 0;
    }

    /** Returns the line on which the outward normal is the given one, or null if there is none. */
    private @Nullable Axis lineFacing(Side side, Vec3 outward) {
        Surface surface = side.surface();
        Vec3 local = surface.frame().rotation().unrotate(outward);
        if (Math.abs(local.z() - slope(side)) > angle() * Math.hypot(local.x(), local.y())) {
            return null;
        }
        double u = Math.atan2(local.y(), local.x()) + (side.hollow() ? Math.PI : 0);
        Vec3 start = surface.point(u, 0);
        return new Axis(start, surface.point(u, size).minus(start));
    }
}
