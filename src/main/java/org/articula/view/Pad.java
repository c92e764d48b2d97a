package org.articula.view;

import java.util.List;
import org.articula.geometry.Axis;
import org.articula.geometry.Pose;
import org.articula.geometry.Surface;
import org.articula.geometry.Uv;
import org.articula.geometry.Vec3;
import org.articula.model.Constraint;
import org.articula.model.Flank;
import org.articula.model.Joint;
import org.articula.model.JointType;
import org.articula.model.Mate;
import org.articula.model.Patch;
import org.articula.model.PointContact;
import org.articula.model.Region;
import org.articula.model.Tangency;

/**
 * A piece of surface that stands for a part without solids where it meets another.
 *
 * @param patch only its surface and region count
 * @param hollow whether the material lies on the side of the surface's normal
 */
record Pad(Patch patch, boolean hollow) {
    /** How far a pad reaches round a curved surface from where it touches. */
    private static final double MARGIN_ANGLE = 0.5;

    private static final Region WHOLE_BALL = new Region.Rectangle(0, 2 * Math.PI, 0, Math.PI);
    /** A socket that leaves its ball to be seen. */
    private static final Region BELT = new Region.Rectangle(0, 2 * Math.PI, Math.PI / 3, 2 * Math.PI / 3);

    /**
     * Returns the pad of the first or the second part of a constraint.
     *
     * @param radius the size of what has none of its own, such as a declared joint
     */
    static Pad of(Constraint constraint, boolean first, double radius, Layout layout) {
        if (constraint instanceof Patch patch) {
            return new Pad(patch, first != (patch.surface() instanceof Surface.Plane));
        }
        if (constraint instanceof Tangency tangency) {
            Flank flank = first ? tangency.firstFlank() : tangency.secondFlank();
            return on(constraint, flank.surface(), around(flank, tangency.points(), 2 * radius), flank.hollow());
        }
        Axis axis = layout.axisOf(constraint);
        Pose frame = Pose.frame(axis.origin(), axis.direction());
        if (constraint instanceof PointContact && !first) {
            return on(
                    constraint,
                    new Surface.Sphere(Pose.frame(axis.at(radius), axis.direction()), radius),
                    WHOLE_BALL,
                    false);
        }
        return switch (likeness(constraint)) {
            case PLANAR ->
                on(constraint, new Surface.Plane(frame), new Region.Disc((first ? 2.5 : 2) * radius), !first);
            case SPHERICAL -> on(constraint, new Surface.Sphere(frame, radius), first ? BELT : WHOLE_BALL, first);
            default -> {
                double reach = (first ? 1 : 2) * radius;
                yield on(
                        constraint,
                        new Surface.Cylinder(frame, radius),
                        new Region.Rectangle(0, 2 * Math.PI, -reach, reach),
                        first);
            }
        };
    }

    private static Pad on(Constraint constraint, Surface surface, Region region, boolean hollow) {
        return new Pad(new Patch(constraint.first(), constraint.second(), surface, region), hollow);
    }

    /** Returns the joint that a constraint is drawn as. */
    private static JointType likeness(Constraint constraint) {
        if (constraint instanceof Mate mate) {
            return switch (mate.type()) {
                case COAXIAL -> JointType.CYLINDRICAL;
                case COPLANAR -> JointType.PLANAR;
                default -> JointType.SPHERICAL;
            };
        }
        return constraint instanceof Joint joint ? joint.type() : JointType.PLANAR;
    }

    private static Region around(Flank flank, List<Vec3> points, double margin) {
        Surface surface = flank.surface();
        if (surface instanceof Surface.Sphere && !flank.hollow()) {
            return WHOLE_BALL;
        }
        List<Uv> places = points.stream().map(surface::parameters).toList();
        double uFrom = places.stream().mapToDouble(Uv::u).min().orElseThrow();
        double uTo = places.stream().mapToDouble(Uv::u).max().orElseThrow();
        double vMargin = surface instanceof Surface.Sphere || surface instanceof Surface.Torus ? MARGIN_ANGLE : margin;
        double vFrom = places.stream().mapToDouble(Uv::v).min().orElseThrow() - vMargin;
        double vTo = places.stream().mapToDouble(Uv::v).max().orElseThrow() + vMargin;
        if (surface instanceof Surface.Plane) {
            return new Region.Rectangle(uFrom - margin, uTo + margin, vFrom, vTo);
        }
        if (surface instanceof Surface.Cone || surface instanceof Surface.Sphere) {
            vFrom = Math.max(0, vFrom);
        }
        return flank.hollow() && uTo - uFrom < Math.PI
                ? new Region.Rectangle(uFrom - MARGIN_ANGLE, uTo + MARGIN_ANGLE, vFrom, vTo)
                : new Region.Rectangle(0, 2 * Math.PI, vFrom, vTo);
    }
}
