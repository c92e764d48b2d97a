package org.articula.spline;

import java.util.Arrays;
import java.util.List;
import org.articula.geometry.Vec3;

/** A rational B-spline curve. */
public final class SplineCurve implements Curve {
    /** Ends closer than this share of the control polygon's length are one point, written with rounding. */
    private static final double CLOSING_GAP = 1e-6;

    private final Knots knots;
    private final ControlNet net;
    private final Span span;

    /** Takes one weight for each control point. */
    public SplineCurve(Knots knots, List<Vec3> points, double[] weights) {
        this.knots = knots;
        this.net = new ControlNet(points, weights, knots.controlPoints());
        double length = 0;
        for (int i = 1; i < points.size(); i++) {
            length += points.get(i).distanceTo(points.get(i - 1));
        }
        Span open = knots.span();
        this.span = open.closed(evaluate(open.from()).distanceTo(evaluate(open.to())) < CLOSING_GAP * length);
    }

    /** Returns the straight segments through the points, which lie at the parameters 0, 1, 2 and so on. */
    public static SplineCurve polyline(List<Vec3> points) {
        double[] weights = new double[points.size()];
        Arrays.fill(weights, 1);
        return new SplineCurve(Knots.clamped(1, points.size()), points, weights);
    }

    @Override
    public Span span() {
        return span;
    }

    @Override
    public Vec3 point(double t) {
        return evaluate(span.confine(t));
    }

    @Override
    public Vec3 tangent(double t) {
        double[] values = new double[knots.degree() + 1];
        double[] slopes = new double[values.length];
        int first = knots.evaluate(span.confine(t), values, slopes);
        double[] sum = new double[4];
        double[] slope = new double[4];
        net.add(first, values, 1, sum);
        net.add(first, slopes, 1, slope);
        return ControlNet.derivative(sum, slope);
    }

    private Vec3 evaluate(double t) {
        double[] values = new double[knots.degree() + 1];
        double[] sum = new double[4];
        net.add(knots.evaluate(t, values, new double[values.length]), values, 1, sum);
        return ControlNet.point(sum);
    }
}
