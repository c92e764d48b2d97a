package org.articula.linear;

import org.articula.diagnostics.Progress;

/** Finds weights ≥ 0 whose combination of some vectors comes nearest to a target, by Lawson and Hanson's active sets. */
public final class NonNegativeLeastSquares {
    /** A vector that leans less than this towards what is left of the target cannot bring it nearer. */
    private static final double LEAST_GAIN = 1e-14;
    /** The method ends by itself in exact arithmetic; this bounds a cycle that rounding could start. */
    private static final int STEPS_PER_DIMENSION = 30;

    private final double[][] vectors;
    private final double[] target;
    private final double[] weights;
    private final int[] active;
    private final double goal;
    // Gram-Schmidt of the active vectors, which is kept for as many of the first as have not changed.
    private final double[][] orthogonal;
    private final double[][] shares;
    private final double[] squares;
    private int orthogonalCount;
    private int activeCount;

    private NonNegativeLeastSquares(double[][] vectors, double[] target, double goal) {
        this.goal = goal;
        orthogonal = new double[target.length + 1][];
        shares = new double[target.length + 1][];
        squares = new double[target.length + 1];
        this.vectors = vectors;
        this.target = target;
        weights = new double[vectors.length];
        active = new int[target.length];
    }

    /** Returns one weight for each vector. Vectors and target should be of about unit length; callers check the fit. */
    public static double[] solve(double[][] vectors, double[] target) {
        return solve(vectors, target, 0);
    }

    /** Does the same, but stops once it is within a distance of the target. */
    public static double[] solve(double[][] vectors, double[] target, double goal) {
        NonNegativeLeastSquares problem = new NonNegativeLeastSquares(vectors, target, goal);
        for (int step = 0; step < STEPS_PER_DIMENSION * target.length; step++) {
            Progress.stopIfInterrupted();
            if (!problem.improve()) {
                break;
            }
        }
        return problem.weights;
    }

    private boolean improve() {
        double[] shortfall = target.clone();
        for (int k = 0; k < activeCount; k++) {
            Vectors.addTo(shortfall, -weights[active[k]], vectors[active[k]]);
        }
        int entering = -1;
        double most = LEAST_GAIN;
        for (int i = 0; i < vectors.length; i++) {
            double gain = weights[i] > 0 ? 0 : Vectors.dot(vectors[i], shortfall);
            if (gain > most) {
                most = gain;
                entering = i;
            }
        }
        if (entering < 0 || Vectors.norm(shortfall) <= goal || activeCount == active.length) {
            return false;
        }
        active[activeCount++] = entering;
        double[] fit = fit();
        if (!(fit[activeCount - 1] > 0 && Double.isFinite(fit[activeCount - 1]))) {
            return false;
        }
        while (!stepTowards(fit)) {
            fit = fit();
        }
        return true;
    }

    /** Moves the weights towards a fit until one reaches zero, and says whether they got all the way. */
    private boolean stepTowards(double[] fit) {
        double share = 1;
        int leaving = -1;
        for (int k = 0; k < activeCount; k++) {
            double weight = weights[active[k]];
            if (fit[k] <= 0 && weight / (weight - fit[k]) <= share) {
                share = weight / (weight - fit[k]);
                leaving = k;
            }
        }
        int kept = 0;
        for (int k = 0; k < activeCount; k++) {
            int i = active[k];
            weights[i] = k == leaving ? 0 : Math.max(0, weights[i] + share * (fit[k] - weights[i]));
            if (weights[i] > 0) {
                active[kept++] = i;
            } else {
                orthogonalCount = Math.min(orthogonalCount, k);
            }
        }
        activeCount = kept;
        return leaving < 0;
    }

    /** Solves the unconstrained problem on the active vectors by modified Gram-Schmidt. */
    private double[] fit() {
        for (int k = orthogonalCount; k <= activeCount; k++) {
            shares[k] = new double[k];
            orthogonal[k] = (k < activeCount ? vectors[active[k]] : target).clone();
            for (int j = 0; j < k; j++) {
                shares[k][j] = Vectors.dot(orthogonal[k], orthogonal[j]) / squares[j];
                Vectors.addTo(orthogonal[k], -shares[k][j], orthogonal[j]);
            }
            squares[k] = Vectors.dot(orthogonal[k], orthogonal[k]);
        }
        orthogonalCount = activeCount;
        double[] fit = shares[activeCount];
        for (int k = activeCount - 1; k > 0; k--) {
            for (int j = 0; j < k; j++) {
                fit[j] -= fit[k] * shares[k][j];
            }
        }
        return fit;
    }
}
