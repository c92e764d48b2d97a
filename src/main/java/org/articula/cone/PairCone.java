package org.articula.cone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Twist;
import org.articula.linear.RowBasis;
import org.articula.linear.Vectors;
import org.articula.model.Assembly;
import org.articula.model.Constraint;
import org.articula.screw.ScrewFrame;
import org.articula.screw.TwistSpace;

/**
 * The motions that one pair allows, reduced to at most six equalities and the facets that can open.
 *
 * @param free the motions that keep every contact closed
 * @param span the space that all non-penetrating motions fill; it contains {@code free}
 * @param facets distinct rows that can open, within {@code span} and orthogonal to {@code free}
 * @param opening a motion that opens every facet
 */
public record PairCone(
        List<Constraint> constraints,
        TwistSpace free,
        TwistSpace span,
        double[][] facets,
        Twist opening,
        boolean doubtful) {
    /** Far above any force that is there only to cancel noise. */
    private static final double LEAST_EVEN_FORCE = 0.25;

    /** Solves the constraints between two parts. */
    public static PairCone of(List<Constraint> constraints, Assembly assembly) {
        PairRows sketch = PairRows.sketch(constraints, assembly);
        PairCone cone = of(constraints, sketch, assembly.tolerance());
        // If some of the rows already close every row of their span, the rest can add nothing.
        PairRows full = cone.oneSidedDof() == 0 && !cone.doubtful() ? sketch : sketch.inFull();
        return full.equals(sketch) ? cone : of(constraints, full, assembly.tolerance());
    }

    private static PairCone of(List<Constraint> constraints, PairRows rows, Tolerance tolerance) {
        ScrewFrame frame = rows.frame();
        double noise = frame.noise(tolerance);
        double[][] equalities = rows.equalities();
        double[][] inequalities = rows.inequalities();
        RowBasis all = RowBasis.of(Vectors.stacked(equalities, inequalities), ScrewFrame.WIDTH, noise);
        TwistSpace free = TwistSpace.of(frame, all.complement(), tolerance);
        if (!all.doubtful() && balancesEvenly(inequalities, equalities, all)) {
            return new PairCone(constraints, free, free, new double[0][], Twist.ZERO, false);
        }
        Closure closure = Closure.find(equalities, inequalities, ScrewFrame.WIDTH, noise, Closure.Method.NEAREST_POINT);
        boolean doubtful = all.doubtful() || closure.doubtful();
        if (closure.open().isEmpty() || closure.held().rank() >= all.rank()) {
            return new PairCone(constraints, free, free, new double[0][], Twist.ZERO, doubtful);
        }
        TwistSpace span = TwistSpace.of(frame, closure.held().complement(), tolerance);
        RowBasis held = span.basis().complement();
        List<double[]> open = closure.open().stream()
                .mapToObj(i -> free.basis().remainderOf(held.remainderOf(inequalities[i])))
                .toList();
        return new PairCone(
                constraints, free, span, distinct(open, noise), frame.twist(closure.opening(), 0), doubtful);
    }

    /**
     * Tries the balancing forces nearest to a push of 1 at every contact. If none is small they prove all rows closed in one step, as they do for most bores and shoulders.
     */
    private static boolean balancesEvenly(double[][] inequalities, double[][] equalities, RowBasis span) {
        double[][] rows = Vectors.stacked(inequalities, equalities);
        double[][] columns = new double[span.rank()][];
        Arrays.setAll(columns, j -> Vectors.times(rows, span.vectors()[j]));
        double[] even = new double[rows.length];
        Arrays.fill(even, 0, inequalities.length, 1);
        double[] forces = RowBasis.ofIndependent(columns, rows.length).remainderOf(even);
        for (int i = 0; i < inequalities.length; i++) {
            if (!(forces[i] >= LEAST_EVEN_FORCE)) {
                return false;
            }
        }
        return true;
    }

    /** Keeps one row of each direction: the longest, in which noise counts least. */
    private static double[][] distinct(List<double[]> rows, double noise) {
        List<double[]> kept = new ArrayList<>();
        List<double[]> directions = new ArrayList<>();
        for (double[] row : rows.stream()
                .sorted(Comparator.comparingDouble(row -> -Vectors.dot(row, row)))
                .toList()) {
            double[] direction = Vectors.scaled(row, 1 / Vectors.norm(row));
            if (directions.stream().allMatch(other -> Vectors.dot(other, direction) < 1 - noise * noise / 2)) {
                directions.add(direction);
                kept.add(row);
            }
        }
        return kept.toArray(new double[0][]);
    }

    public String first() {
        return constraints.get(0).first();
    }

    public String second() {
        return constraints.get(0).second();
    }

    public ScrewFrame frame() {
        return free.frame();
    }

    public int oneSidedDof() {
        return span.dimension() - free.dimension();
    }
}
