package org.articula.linear;

import java.util.Arrays;

/**
 * An orthonormal basis of the span of some rows, by Gram-Schmidt with pivoting.
 *
 * @param doubtful whether a pivot fell near the threshold, so that the rank is in doubt
 */
public record RowBasis(double[][] vectors, int width, boolean doubtful) {
    /** What rounding alone leaves of a dependent row of unit size. */
    public static final double ROUNDING = 1e-11;

    /** Spans the rows until what is left of each is no longer than the threshold. */
    public static RowBasis of(double[][] rows, int width, double threshold) {
        double[][] left = new double[rows.length][];
        for (int i = 0; i < rows.length; i++) {
            left[i] = rows[i].clone();
        }
        return extend(new double[0][], left, width, threshold);
    }

    /** Spans rows that are known to be independent, whatever their lengths. */
    public static RowBasis ofIndependent(double[][] rows, int width) {
        double[][] left = new double[rows.length][];
        for (int i = 0; i < rows.length; i++) {
            left[i] = Vectors.scaled(rows[i], 1 / Vectors.norm(rows[i]));
        }
        return extend(new double[0][], left, width, ROUNDING);
    }

    /** Consumes {@code left}, whose rows must be orthogonal to {@code known}; returns only the new vectors. */
    private static RowBasis extend(double[][] known, double[][] left, int width, double threshold) {
        double[][] found = new double[Math.min(left.length, width - known.length)][];
        int rank = 0;
        boolean doubtful = false;
        while (rank < found.length) {
            double longest = moveLongestTo(left, rank);
            doubtful |= Doubt.near(longest, threshold);
            if (!(longest > threshold)) {
                break;
            }
            double[] pivot = left[rank];
            // A short pivot has lost its orthogonality to cancellation; a second pass restores it.
            removeFrom(pivot, known, known.length);
            removeFrom(pivot, found, rank);
            double[] unit = Vectors.scaled(pivot, 1 / Vectors.norm(pivot));
            found[rank++] = unit;
            for (int i = rank; i < left.length; i++) {
                Vectors.addTo(left[i], -Vectors.dot(left[i], unit), unit);
            }
        }
        return new RowBasis(Arrays.copyOf(found, rank), width, doubtful);
    }

    private static double moveLongestTo(double[][] rows, int from) {
        int best = from;
        double longest = -1;
        for (int i = from; i < rows.length; i++) {
            double square = Vectors.dot(rows[i], rows[i]);
            if (square > longest) {
                longest = square;
                best = i;
            }
        }
        double[] row = rows[best];
        rows[best] = rows[from];
        rows[from] = row;
        return Math.sqrt(longest);
    }

    private static void removeFrom(double[] row, double[][] units, int count) {
        for (int i = 0; i < count; i++) {
            Vectors.addTo(row, -Vectors.dot(row, units[i]), units[i]);
        }
    }

    public int rank() {
        return vectors.length;
    }

    /** Returns the part of a row that lies outside the span. */
    public double[] remainderOf(double[] row) {
        double[] remainder = row.clone();
        removeFrom(remainder, vectors, vectors.length);
        return remainder;
    }

    /** Returns a basis of everything orthogonal to the span. */
    public RowBasis complement() {
        double[][] axes = new double[rank() == width ? 0 : width][width];
        for (int i = 0; i < axes.length; i++) {
            axes[i][i] = 1;
            removeFrom(axes[i], vectors, vectors.length);
        }
        return new RowBasis(extend(vectors, axes, width, ROUNDING).vectors, width, doubtful);
    }
}
