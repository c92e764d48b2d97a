package org.articula.sparse;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.articula.diagnostics.Progress;
import org.articula.geometry.Twist;
import org.articula.linear.Vectors;
import org.articula.screw.ScrewFrame;

/**
 * Sorts a large set of inequalities without an LP, by Newton steps on {@code ½‖J_E x‖² + ½‖(1 − J_I x)₊‖²}.
 *
 * <p>What the rows of I fall short of 1 is a set of forces. Where they balance, the rows that carry them are closed; where they vanish, x opens every row. Both are checked on the rows, and the search may end with neither.
 */
public final class LiftSearch {
    private static final int MOST_STEPS = 100;
    private static final int BISECTIONS = 50;
    /** A closed row falls short by about 1. Far less may be the pull of the damping, or there to cancel noise. */
    private static final double LEAST_FORCE = 0.05;

    /** The least rate at which a finding opens its rows. */
    public static final double LEAST_OPENING = 0.5;

    private final List<Tie> inequalities;
    private final ScrewFrame[] frames;
    private final SparseRows rows;
    private final int inequalityCount;
    private final double noise;
    private final double[] unknowns;

    /**
     * What a search proved.
     *
     * @param closed the inequalities, counted through the ties in order, that no motion opens; there may be more
     * @param opening a motion of each node that keeps the equalities and opens every inequality
     */
    public record Finding(BitSet closed, Optional<Twist[]> opening) {}

    private LiftSearch(int nodeCount, List<Tie> equalities, List<Tie> inequalities, double noise) {
        List<Tie> all =
                Stream.concat(inequalities.stream(), equalities.stream()).toList();
        this.inequalities = inequalities;
        this.noise = noise;
        frames = Tie.nodeFrames(nodeCount, all, Tie.frameOf(all));
        rows = new SparseRows(all, frames);
        inequalityCount =
                inequalities.stream().mapToInt(tie -> tie.rows().length).sum();
        unknowns = new double[rows.width()];
    }

    /** Searches with node 0 held still. */
    public static Finding run(int nodeCount, List<Tie> equalities, List<Tie> inequalities, double noise) {
        return new LiftSearch(nodeCount, equalities, inequalities, noise).run();
    }

    private Finding run() {
        NormalEquations equations = new NormalEquations(rows);
        for (int step = 0; step < MOST_STEPS; step++) {
            Progress.stopIfInterrupted();
            double[] rates = rows.times(unknowns);
            double[] forces = new double[rates.length];
            double[] imbalance = new double[unknowns.length];
            for (int row = 0; row < rates.length; row++) {
                forces[row] = force(row, rates[row]);
                rows.addTo(imbalance, forces[row], row);
            }
            Finding finding = new Finding(closedBy(forces, imbalance), opening(rates));
            if (!finding.closed().isEmpty() || finding.opening().isPresent()) {
                return finding;
            }
            Vectors.addTo(imbalance, -NormalEquations.DAMPING, unknowns);
            int[] loaded = IntStream.range(0, rates.length)
                    .filter(row -> row >= inequalityCount || forces[row] > 0)
                    .toArray();
            double[] direction = equations.solve(loaded, imbalance);
            if (!(Vectors.dot(direction, imbalance) > 0)) {
                break;
            }
            Vectors.addTo(unknowns, stepLength(rates, direction), direction);
        }
        return new Finding(new BitSet(), Optional.empty());
    }

    private double force(int row, double rate) {
        return row < inequalityCount ? Math.max(0, 1 - rate) : -rate;
    }

    private BitSet closedBy(double[] forces, double[] imbalance) {
        BitSet closed = new BitSet();
        if (Vectors.norm(imbalance) <= noise * Vectors.norm(Arrays.copyOf(forces, inequalityCount)) * LEAST_FORCE) {
            for (int row = 0; row < inequalityCount; row++) {
                closed.set(row, forces[row] >= LEAST_FORCE);
            }
        }
        return closed;
    }

    private Optional<Twist[]> opening(double[] rates) {
        for (int row = 0; row < rates.length; row++) {
            if (!(row < inequalityCount ? rates[row] >= LEAST_OPENING : Math.abs(rates[row]) <= noise)) {
                return Optional.empty();
            }
        }
        Twist[] motion = new Twist[frames.length];
        Arrays.setAll(motion, node -> frames[node].twist(unknowns, ScrewFrame.WIDTH * node));
        // A slide so fast that noise in the normal would open the row proves nothing.
        boolean beyondNoise = inequalities.stream()
                .allMatch(tie -> noise
                                * Vectors.norm(
                                        tie.frame().coordinates(motion[tie.nodes()[0]].minus(motion[tie.nodes()[1]])))
                        < LEAST_OPENING);
        return beyondNoise ? Optional.of(motion) : Optional.empty();
    }

    /** Finds the least of the convex objective along a direction, no further than the full Newton step. */
    private double stepLength(double[] rates, double[] direction) {
        double[] changes = rows.times(direction);
        double dampingSlope = NormalEquations.DAMPING * Vectors.dot(unknowns, direction);
        double dampingCurvature = NormalEquations.DAMPING * Vectors.dot(direction, direction);
        double low = 0;
        double high = 1;
        for (int i = 0; i < BISECTIONS && low < high; i++) {
            double length = i == 0 ? high : (low + high) / 2;
            double slope = dampingSlope + length * dampingCurvature;
            for (int row = 0; row < rates.length; row++) {
                slope -= changes[row] * force(row, rates[row] + length * changes[row]);
            }
            if (slope > 0) {
                high = length;
            } else {
                low = length;
            }
        }
        return high;
    }
}
