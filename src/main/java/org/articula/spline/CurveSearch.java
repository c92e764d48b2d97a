package org.articula.spline;

import org.articula.geometry.Vec3;

/** Finds the point of a curve that is nearest to a given one. */
final class CurveSearch {
    private static final int MOST_STEPS = 30;

    /** A step below this share of the interval searched changes nothing that can be measured. */
    private static final double CONVERGED = 1e-11;

    private CurveSearch() {}

    static double nearest(Curve curve, Vec3 target) {
        double[] stations = curve.span().stations(Integer.MAX_VALUE);
        Vec3[] points = new Vec3[stations.length];
        double best = stations[0];
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < stations.length; i++) {
            points[i] = curve.point(stations[i]);
            if (points[i].distanceTo(target) < least) {
                least = points[i].distanceTo(target);
                best = stations[i];
            }
        }
        for (int i = 1; i < stations.length; i++) {
            // No point of a simple arc is farther from the middle of its chord than the chord is long.
            double bound =
                    points[i].plus(points[i - 1]).times(0.5).distanceTo(target) - points[i].distanceTo(points[i - 1]);
            if (bound < least) {
                double t = descend(curve, target, stations[i - 1], stations[i]);
                double distance = curve.point(t).distanceTo(target);
                if (distance < least) {
                    least = distance;
                    best = t;
                }
            }
        }
        return best;
    }

    private static double descend(Curve curve, Vec3 target, double low, double high) {
        double t = (low + high) / 2;
        for (int step = 0; step < MOST_STEPS; step++) {
            Vec3 tangent = curve.tangent(t);
            double next = Math.max(
                    low, Math.min(high, t + target.minus(curve.point(t)).dot(tangent) / tangent.dot(tangent)));
            if (!(Math.abs(next - t) > CONVERGED * (high - low))) {
                break;
            }
            t = next;
        }
        return t;
    }
}
