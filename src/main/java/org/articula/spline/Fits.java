package org.articula.spline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.articula.geometry.Pose;
import org.articula.geometry.Surface;
import org.articula.geometry.Vec3;

/**
 * The analytic surface of each kind that best fits some samples, in their centred coordinates. Every fit is linear,
 * because it uses the normals. None says whether the fit is good; one that breaks down is empty.
 */
final class Fits {
    /** A cone whose half angle is within this of 0 or 90 degrees has no apex that can be told from noise. */
    private static final double FLATTEST_CONE = 1e-4;

    private Fits() {}

    static Optional<Surface> plane(Samples samples) {
        return frame(Vec3.ZERO, Samples.mean(samples.normals())).map(Surface.Plane::new);
    }

    /** All normals are at right angles to the axis. */
    static Optional<Surface> cylinder(Samples samples) {
        Vec3 axis = scatter(samples.normals(), Vec3.ZERO).weakestDirection();
        Ball ball = Ball.fit(
                samples.points().stream().map(point -> point.across(axis)).toList(), samples.normals());
        return frame(ball.centre, axis)
                .filter(frame -> ball.radius > 0)
                .map(frame -> new Surface.Cylinder(frame, ball.radius));
    }

    /** All normals make one angle with the axis, and all tangent planes hold the apex. */
    static Optional<Surface> cone(Samples samples) {
        Vec3 axis = scatter(samples.normals(), Samples.mean(samples.normals())).weakestDirection();
        Vec3 heights = Vec3.ZERO;
        for (int i = 0; i < samples.count(); i++) {
            Vec3 normal = samples.normals().get(i);
            heights = heights.plus(normal.times(normal.dot(samples.points().get(i))));
        }
        Vec3 apex = scatter(samples.normals(), Vec3.ZERO).solve(heights);
        Vec3 widening = apex.dot(axis) < 0 ? axis : axis.negated();
        double halfAngle = samples.points().stream()
                .mapToDouble(point -> point.minus(apex).angleTo(widening))
                .average()
                .orElseThrow();
        return frame(apex, widening)
                .filter(frame -> halfAngle > FLATTEST_CONE && halfAngle < Math.PI / 2 - FLATTEST_CONE)
                .map(frame -> new Surface.Cone(frame, halfAngle));
    }

    static Optional<Surface> sphere(Samples samples) {
        Ball ball = Ball.fit(samples.points(), samples.normals());
        return frame(ball.centre, Vec3.Z)
                .filter(frame -> ball.radius > 0)
                .map(frame -> new Surface.Sphere(frame, ball.radius));
    }

    /** All normal lines meet the axis, and the meridian is a circle. */
    static Optional<Surface> torus(Samples samples) {
        return axisOfRevolution(samples).flatMap(frame -> {
            List<Vec3> points = new ArrayList<>();
            List<Vec3> normals = new ArrayList<>();
            for (int i = 0; i < samples.count(); i++) {
                Vec3 point = frame.toLocal(samples.points().get(i));
                Vec3 normal = frame.rotation().unrotate(samples.normals().get(i));
                double radial = point.across(Vec3.Z).length();
                points.add(new Vec3(radial, 0, point.z()));
                normals.add(new Vec3(normal.dot(point.across(Vec3.Z)) / radial, 0, normal.z()));
            }
            Ball tube = Ball.fit(points, normals);
            return frame(frame.apply(Vec3.Z.times(tube.centre.z())), frame.zAxis())
                    .filter(centred -> tube.centre.x() > 0 && tube.radius > 0)
                    .map(centred -> new Surface.Torus(centred, tube.centre.x(), tube.radius));
        });
    }

    /** Minimises Σ ((p × n)·a + n·m)² over the line's direction a and moment m, by eliminating m. */
    private static Optional<Pose> axisOfRevolution(Samples samples) {
        Matrix3 normals = scatter(samples.normals(), Vec3.ZERO);
        List<Vec3> moments = new ArrayList<>();
        Matrix3 mixed = Matrix3.ZERO;
        for (int i = 0; i < samples.count(); i++) {
            moments.add(samples.points().get(i).cross(samples.normals().get(i)));
            mixed = mixed.plus(moments.get(i), samples.normals().get(i));
        }
        Matrix3 explained = new Matrix3(normals.solve(mixed.x()), normals.solve(mixed.y()), normals.solve(mixed.z()));
        for (int i = 0; i < samples.count(); i++) {
            moments.set(
                    i, moments.get(i).minus(explained.times(samples.normals().get(i))));
        }
        Vec3 direction = scatter(moments, Vec3.ZERO).weakestDirection();
        Vec3 moment = explained
                .x()
                .times(-direction.x())
                .minus(explained.y().times(direction.y()))
                .minus(explained.z().times(direction.z()));
        return frame(direction.cross(moment), direction);
    }

    private static Matrix3 scatter(List<Vec3> vectors, Vec3 about) {
        Matrix3 sum = Matrix3.ZERO;
        for (Vec3 vector : vectors) {
            sum = sum.plus(vector.minus(about), vector.minus(about));
        }
        return sum;
    }

    private static Optional<Pose> frame(Vec3 origin, Vec3 zAxis) {
        return Double.isFinite(origin.length() + zAxis.length()) && zAxis.length() > 0
                ? Optional.of(Pose.frame(origin, zAxis))
                : Optional.empty();
    }

    /** The sphere or circle {@code p = centre ± radius · n}. */
    private record Ball(Vec3 centre, double radius) {
        static Ball fit(List<Vec3> points, List<Vec3> normals) {
            Vec3 meanPoint = Samples.mean(points);
            Vec3 meanNormal = Samples.mean(normals);
            double together = 0;
            double spread = 0;
            for (int i = 0; i < points.size(); i++) {
                Vec3 turn = normals.get(i).minus(meanNormal);
                together += turn.dot(points.get(i).minus(meanPoint));
                spread += turn.dot(turn);
            }
            return new Ball(meanPoint.minus(meanNormal.times(together / spread)), Math.abs(together / spread));
        }
    }
}
