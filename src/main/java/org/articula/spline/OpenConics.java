package org.articula.spline;

import java.util.ArrayList;
import java.util.List;
import org.articula.geometry.Pose;
import org.articula.geometry.Vec3;

/** Arcs of parabolas and hyperbolas, which rational quadratic splines hold exactly. */
public final class OpenConics {
    /** Pieces of an arc; more than one keeps the weights and the parameter's speed moderate. */
    private static final int PIECES = 8;

    private OpenConics() {}

    /** Returns {@code (f t², 2 f t)} in the frame, for y from {@code −reach} to {@code reach}. */
    public static Curve parabola(Pose frame, double focalLength, double reach) {
        double t = reach / (2 * Math.abs(focalLength));
        double x = focalLength * t * t;
        double y = 2 * focalLength * t;
        List<Vec3> points = List.of(
                frame.apply(new Vec3(x, -y, 0)), frame.apply(new Vec3(-x, 0, 0)), frame.apply(new Vec3(x, y, 0)));
        return new SplineCurve(Knots.clamped(2, 3), points, new double[] {1, 1, 1});
    }

    /** Returns {@code (a cosh t, b sinh t)} in the frame, for y from {@code −reach} to {@code reach} at least. */
    public static Curve hyperbola(Pose frame, double a, double b, double reach) {
        double half = Math.log(2 * reach / b + 1) / PIECES;
        List<Vec3> points = new ArrayList<>();
        double[] weights = new double[2 * PIECES + 1];
        for (int i = 0; i < weights.length; i++) {
            double t = (i - PIECES) * half;
            weights[i] = i % 2 == 0 ? 1 : Math.cosh(half);
            points.add(frame.apply(new Vec3(a * Math.cosh(t), b * Math.sinh(t), 0).times(1 / weights[i])));
        }
        return new SplineCurve(Knots.bezier(2, points.size()), points, weights);
    }
}
