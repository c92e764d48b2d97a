package org.articula.linear;

import java.util.Arrays;

/** Arithmetic on plain arrays. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    public static double norm(double[] a) {
        return Math.sqrt(dot(a, a));
    }

    public static double[] scaled(double[] a, double factor) {
        double[] result = new double[a.length];
        addTo(result, factor, a);
        return result;
    }

    /** Adds a multiple of a vector to the target, in place. */
    public static void addTo(double[] target, double factor, double[] a) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * a[i];
        }
    }

    /** Returns each row's dot product with the vector. */
    public static double[] times(double[][] rows, double[] vector) {
        double[] result = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            result[i] = dot(rows[i], vector);
        }
        return result;
    }

    /** Returns the weighted sum of the rows. */
    public static double[] combine(double[][] rows, double[] weights, int width) {
        double[] sum = new double[width];
        for (int i = 0; i < rows.length; i++) {
            if (weights[i] != 0) {
                addTo(sum, weights[i], rows[i]);
            }
        }
        return sum;
    }

    public static double[][] transposed(double[][] rows, int width) {
        double[][] columns = new double[width][rows.length];
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < width; j++) {
                columns[j][i] = rows[i][j];
            }
        }
        return columns;
    }

    public static double[][] stacked(double[][] upper, double[][] lower) {
        double[][] rows = Arrays.copyOf(upper, upper.length + lower.length);
        System.arraycopy(lower, 0, rows, upper.length, lower.length);
        return rows;
    }

    /** Returns {@code a + factor · b}. */
    public static double[] plus(double[] a, double factor, double[] b) {
        double[] sum = a.clone();
        addTo(sum, factor, b);
        return sum;
    }

    /** Returns the largest magnitude, or NaN if there is one. */
    public static double largest(double[] a) {
        double largest = 0;
        for (double value : a) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }
}
