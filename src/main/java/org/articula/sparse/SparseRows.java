package org.articula.sparse;

import java.util.Arrays;
import java.util.List;
import org.articula.screw.ScrewFrame;

/** The rows of some ties as one sparse matrix, over six unknowns for each node in the node's own frame. Node 0 stands still. */
final class SparseRows {
    private static final int WIDTH = ScrewFrame.WIDTH;

    private final int nodeCount;
    private final int[][] nodes;
    private final double[][] values;

    SparseRows(List<Tie> ties, ScrewFrame[] frames) {
        nodeCount = frames.length;
        int count = ties.stream().mapToInt(tie -> tie.rows().length).sum();
        nodes = new int[count][];
        values = new double[count][];
        int next = 0;
        for (Tie tie : ties) {
            for (double[] row : tie.rows()) {
                nodes[next] = tie.nodes();
                values[next] = new double[row.length];
                for (int k = 0; k < tie.nodes().length; k++) {
                    if (tie.nodes()[k] != 0) {
                        frames[tie.nodes()[k]].addWrench(tie.frame(), row, WIDTH * k, values[next], WIDTH * k);
                    }
                }
                next++;
            }
        }
    }

    int count() {
        return values.length;
    }

    int nodeCount() {
        return nodeCount;
    }

    int width() {
        return WIDTH * nodeCount;
    }

    int[] nodesOf(int row) {
        return nodes[row];
    }

    double[] valuesOf(int row) {
        return values[row];
    }

    double dot(int row, double[] unknowns) {
        double sum = 0;
        double[] entries = values[row];
        int entry = 0;
        for (int node : nodes[row]) {
            for (int j = WIDTH * node; j < WIDTH * node + WIDTH; j++) {
                sum += entries[entry++] * unknowns[j];
            }
        }
        return sum;
    }

    void addTo(double[] target, double factor, int row) {
        double[] entries = values[row];
        int entry = 0;
        for (int node : nodes[row]) {
            for (int j = WIDTH * node; j < WIDTH * node + WIDTH; j++) {
                target[j] += factor * entries[entry++];
            }
        }
    }

    double[] times(double[] unknowns) {
        double[] result = new double[count()];
        Arrays.setAll(result, row -> dot(row, unknowns));
        return result;
    }
}
