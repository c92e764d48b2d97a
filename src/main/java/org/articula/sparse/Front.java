package org.articula.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Twist;
import org.articula.linear.PartialQr;
import org.articula.linear.RowBasis;
import org.articula.screw.ScrewFrame;

/**
 * One step of elimination: the twists of some bodies in terms of their neighbours'.
 *
 * <p>All are taken relative to one neighbour, the anchor. A large common motion, as at the far end of lazy tongs, then cannot drown the local one.
 *
 * @param nodes the eliminated nodes, then their neighbours but for the anchor
 * @param anchor a neighbour, or −1 if there is none
 * @param rest what the step's ties still ask of the neighbours
 */
record Front(int[] nodes, int anchor, ScrewFrame frame, PartialQr solution, Optional<Tie> rest, boolean doubtful) {
    private static final int WIDTH = ScrewFrame.WIDTH;

    static Front of(int[] eliminated, List<Tie> ties, ScrewFrame frame, Tolerance tolerance) {
        Map<Integer, Integer> columns = new LinkedHashMap<>();
        for (int node : eliminated) {
            columns.put(node, WIDTH * columns.size());
        }
        for (Tie tie : ties) {
            for (int node : tie.nodes()) {
                columns.putIfAbsent(node, WIDTH * columns.size());
            }
        }
        int[] all = columns.keySet().stream().mapToInt(Integer::intValue).toArray();
        int anchor = all.length > eliminated.length ? all[all.length - 1] : -1;
        columns.remove(anchor);
        int width = WIDTH * columns.size();
        List<double[]> stacked = new ArrayList<>();
        for (Tie tie : ties) {
            Collections.addAll(stacked, tie.writtenIn(frame, node -> columns.getOrDefault(node, -1), width));
        }
        double[][] rows = stacked.toArray(new double[0][]);
        int leading = WIDTH * eliminated.length;
        double noise = frame.noise(tolerance);
        PartialQr solution = PartialQr.of(rows, leading, noise);
        double[][] left = new double[rows.length - solution.rank()][];
        Arrays.setAll(left, i -> Arrays.copyOfRange(rows[solution.rank() + i], leading, width));
        RowBasis asked = RowBasis.of(left, width - leading, noise);
        Optional<Tie> rest = asked.rank() == 0
                ? Optional.empty()
                : Optional.of(
                        Tie.balanced(Arrays.copyOfRange(all, eliminated.length, all.length), frame, asked.vectors()));
        return new Front(
                Arrays.copyOf(all, columns.size()),
                anchor,
                frame,
                solution,
                rest,
                solution.doubtful() || asked.doubtful());
    }

    /** Sets the twists of the eliminated nodes from their neighbours' and the values of this step's freedoms. */
    void complete(Twist[] motion, double[] free, int firstFree) {
        Twist common = anchor < 0 ? Twist.ZERO : motion[anchor];
        int eliminated = solution.order().length / WIDTH;
        double[] unknowns = new double[WIDTH * nodes.length];
        for (int k = eliminated; k < nodes.length; k++) {
            System.arraycopy(frame.coordinates(motion[nodes[k]].minus(common)), 0, unknowns, WIDTH * k, WIDTH);
        }
        solution.complete(unknowns, free, firstFree);
        for (int k = 0; k < eliminated; k++) {
            motion[nodes[k]] = common.plus(frame.twist(unknowns, WIDTH * k));
        }
    }
}
