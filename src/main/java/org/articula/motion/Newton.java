package org.articula.motion;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.articula.diagnostics.Progress;
import org.articula.linear.Vectors;

/**
 * Damped Newton steps: each minimises {@code |errors + J step|² + damping² |step's coordinates|²}. That copes with
 * equations that repeat each other and with freedoms that none holds, and of all steps prefers the shortest.
 */
final class Newton {
    /**
     * The squared damping per unit of error. Damping that shrinks with the error keeps convergence quadratic where the
     * rank is short, and keeps noise in redundant equations from pushing free parts about.
     */
    private static final double DAMPING_PER_ERROR = 0.01;

    /** The damping of a rank decision, in units of the noise: slopes well below it count as zero. */
    private static final double RANK_DAMPING = 10;

    /** The most that a rank decision may damp, so that a coarse tolerance does not hide real slopes. */
    static final double MOST_RANK_DAMPING = 0.01;

    /** A step that leaves more than this share of the error has met noise, or there is no solution near. */
    private static final double STALLED = 0.9;

    /** Next to a singular pose a good step can raise the error, and only the one after it shows the gain. */
    private static final int MOST_STALLS = 2;

    /** A factor is used again while each step leaves less than this share of the error. */
    private static final double BRISK = 0.02;

    /** Beyond about a radian the Jacobian says nothing of a turn. */
    private static final double LONGEST_TURN = 1;

    /** A search gives up when a step gains less than this share of the error, or needs this much more damping. */
    private static final double LEAST_GAIN = 1e-4;

    private static final double MOST_EXTRA_DAMPING = 1e4;

    /** A double root gains a factor of 4 in each step, and so reaches rounding in about 25. */
    private static final int MOST_CORRECTIONS = 40;

    private static final int MOST_SEARCH_STEPS = 200;
    private static final int MOST_REFINEMENTS = 30;

    private final Chart chart;
    private final Kinematics kinematics;
    private final Fronts fronts;

    Newton(Chart chart) {
        this.chart = chart;
        kinematics = chart.kinematics();
        List<int[]> cliques = new ArrayList<>();
        chart.edges().forEach(edge -> cliques.add(new int[] {edge.first(), edge.second()}));
        kinematics.equations().forEach(equation -> cliques.add(equation.bodies()));
        fronts = new Fronts(kinematics.bodyCount(), cliques);
    }

    Chart chart() {
        return chart;
    }

    /** See {@link Fronts#work}. */
    double work() {
        return fronts.work();
    }

    /** Returns the damping that lies between the slopes made by noise and the real ones. */
    double rankDamping() {
        return Math.min(RANK_DAMPING * kinematics.noise(), MOST_RANK_DAMPING);
    }

    SparseQr factor(Linearization linear, double damping) {
        Progress.stopIfInterrupted();
        List<Row> rows = new ArrayList<>(linear.rows());
        rows.addAll(chart.rows(linear.at(), damping));
        return new SparseQr(fronts, rows);
    }

    /** Returns the step nearest to a given one that changes the equations as wanted, with the damping's bias removed. */
    static double[] refine(Linearization linear, SparseQr factor, double[] wanted, double[] from) {
        double[] step = from;
        double[] miss = linear.miss(wanted, step);
        for (int i = 0; i < MOST_REFINEMENTS; i++) {
            double before = Vectors.norm(miss);
            step = Vectors.plus(step, 1, i == 0 ? factor.leastSquares(miss) : factor.solve(linear.combine(miss)));
            miss = linear.miss(wanted, step);
            if (!(Vectors.norm(miss) < STALLED * before)) {
                break;
            }
        }
        return step;
    }

    /** Returns the part of a step that keeps the equations to first order. */
    static double[] freePart(Linearization linear, SparseQr factor, double[] step) {
        return refine(linear, factor, new double[linear.errors().length], step);
    }

    /** Returns the solution next to a configuration that is nearly one, or as near as the errors will go. */
    Linearization correct(Configuration guess, double time) {
        return correct(guess, time, () -> true);
    }

    /** Does the same, but asks before each factorisation and gives up if it is refused. */
    Linearization correct(Configuration guess, double time, BooleanSupplier mayFactor) {
        Linearization now = kinematics.linearize(guess, time);
        Linearization best = now;
        double rounding = kinematics.rounding(guess);
        SparseQr factor = null;
        for (int i = 0, stalls = 0; i < MOST_CORRECTIONS && stalls < MOST_STALLS && best.worstError() > rounding; i++) {
            if (factor == null) {
                if (!mayFactor.getAsBoolean()) {
                    break;
                }
                factor = factor(now, Math.sqrt(DAMPING_PER_ERROR * best.worstError()));
                stalls++;
            }
            now = step(now, factor, time);
            double left = Vectors.norm(now.errors()) / Vectors.norm(best.errors());
            if (left < STALLED) {
                best = now;
                stalls = 0;
            }
            factor = left < BRISK ? factor : null;
        }
        return best;
    }

    /** Returns a solution, or a local minimum of the errors, from a start that may be far from either. */
    Linearization search(Configuration start) {
        Linearization now = kinematics.linearize(start, 0);
        double extra = 1;
        for (int i = 0; i < MOST_SEARCH_STEPS && extra < MOST_EXTRA_DAMPING; i++) {
            if (now.worstError() <= kinematics.noise()) {
                return correct(now.at(), 0);
            }
            double damping = extra * Math.sqrt(DAMPING_PER_ERROR * Math.min(1, now.worstError()));
            Linearization next = step(now, factor(now, damping), 0);
            double gain = 1 - Vectors.norm(next.errors()) / Vectors.norm(now.errors());
            if (!(gain > 0)) {
                extra *= 3;
            } else if (gain < LEAST_GAIN) {
                return next;
            } else {
                now = next;
                extra = Math.max(1, extra / 2);
            }
        }
        return now;
    }

    /** Takes one step with a factor, shortened if it would turn any pair too far. */
    Linearization step(Linearization now, SparseQr factor, double time) {
        double[] step = factor.solve(now.combine(Vectors.scaled(now.errors(), -1)));
        if (!Double.isFinite(Vectors.norm(step))) {
            return now;
        }
        double turn = Math.max(LONGEST_TURN, Chart.longest(chart.coordinates(now.at(), step), Chart.TURN));
        return kinematics.linearize(chart.moved(now.at(), Vectors.scaled(step, LONGEST_TURN / turn)), time);
    }
}
