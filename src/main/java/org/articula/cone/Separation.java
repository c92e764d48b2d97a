package org.articula.cone;

import java.util.Arrays;
import org.articula.linear.NonNegativeLeastSquares;
import org.articula.linear.Vectors;

/**
 * The two certificates of Gordan's alternative for some inequalities: either a motion opens them all, or forces on some of them balance.
 *
 * <p>A solver only proposes the two vectors. What they prove is measured here, from the rows.
 *
 * @param forces a weight ≥ 0 for each row; they sum to 1
 * @param margin the least that the motion, scaled to unit length, opens a row
 * @param imbalance the largest component of what the forces leave unbalanced
 */
record Separation(double[] motion, double[] forces, double margin, double imbalance) {
    static Separation measure(double[][] rows, double[] motion, double[] weights) {
        double total = 0;
        for (double weight : weights) {
            total += Math.max(0, weight);
        }
        double[] forces = new double[rows.length];
        double margin = Double.POSITIVE_INFINITY;
        double speed = Vectors.norm(motion);
        for (int i = 0; i < rows.length; i++) {
            forces[i] = Math.max(0, weights[i]) / total;
            margin = Math.min(margin, speed > 0 ? Vectors.dot(rows[i], motion) / speed : 0);
        }
        double imbalance = 0;
        for (double component : Vectors.combine(rows, forces, motion.length)) {
            imbalance = Math.max(imbalance, Math.abs(component));
        }
        return new Separation(motion, forces, margin, imbalance);
    }

    /** Takes the point of the rows' convex hull that is nearest to zero: it is zero, or it is the best motion. */
    static Separation byNearestPoint(double[][] rows) {
        int width = rows[0].length;
        double[][] lifted = new double[rows.length][];
        for (int i = 0; i < rows.length; i++) {
            lifted[i] = Arrays.copyOf(rows[i], width + 1);
            lifted[i][width] = 1;
        }
        double[] target = new double[width + 1];
        target[width] = 1;
        double[] weights = NonNegativeLeastSquares.solve(lifted, target);
        return measure(rows, Vectors.combine(rows, weights, width), weights);
    }

    boolean opens(double noise) {
        return margin > noise;
    }

    boolean balances(double noise) {
        return imbalance <= noise;
    }
}
