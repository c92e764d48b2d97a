package org.articula.cone;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.ojalgo.array.ArrayR064;
import org.ojalgo.matrix.store.RawStore;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;

/**
 * Separates rows with ojAlgo's simplex: minimise t subject to {@code |Aᵀλ| ≤ t}, {@code Σλ ≥ 1}, {@code λ ≥ 0}.
 *
 * <p>It is feasible and bounded whatever the rows. The solution is the forces, and the multipliers are the motion.
 */
final class BalanceLp {
    /** Far more pivots than the simplex needs, so that a cycle ends the same way on every machine. */
    private static final int PIVOTS_PER_CONSTRAINT = 200;

    private BalanceLp() {}

    /** Returns what the primal or the dual simplex proposes, or nothing if it failed. */
    static Optional<Separation> solve(double[][] rows, boolean dual) {
        int width = rows[0].length;
        Optimisation.Options options = new Optimisation.Options();
        options.iterations_abort = PIVOTS_PER_CONSTRAINT * (2 * width + 1);
        options.linear(dual ? new LinearSolver.Configuration().dual() : new LinearSolver.Configuration().primal());
        Optimisation.Result result = pose(rows, width).build(options).solve();
        if (!result.getState().isOptimal()) {
            return Optional.empty();
        }
        double[] weights = new double[rows.length];
        Arrays.setAll(weights, result::doubleValue);
        double[] motion = new double[width];
        result.getDualSolution()
                .map(Supplier::get)
                .ifPresent(prices -> Arrays.setAll(
                        motion, j -> Math.abs(prices.doubleValue(j)) - Math.abs(prices.doubleValue(width + j))));
        return Optional.of(Separation.measure(rows, motion, weights));
    }

    private static LinearSolver.Builder pose(double[][] rows, int width) {
        int bound = rows.length;
        double[][] limits = new double[2 * width + 1][bound + 1];
        for (int j = 0; j < width; j++) {
            for (int i = 0; i < rows.length; i++) {
                limits[j][i] = rows[i][j];
                limits[width + j][i] = -rows[i][j];
            }
            limits[j][bound] = -1;
            limits[width + j][bound] = -1;
        }
        double[] cost = new double[bound + 1];
        cost[bound] = 1;
        Arrays.fill(limits[2 * width], 0, bound, -1);
        double[] right = new double[limits.length];
        right[2 * width] = -1;
        return LinearSolver.newBuilder(cost).inequalities(RawStore.wrap(limits), ArrayR064.wrap(right));
    }
}
