package org.articula.spline;

import java.util.Arrays;

/** The B-spline basis of one parameter. */
public final class Knots {
    /** Fewer steps than this can miss a bend even in a single polynomial piece. */
    private static final int FEWEST_STEPS = 4;

    private final int degree;
    private final double[] knots;
    private final int count;

    /** Takes each knot as often as it is repeated, for {@code knots.length − degree − 1} control points. */
    public Knots(int degree, double[] knots) {
        this.degree = degree;
        this.knots = knots.clone();
        this.count = knots.length - degree - 1;
        if (degree < 1 || count <= degree || !(knots[count] > knots[degree])) {
            throw new IllegalArgumentException("a spline has too few knots for its degree");
        }
        for (int i = 1; i < knots.length; i++) {
            if (knots[i] < knots[i - 1]) {
                throw new IllegalArgumentException("a spline's knots do not rise");
            }
        }
    }

    /** Returns the basis with knots at whole numbers that starts and ends at its outer control points. */
    public static Knots clamped(int degree, int controlPoints) {
        double[] knots = new double[controlPoints + degree + 1];
        Arrays.setAll(knots, i -> Math.max(0, Math.min(i, controlPoints) - degree));
        return new Knots(degree, knots);
    }

    /** Returns the basis of Bézier pieces that meet at whole numbers. */
    public static Knots bezier(int degree, int controlPoints) {
        double[] knots = new double[controlPoints + degree + 1];
        for (int i = 1; i < knots.length; i++) {
            int piece = (Math.min(i, controlPoints) - 1) / degree;
            knots[i] = piece;
        }
        return new Knots(degree, knots);
    }

    /** Returns the basis whose knots are all one apart. */
    public static Knots uniform(int degree, int controlPoints) {
        double[] knots = new double[controlPoints + degree + 1];
        Arrays.setAll(knots, i -> i - degree);
        return new Knots(degree, knots);
    }

    int degree() {
        return degree;
    }

    int controlPoints() {
        return count;
    }

    Span span() {
        int pieces = 0;
        for (int i = degree; i < count; i++) {
            pieces += knots[i + 1] > knots[i] ? 1 : 0;
        }
        int steps = Math.max(Math.min(degree, FEWEST_STEPS), (FEWEST_STEPS + pieces - 1) / pieces);
        double[] stations = new double[pieces * steps + 1];
        int next = 0;
        for (int i = degree; i < count; i++) {
            for (int step = 0; step < steps && knots[i + 1] > knots[i]; step++) {
                stations[next++] = knots[i] + (knots[i + 1] - knots[i]) * step / steps;
            }
        }
        stations[next] = knots[count];
        return new Span(stations, false);
    }

    /** Fills in the {@code degree + 1} functions that are not zero at t, and returns the index of the first. */
    int evaluate(double t, double[] values, double[] slopes) {
        int piece = pieceAt(t);
        values[0] = 1;
        for (int order = 1; order <= degree; order++) {
            double carried = 0;
            double previous = 0;
            for (int i = 0; i < order; i++) {
                double high = knots[piece + i + 1];
                double low = knots[piece + i + 1 - order];
                double share = values[i] / (high - low);
                values[i] = carried + (high - t) * share;
                slopes[i] = order * (previous - share);
                carried = (t - low) * share;
                previous = share;
            }
            values[order] = carried;
            slopes[order] = order * previous;
        }
        return piece - degree;
    }

    private int pieceAt(double t) {
        int low = degree;
        int high = count;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            boolean beyond = t >= knots[middle] ? knots[middle] < knots[count] : knots[middle] == knots[degree];
            if (beyond) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
