package org.articula.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.articula.linear.Vectors;

/**
 * The triangular factor {@code R} of rows of full column rank, found by Givens rotations front by front. Forming {@code
 * AᵀA} instead would lose the soft directions of a long mechanism to rounding.
 */
final class SparseQr {
    private final Fronts fronts;
    private final List<Row> rows;

    /** For each front, the six rows of R that belong to its first body. */
    private final double[][][] factor;

    SparseQr(Fronts fronts, List<Row> rows) {
        this.fronts = fronts;
        this.rows = rows;
        factor = new double[fronts.count()][][];
        List<List<Row>> waiting = new ArrayList<>();
        for (int front = 0; front <= fronts.count(); front++) {
            waiting.add(new ArrayList<>());
        }
        rows.forEach(row -> waiting.get(fronts.firstWith(row.bodies())).add(row));
        int[] columnOf = new int[fronts.count() + 1];
        for (int front = 0; front < fronts.count(); front++) {
            int[] bodies = fronts.bodies(front);
            double[][] triangle = triangle(bodies, waiting.set(front, List.of()), columnOf);
            factor[front] = Arrays.copyOf(triangle, Row.WIDTH);
            int[] left = Arrays.copyOfRange(bodies, 1, bodies.length);
            List<Row> next = waiting.get(fronts.firstWith(left));
            for (int i = Row.WIDTH; i < triangle.length; i++) {
                if (triangle[i] != null) {
                    next.add(new Row(left, Arrays.copyOfRange(triangle[i], Row.WIDTH, triangle.length)));
                }
            }
        }
    }

    private static double[][] triangle(int[] bodies, List<Row> rows, int[] columnOf) {
        for (int i = 0; i < bodies.length; i++) {
            columnOf[bodies[i]] = Row.WIDTH * i;
        }
        double[][] triangle = new double[Row.WIDTH * bodies.length][];
        for (Row row : rows) {
            double[] dense = new double[triangle.length];
            for (int i = 0; i < row.bodies().length; i++) {
                int body = row.bodies()[i];
                for (int k = 0; body > 0 && k < Row.WIDTH; k++) {
                    dense[columnOf[body] + k] += row.coefficients()[Row.WIDTH * i + k];
                }
            }
            rotateInto(triangle, dense);
        }
        return triangle;
    }

    private static void rotateInto(double[][] triangle, double[] row) {
        for (int j = 0; j < row.length; j++) {
            if (row[j] * row[j] < Double.MIN_NORMAL) {
                continue;
            }
            double[] pivot = triangle[j];
            if (pivot == null) {
                triangle[j] = row;
                return;
            }
            double scale = 1 / Math.sqrt(pivot[j] * pivot[j] + row[j] * row[j]);
            double cosine = pivot[j] * scale;
            double sine = row[j] * scale;
            for (int k = j; k < row.length; k++) {
                double above = pivot[k];
                pivot[k] = cosine * above + sine * row[k];
                row[k] = cosine * row[k] - sine * above;
            }
            row[j] = 0;
        }
    }

    /**
     * Returns the step that brings the first rows nearest to the given values and the rest nearest to 0. It takes a second
     * pass, since the first magnifies rounding by the inverse square of the softest row.
     */
    double[] leastSquares(double[] values) {
        double[] step = new double[Row.WIDTH * (fronts.count() + 1)];
        for (int pass = 0; pass < 2; pass++) {
            double[] descent = new double[step.length];
            for (int i = 0; i < rows.size(); i++) {
                rows.get(i)
                        .addTo(
                                descent,
                                (i < values.length ? values[i] : 0)
                                        - rows.get(i).dot(step));
            }
            Vectors.addTo(step, 1, solve(descent));
        }
        return step;
    }

    /** Returns the step {@code x} with {@code RᵀR x = g}. */
    double[] solve(double[] g) {
        double[] x = g.clone();
        Arrays.fill(x, 0, Row.WIDTH, 0);
        for (int front = 0; front < factor.length; front++) {
            int[] bodies = fronts.bodies(front);
            for (int i = 0; i < Row.WIDTH; i++) {
                double[] row = factor[front][i];
                double value = x[index(bodies, i)] / row[i];
                x[index(bodies, i)] = value;
                for (int k = i + 1; k < row.length; k++) {
                    x[index(bodies, k)] -= row[k] * value;
                }
            }
        }
        for (int front = factor.length - 1; front >= 0; front--) {
            int[] bodies = fronts.bodies(front);
            for (int i = Row.WIDTH - 1; i >= 0; i--) {
                double[] row = factor[front][i];
                double value = x[index(bodies, i)];
                for (int k = i + 1; k < row.length; k++) {
                    value -= row[k] * x[index(bodies, k)];
                }
                x[index(bodies, i)] = value / row[i];
            }
        }
        return x;
    }

    /** Returns, for each front, the logarithm of the product of its pivots. It falls as a singular pose comes near. */
    double[] stiffness() {
        double[] stiffness = new double[factor.length];
        for (int front = 0; front < factor.length; front++) {
            double product = 1;
            for (int i = 0; i < Row.WIDTH; i++) {
                product *= factor[front][i][i];
            }
            stiffness[front] = Math.log(Math.abs(product));
        }
        return stiffness;
    }

    private static int index(int[] bodies, int column) {
        return Row.WIDTH * bodies[column / Row.WIDTH] + column % Row.WIDTH;
    }
}
