package org.articula.spline;

import java.util.List;
import org.articula.geometry.Vec3;

/** A rational B-spline surface. */
public final class SplineSheet implements Sheet {
    private final Knots uKnots;
    private final Knots vKnots;
    private final ControlNet net;
    private final Span uSpan;
    private final Span vSpan;

    /** Takes the control points and their weights row by row, with v running fastest. */
    public SplineSheet(Knots uKnots, Knots vKnots, List<Vec3> points, double[] weights) {
        this.uKnots = uKnots;
        this.vKnots = vKnots;
        this.net = new ControlNet(points, weights, uKnots.controlPoints() * vKnots.controlPoints());
        this.uSpan = uKnots.span();
        this.vSpan = vKnots.span();
    }

    @Override
    public Span u() {
        return uSpan;
    }

    @Override
    public Span v() {
        return vSpan;
    }

    @Override
    public Jet at(double u, double v) {
        double[] uValues = new double[uKnots.degree() + 1];
        double[] uSlopes = new double[uValues.length];
        double[] vValues = new double[vKnots.degree() + 1];
        double[] vSlopes = new double[vValues.length];
        int row = uKnots.evaluate(u, uValues, uSlopes);
        int column = vKnots.evaluate(v, vValues, vSlopes);
        double[] sum = new double[4];
        double[] alongU = new double[4];
        double[] alongV = new double[4];
        for (int i = 0; i < uValues.length; i++) {
            int first = (row + i) * vKnots.controlPoints() + column;
            net.add(first, vValues, uValues[i], sum);
            net.add(first, vValues, uSlopes[i], alongU);
            net.add(first, vSlopes, uValues[i], alongV);
        }
        return new Jet(ControlNet.point(sum), ControlNet.derivative(sum, alongU), ControlNet.derivative(sum, alongV));
    }
}
