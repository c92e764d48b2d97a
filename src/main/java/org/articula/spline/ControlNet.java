package org.articula.spline;

import java.util.List;
import org.articula.geometry.Vec3;

/** Weighted control points in homogeneous form, and sums over them. */
final class ControlNet {
    private final double[] coordinates;

    ControlNet(List<Vec3> points, double[] weights, int expected) {
        if (points.size() != expected || weights.length != expected) {
            throw new IllegalArgumentException("a spline's knots, control points and weights do not match in number");
        }
        coordinates = new double[4 * expected];
        for (int i = 0; i < expected; i++) {
            if (!(weights[i] > 0)) {
                throw new IllegalArgumentException("a spline's weight is not positive");
            }
            Vec3 point = points.get(i);
            coordinates[4 * i] = point.x() * weights[i];
            coordinates[4 * i + 1] = point.y() * weights[i];
            coordinates[4 * i + 2] = point.z() * weights[i];
            coordinates[4 * i + 3] = weights[i];
        }
    }

    /** Adds {@code scale · Σ factors[i] · point[first + i]} to a homogeneous sum. */
    void add(int first, double[] factors, double scale, double[] sum) {
        for (int i = 0; i < factors.length; i++) {
            double factor = scale * factors[i];
            int at = 4 * (first + i);
            sum[0] += factor * coordinates[at];
            sum[1] += factor * coordinates[at + 1];
            sum[2] += factor * coordinates[at + 2];
            sum[3] += factor * coordinates[at + 3];
        }
    }

    static Vec3 point(double[] sum) {
        return new Vec3(sum[0] / sum[3], sum[1] / sum[3], sum[2] / sum[3]);
    }

    /** Returns the derivative of {@link #point} by the quotient rule. */
    static Vec3 derivative(double[] sum, double[] slope) {
        double rate = slope[3] / sum[3];
        return new Vec3(
                (slope[0] - rate * sum[0]) / sum[3],
                (slope[1] - rate * sum[1]) / sum[3],
                (slope[2] - rate * sum[2]) / sum[3]);
    }
}
