package org.articula.motion;

import java.util.ArrayList;
import java.util.List;
import org.articula.geometry.Axis;
import org.articula.geometry.Surface;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Vec3;
import org.articula.model.JointType;
import org.articula.model.Mate;
import org.articula.model.Tangency;

/** The equations that keep two surfaces touching in the way they do now: in a point, along a line or round a circle. */
final class HigherPairs {
    private final Tolerance tolerance;
    private final LowerPairs lowerPairs;

    /** The first body's surface. */
    private final Surface track;

    /** The second body's surface, which is not a plane. */
    private final Surface rider;

    private final List<Vec3> points;

    private HigherPairs(Surface track, Surface rider, List<Vec3> points, Tolerance tolerance) {
        this.tolerance = tolerance;
        this.lowerPairs = new LowerPairs(tolerance);
        this.track = track;
        this.rider = rider;
        this.points = points;
    }

    static List<Measure> of(Tangency tangency, Tolerance tolerance) {
        Surface one = tangency.firstFlank().surface();
        Surface other = tangency.secondFlank().surface();
        List<Vec3> points = tangency.points();
        if (one instanceof Surface.Plane && other instanceof Surface.Plane) {
            return new LowerPairs(tolerance)
                    .of(JointType.PLANAR, new Axis(points.get(0), one.frame().zAxis()));
        }
        if (ballSize(other, points) <= ballSize(one, points)) {
            return new HigherPairs(one, other, points, tolerance).measures();
        }
        return new HigherPairs(other, one, points, tolerance)
                .measures().stream().<Measure>map(Measure.Reversed::new).toList();
    }

    /** A sphere rides by choice, since it is one ball; else the thinner does, whose balls fit inside the other. */
    private static double ballSize(Surface surface, List<Vec3> points) {
        return surface instanceof Surface.Sphere ? 0 : Spine.radiusAt(surface, points.get(0));
    }

    private List<Measure> measures() {
        if (rider instanceof Surface.Sphere) {
            return ball(rider.frame().position());
        }
        Vec3 from = Footprint.furthest(points, points.get(0));
        Vec3 to = Footprint.furthest(points, from);
        if (!(rider instanceof Surface.Torus || track instanceof Surface.Torus)) {
            return from.distanceTo(to) > tolerance.length() ? line(from, to) : List.of(wandering(from));
        }
        if (shareAxis()) {
            return lowerPairs.of(
                    ringType(),
                    new Axis(rider.axis().nearestTo(from), rider.frame().zAxis()));
        }
        if (onSpineOfTrack(Spine.at(rider, from).start())) {
            return points.stream().<Measure>map(point -> new Gap(track, point)).toList();
        }
        return points.stream().map(this::wandering).toList();
    }

    /** A ball whose centre is on the track's axis or spine touches all round, which takes more than one equation. */
    private List<Measure> ball(Vec3 centre) {
        Axis axis = new Axis(centre, track.frame().zAxis());
        boolean sphere = track instanceof Surface.Sphere;
        if (sphere ? onSpineOfTrack(centre) : !(track instanceof Surface.Plane) && onAxisOfTrack(centre)) {
            return track instanceof Surface.Cylinder
                    ? lowerPairs.mate(Mate.Type.POINT_ON_LINE, axis, axis, 0).stream()
                            .<Measure>map(Measure.Reversed::new)
                            .toList()
                    : lowerPairs.of(JointType.SPHERICAL, axis);
        }
        if (track instanceof Surface.Torus torus && onSpineOfTrack(centre)) {
            return List.of(
                    Measure.slide(axis), new Gap(new Surface.Cylinder(torus.frame(), torus.majorRadius()), centre));
        }
        return List.of(new Gap(track, centre));
    }

    private List<Measure> line(Vec3 from, Vec3 to) {
        Vec3 one = Spine.at(rider, from).start();
        Vec3 other = Spine.at(rider, to).start();
        List<Measure> measures = new ArrayList<>(List.of(new Gap(track, one), new Gap(track, other)));
        if (track instanceof Surface.Plane) {
            return measures;
        }
        Vec3 clear = track.axis().distanceTo(one) > track.axis().distanceTo(other) ? one : other;
        Axis line = new Axis(clear, rider.frame().zAxis());
        if (onAxisOfTrack(clear)) {
            return lowerPairs.of(track instanceof Surface.Cylinder ? JointType.CYLINDRICAL : JointType.REVOLUTE, line);
        }
        measures.add(new Skew(track.axis(), line));
        return measures;
    }

    private Measure wandering(Vec3 point) {
        double side = Math.signum(track.normalAt(point).dot(rider.normalAt(point)));
        double reach = rider instanceof Surface.Torus torus ? torus.majorRadius() / 2 : Spine.radiusAt(rider, point);
        return new WanderingGap(track, Spine.at(rider, point), side, Math.max(reach, tolerance.length()));
    }

    private boolean shareAxis() {
        Axis axis = rider.axis();
        return axis.direction().cross(track.frame().zAxis()).length() <= tolerance.angle()
                && (track instanceof Surface.Plane || onAxisOfTrack(axis.nearestTo(points.get(0))));
    }

    private JointType ringType() {
        if (track instanceof Surface.Plane) {
            return JointType.PLANAR;
        }
        return track instanceof Surface.Cylinder || rider instanceof Surface.Cylinder
                ? JointType.CYLINDRICAL
                : JointType.REVOLUTE;
    }

    private boolean onAxisOfTrack(Vec3 point) {
        return track.axis().distanceTo(point) <= slack(point);
    }

    private boolean onSpineOfTrack(Vec3 point) {
        return track.signedDistance(point) + Spine.radiusAt(track, points.get(0)) <= slack(point);
    }

    private double slack(Vec3 point) {
        return tolerance.length() + tolerance.angle() * point.distanceTo(points.get(0));
    }
}
