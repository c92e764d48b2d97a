package org.articula.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.articula.graph.MinimumDegree;
import org.articula.linear.Vectors;
import org.articula.screw.ScrewFrame;
import org.ojalgo.matrix.decomposition.SparseQDLDL;
import org.ojalgo.matrix.store.R064CSC;

/**
 * Solves {@code (AᵀA + εI) x = b} for a choice of the rows.
 *
 * <p>Conjugate gradients are quickest on a compact stack, whose factors would fill in; where they stall, as on a long chain, the factors are sparse.
 */
final class NormalEquations {
    /** Keeps the matrix definite, and makes a motion that opens a row only through noise too dear to take. */
    static final double DAMPING = 1e-10;

    private static final int WIDTH = ScrewFrame.WIDTH;
    private static final int MOST_ITERATIONS = 600;
    private static final double ACCURACY = 1e-8;

    private final SparseRows rows;
    private boolean stalled;

    NormalEquations(SparseRows rows) {
        this.rows = rows;
    }

    double[] solve(int[] chosen, double[] right) {
        Optional<double[]> solution = stalled ? Optional.empty() : iterate(chosen, right);
        stalled = solution.isEmpty();
        return solution.orElseGet(() -> factorise(chosen, right));
    }

    private Optional<double[]> iterate(int[] chosen, double[] right) {
        double[] solution = new double[right.length];
        double[] residual = right.clone();
        double[] direction = right.clone();
        double square = Vectors.dot(residual, residual);
        double goal = ACCURACY * ACCURACY * Math.max(square, 1);
        for (int iteration = 0; iteration < MOST_ITERATIONS && square > goal; iteration++) {
            double[] image = Vectors.scaled(direction, DAMPING);
            for (int row : chosen) {
                rows.addTo(image, rows.dot(row, direction), row);
            }
            double step = square / Vectors.dot(direction, image);
            Vectors.addTo(solution, step, direction);
            Vectors.addTo(residual, -step, image);
            double before = square;
            square = Vectors.dot(residual, residual);
            direction = Vectors.scaled(direction, square / before);
            Vectors.addTo(direction, 1, residual);
        }
        return square <= goal ? Optional.of(solution) : Optional.empty();
    }

    private double[] factorise(int[] chosen, double[] right) {
        int[] place = new int[rows.nodeCount()];
        int next = 0;
        for (int[] batch : MinimumDegree.order(
                rows.nodeCount(), Arrays.stream(chosen).mapToObj(rows::nodesOf).toList())) {
            for (int node : batch) {
                place[node] = next++;
            }
        }
        double[] permuted = new double[right.length];
        for (int node = 0; node < place.length; node++) {
            System.arraycopy(right, WIDTH * node, permuted, WIDTH * place[node], WIDTH);
        }
        SparseQDLDL factors = new SparseQDLDL();
        // Zero is no step, which the caller takes as the end of the search.
        double[] solved = factors.factor(upperTriangle(blocks(chosen, place)))
                ? factors.solve(permuted)
                : new double[right.length];
        double[] solution = new double[right.length];
        for (int node = 0; node < place.length; node++) {
            System.arraycopy(solved, WIDTH * place[node], solution, WIDTH * node, WIDTH);
        }
        return solution;
    }

    /** Returns, for each column of 6 × 6 blocks, the blocks on and above the diagonal by their row. */
    private List<Map<Integer, double[][]>> blocks(int[] chosen, int[] place) {
        List<Map<Integer, double[][]>> columns = new ArrayList<>();
        for (int column = 0; column < place.length; column++) {
            columns.add(new TreeMap<>(Map.of(column, new double[WIDTH][WIDTH])));
        }
        for (int row : chosen) {
            int[] nodes = rows.nodesOf(row);
            double[] values = rows.valuesOf(row);
            for (int a = 0; a < nodes.length; a++) {
                double[] wrench = Arrays.copyOfRange(values, WIDTH * a, WIDTH * a + WIDTH);
                for (int b = 0; b < nodes.length; b++) {
                    if (place[nodes[a]] > place[nodes[b]]) {
                        continue;
                    }
                    double[][] block = columns.get(place[nodes[b]])
                            .computeIfAbsent(place[nodes[a]], key -> new double[WIDTH][WIDTH]);
                    for (int j = 0; j < WIDTH; j++) {
                        Vectors.addTo(block[j], values[WIDTH * b + j], wrench);
                    }
                }
            }
        }
        return columns;
    }

    private static R064CSC upperTriangle(List<Map<Integer, double[][]>> columns) {
        int size = WIDTH * columns.size();
        int capacity = WIDTH * WIDTH * columns.stream().mapToInt(Map::size).sum();
        double[] values = new double[capacity];
        int[] indices = new int[capacity];
        int[] pointers = new int[size + 1];
        int next = 0;
        for (int column = 0; column < size; column++) {
            for (Map.Entry<Integer, double[][]> block :
                    columns.get(column / WIDTH).entrySet()) {
                for (int i = 0; i < WIDTH && WIDTH * block.getKey() + i <= column; i++) {
                    indices[next] = WIDTH * block.getKey() + i;
                    values[next++] = block.getValue()[column % WIDTH][i];
                }
            }
            values[next - 1] += DAMPING;
            pointers[column + 1] = next;
        }
        return new R064CSC(size, size, Arrays.copyOf(values, next), Arrays.copyOf(indices, next), pointers);
    }
}
