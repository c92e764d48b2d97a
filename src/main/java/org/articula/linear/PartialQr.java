package org.articula.linear;

import java.util.Arrays;

/**
 * A homogeneous system solved for its leading unknowns, by Householder reflections with pivoting among those columns only.
 *
 * @param solved the triangular rows, each of which gives the unknown {@code order[i]}
 * @param order the leading columns: first the solved ones, then the free ones
 */
public record PartialQr(double[][] solved, int[] order, boolean doubtful) {
    /**
     * Reflects {@code rows} in place. Afterwards those past {@link #rank} are negligible in the leading columns, and are the equations left for the other unknowns.
     */
    public static PartialQr of(double[][] rows, int leading, double threshold) {
        int[] order = new int[leading];
        Arrays.setAll(order, i -> i);
        int rank = 0;
        boolean doubtful = false;
        while (rank < Math.min(leading, rows.length)) {
            double[] squares = columnSquares(rows, rank, leading);
            int best = rank;
            for (int i = rank + 1; i < leading; i++) {
                best = squares[order[i]] > squares[order[best]] ? i : best;
            }
            int column = order[best];
            double length = Math.sqrt(squares[column]);
            doubtful |= Doubt.near(length, threshold);
            if (!(length > threshold)) {
                break;
            }
            order[best] = order[rank];
            order[rank] = column;
            reflect(rows, rank++, column, length);
        }
        return new PartialQr(Arrays.copyOf(rows, rank), order, doubtful);
    }

    private static double[] columnSquares(double[][] rows, int from, int leading) {
        double[] squares = new double[leading];
        for (int i = from; i < rows.length; i++) {
            for (int j = 0; j < leading; j++) {
                squares[j] += rows[i][j] * rows[i][j];
            }
        }
        return squares;
    }

    private static void reflect(double[][] rows, int from, int column, double length) {
        double[] mirror = new double[rows.length];
        for (int i = from; i < rows.length; i++) {
            mirror[i] = rows[i][column];
        }
        mirror[from] += Math.copySign(length, mirror[from]);
        double[] image = Vectors.combine(rows, mirror, rows[from].length);
        double scale = -1 / (length * Math.abs(mirror[from]));
        for (int i = from; i < rows.length; i++) {
            if (mirror[i] != 0) {
                Vectors.addTo(rows[i], scale * mirror[i], image);
            }
        }
    }

    public int rank() {
        return solved.length;
    }

    /** Returns how many leading unknowns the rows leave free. */
    public int freeCount() {
        return order.length - rank();
    }

    /** Fills in the leading unknowns, which must be zero, from the others and the values of the free ones. */
    public void complete(double[] unknowns, double[] free, int firstFree) {
        for (int i = 0; i < freeCount(); i++) {
            unknowns[order[rank() + i]] = free[firstFree + i];
        }
        for (int i = rank() - 1; i >= 0; i--) {
            unknowns[order[i]] = -Vectors.dot(solved[i], unknowns) / solved[i][order[i]];
        }
    }
}
