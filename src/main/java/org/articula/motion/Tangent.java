package org.articula.motion;

import org.articula.linear.Vectors;

/**
 * The direction of a driven path at one pose.
 *
 * @param heading the step per unit of time
 * @param stiffness see {@link SparseQr#stiffness}
 * @param atCrossing whether branches cross so near that part of the heading is only carried over from before
 * @param coasting whether the pose meets the equations only within the noise; see {@link Coasting}
 */
record Tangent(double[] heading, double[] stiffness, boolean atCrossing, boolean coasting) {
    /** A tangent that misses more than this share of the drives' rates was damped too much for its gearing. */
    private static final double MISSED_RATE = 1e-3;

    private static final double[] DAMPING_SHARES = {0.03, 0.001};

    /** Two headings that differ by less than this share differ by rounding. */
    private static final double SAME_HEADING = 1e-6;

    /** Returns the slowest motion that meets the drives' rates. */
    static Tangent slowest(Newton newton, Linearization at, double[] rates) {
        return after(newton, at, rates, new double[Row.WIDTH * at.at().poses().length], 0);
    }

    /**
     * Returns the slowest motion that meets the drives' rates, unless that swerves from the one nearest to an earlier
     * heading by more than a given share. It does where branches cross, and there it lies on neither.
     */
    static Tangent after(Newton newton, Linearization at, double[] rates, double[] earlier, double allowedSwerve) {
        SparseQr factor = newton.factor(at, newton.rankDamping());
        double[] slowest = Newton.refine(at, factor, rates, new double[earlier.length]);
        double[] straight = Newton.refine(at, factor, rates, earlier);
        double swerve = newton.chart().reach(at.at(), Vectors.plus(straight, -1, slowest));
        boolean atCrossing =
                swerve > Math.max(allowedSwerve, SAME_HEADING) * newton.chart().reach(at.at(), straight);
        double[] heading = atCrossing ? straight : slowest;
        for (double share : DAMPING_SHARES) {
            if (Vectors.largest(at.miss(rates, heading)) > MISSED_RATE * Vectors.largest(rates)) {
                heading = Newton.refine(at, newton.factor(at, share * newton.rankDamping()), rates, heading);
            }
        }
        return new Tangent(heading, factor.stiffness(), atCrossing, false);
    }

    /** Returns how much this heading differs from another, as a share of that one. */
    double swerveFrom(Tangent other, Chart chart, Configuration at) {
        return chart.reach(at, Vectors.plus(heading, -1, other.heading))
                / Math.max(chart.reach(at, other.heading), Double.MIN_NORMAL);
    }
}
