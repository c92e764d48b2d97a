package org.articula.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.articula.diagnostics.Progress;

/** A growing orthonormal basis: the verifier's only linear algebra, kept apart from the solvers' so that they cannot share a fault. */
final class Span {
    private final List<double[]> basis = new ArrayList<>();

    /** Adds rows, always the one that stands out most, until none stands out by more than the noise. Returns the rows that it took. */
    List<double[]> addAll(List<double[]> rows, double noise) {
        double[][] left = rows.stream().map(this::remainderOf).toArray(double[][]::new);
        List<double[]> taken = new ArrayList<>();
        while (true) {
            Progress.stopIfInterrupted();
            double[] lengths = Arrays.stream(left).mapToDouble(Span::length).toArray();
            int best = IntStream.range(0, left.length)
                    .reduce((a, b) -> lengths[b] > lengths[a] ? b : a)
                    .orElse(-1);
            if (best < 0 || !(lengths[best] > noise)) {
                return taken;
            }
            double[] unit = unit(remainderOf(left[best]));
            basis.add(unit);
            taken.add(rows.get(best));
            Arrays.stream(left).forEach(row -> remove(row, unit));
        }
    }

    int rank() {
        return basis.size();
    }

    double[] remainderOf(double[] row) {
        double[] left = row.clone();
        basis.forEach(unit -> remove(left, unit));
        return left;
    }

    private static void remove(double[] row, double[] unit) {
        double share = dot(row, unit);
        for (int i = 0; share != 0 && i < row.length; i++) {
            row[i] -= share * unit[i];
        }
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = a.length - 1; i >= 0; i--) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    static double length(double[] row) {
        return Math.sqrt(dot(row, row));
    }

    /** Returns a row scaled to length 1, or zero as it is. */
    static double[] unit(double[] row) {
        double length = length(row);
        return Arrays.stream(row).map(entry -> length > 0 ? entry / length : 0).toArray();
    }
}
