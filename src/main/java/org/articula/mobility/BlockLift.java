package org.articula.mobility;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.articula.cone.Closure;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Twist;
import org.articula.linear.RowBasis;
import org.articula.linear.Vectors;
import org.articula.screw.ScrewFrame;
import org.articula.sparse.LiftSearch;
import org.articula.sparse.NullSpace;
import org.articula.sparse.Tie;

/** Finds which facets of a block its loops hold shut, and so the space that its non-penetrating motions fill. */
public final class BlockLift {
    /** Up to this many freedoms a dense LP is quick; beyond, the sparse search goes first. */
    private static final int SMALL = 36;
    /** Beyond this many the dense LP would not finish in useful time. */
    private static final int HOPELESS = 600;

    private static final int WIDTH = ScrewFrame.WIDTH;

    private final int bodyCount;
    private final Tolerance tolerance;
    private final ScrewFrame whole;
    private final double noise;
    private final List<Tie> held;
    private List<Tie> facets;

    /**
     * What a block can do.
     *
     * @param dimension of the cone of its motions
     * @param opening by place, a motion that opens every facet that can open
     * @param leastOpening a rate that the opening exceeds on just those facets
     * @param doubtful whether a decision was close, or some facets could not be proved open
     */
    public record Result(int dimension, Twist[] opening, double leastOpening, boolean doubtful) {}

    private BlockLift(int bodyCount, List<Tie> equalities, List<Tie> facets, Tolerance tolerance) {
        this.bodyCount = bodyCount;
        this.tolerance = tolerance;
        this.facets = facets;
        held = new ArrayList<>(equalities);
        whole = Tie.frameOf(equalities);
        noise = facets.stream()
                .mapToDouble(tie -> tie.frame().noise(tolerance))
                .max()
                .orElse(tolerance.angle());
    }

    /** Solves ties between the places of a block. Each facet tie has two nodes. */
    public static Result solve(int bodyCount, List<Tie> equalities, List<Tie> facets, Tolerance tolerance) {
        return new BlockLift(bodyCount, equalities, facets, tolerance).solve();
    }

    private Result solve() {
        while (true) {
            NullSpace space = NullSpace.of(bodyCount, held, whole, tolerance);
            boolean doubtful = !space.doubtfulNodes().isEmpty();
            facets = facets.stream()
                    .filter(tie -> space.rigidGroupOf(tie.nodes()[0]) != space.rigidGroupOf(tie.nodes()[1]))
                    .toList();
            if (facets.isEmpty() || space.dimension() == 0) {
                return atRest(space, doubtful);
            }
            if (space.dimension() <= SMALL) {
                return byLp(space, doubtful);
            }
            LiftSearch.Finding finding = LiftSearch.run(bodyCount, held, facets, noise);
            if (finding.opening().isPresent()) {
                return new Result(space.dimension(), finding.opening().get(), LiftSearch.LEAST_OPENING / 2, doubtful);
            }
            if (finding.closed().isEmpty()) {
                return space.dimension() <= HOPELESS ? byLp(space, doubtful) : atRest(space, true);
            }
            close(finding.closed());
        }
    }

    private static Result atRest(NullSpace space, boolean doubtful) {
        return new Result(
                space.dimension(), space.motion(new double[space.dimension()]), Double.POSITIVE_INFINITY, doubtful);
    }

    private void close(BitSet closed) {
        List<Tie> open = new ArrayList<>();
        int index = 0;
        for (Tie tie : facets) {
            List<double[]> shut = new ArrayList<>();
            List<double[]> left = new ArrayList<>();
            for (double[] row : tie.rows()) {
                (closed.get(index++) ? shut : left).add(Arrays.copyOf(row, WIDTH));
            }
            RowBasis span = RowBasis.of(shut.toArray(new double[0][]), WIDTH, noise);
            if (span.rank() > 0) {
                held.add(Tie.balanced(tie.nodes(), tie.frame(), span.vectors()));
            }
            left.removeIf(row -> Vectors.norm(span.remainderOf(row)) <= noise);
            if (!left.isEmpty()) {
                open.add(Tie.balanced(tie.nodes(), tie.frame(), left.toArray(new double[0][])));
            }
        }
        facets = open;
    }

    /** Hands the facets to the LP, over an orthonormal basis of what their pairs can do. */
    private Result byLp(NullSpace space, boolean doubtful) {
        int length = WIDTH * facets.size();
        // Each row is a freedom's motion at every facet, followed by the freedom itself, so that a basis remembers how
        // it was mixed.
        double[][] freedoms = new double[space.dimension()][length + space.dimension()];
        for (int k = 0; k < freedoms.length; k++) {
            Twist[] motion = space.motionOf(k);
            for (int f = 0; f < facets.size(); f++) {
                System.arraycopy(relative(facets.get(f), motion), 0, freedoms[k], WIDTH * f, WIDTH);
            }
            freedoms[k][length + k] = 1;
            double fastest = Stream.concat(held.stream(), facets.stream())
                    .mapToDouble(tie -> Vectors.norm(relative(tie, motion)))
                    .max()
                    .orElseThrow();
            freedoms[k] = Vectors.scaled(freedoms[k], 1 / fastest);
        }
        double[][] basis = orthonormalInLeading(freedoms, length);
        List<double[]> rows = new ArrayList<>();
        for (int f = 0; f < facets.size(); f++) {
            int offset = WIDTH * f;
            double[][] local = Arrays.stream(basis)
                    .map(vector -> Arrays.copyOfRange(vector, offset, offset + WIDTH))
                    .toArray(double[][]::new);
            for (double[] row : facets.get(f).rows()) {
                rows.add(Vectors.times(local, row));
            }
        }
        Closure closure = Closure.find(
                new double[0][], rows.toArray(new double[0][]), basis.length, noise, Closure.Method.PRIMAL_SIMPLEX);
        double[] opening = Vectors.combine(basis, closure.opening(), length + space.dimension());
        return new Result(
                space.dimension() - closure.held().rank(),
                space.motion(Arrays.copyOfRange(opening, length, opening.length)),
                closure.open().isEmpty() ? Double.POSITIVE_INFINITY : noise * Vectors.norm(closure.opening()),
                doubtful || closure.doubtful());
    }

    /** Gram-Schmidt that measures only the leading columns, and drops the rows that vanish there. */
    private double[][] orthonormalInLeading(double[][] rows, int leading) {
        List<double[]> left = new ArrayList<>(Arrays.asList(rows));
        List<double[]> basis = new ArrayList<>();
        while (!left.isEmpty()) {
            double[] pivot =
                    Collections.max(left, Comparator.comparingDouble(row -> Vectors.norm(Arrays.copyOf(row, leading))));
            double length = Vectors.norm(Arrays.copyOf(pivot, leading));
            if (length <= noise) {
                break;
            }
            left.remove(pivot);
            double[] unit = Vectors.scaled(pivot, 1 / length);
            double[] head = Arrays.copyOf(unit, leading);
            left.forEach(row -> Vectors.addTo(row, -Vectors.dot(head, row), unit));
            basis.add(unit);
        }
        return basis.toArray(new double[0][]);
    }

    private static double[] relative(Tie tie, Twist[] motion) {
        return tie.frame().coordinates(motion[tie.nodes()[0]].minus(motion[tie.nodes()[1]]));
    }
}
