package org.articula.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.articula.geometry.Twist;
import org.articula.linear.RowBasis;
import org.articula.screw.ScrewFrame;

/**
 * Rows between a few bodies. Each row holds a wrench for each of the nodes, written in the frame, and those sum to zero.
 */
public record Tie(int[] nodes, ScrewFrame frame, double[][] rows) {
    private static final int WIDTH = ScrewFrame.WIDTH;

    /** Returns the tie whose wrenches act on the second node and react on the first. */
    public static Tie between(int first, int second, ScrewFrame frame, double[][] wrenches) {
        return balanced(new int[] {second, first}, frame, wrenches);
    }

    /** Returns the tie with the given wrenches on all nodes but the last, which takes the reaction. */
    public static Tie balanced(int[] nodes, ScrewFrame frame, double[][] wrenches) {
        int last = WIDTH * (nodes.length - 1);
        double[][] rows = new double[wrenches.length][];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = Arrays.copyOf(wrenches[i], last + WIDTH);
            for (int j = 0; j < last; j++) {
                rows[i][last + j % WIDTH] -= rows[i][j];
            }
        }
        return new Tie(nodes, frame, rows);
    }

    /** Returns this tie with its nodes renamed. Nodes that become one add their wrenches; a tie within one node has no rows. */
    public Tie renamed(IntUnaryOperator name) {
        int[] named = new int[nodes.length];
        Arrays.setAll(named, i -> name.applyAsInt(nodes[i]));
        if (named.length == 2 && named[0] != named[1]) {
            return new Tie(named, frame, rows);
        }
        int[] distinct = Arrays.stream(named).distinct().sorted().toArray();
        if (distinct.length == 1) {
            return new Tie(distinct, frame, new double[0][]);
        }
        double[][] sums = new double[rows.length][WIDTH * distinct.length];
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < rows[i].length; j++) {
                sums[i][WIDTH * Arrays.binarySearch(distinct, named[j / WIDTH]) + j % WIDTH] += rows[i][j];
            }
        }
        return new Tie(
                distinct,
                frame,
                distinct.length == nodes.length
                        ? sums
                        : RowBasis.of(sums, WIDTH * distinct.length, RowBasis.ROUNDING)
                                .vectors());
    }

    /** Returns the rate at which a motion of all the nodes opens a row. */
    public double rate(int row, Twist[] motion) {
        double rate = 0;
        Twist reference = motion[nodes[nodes.length - 1]];
        for (int k = 0; k < nodes.length - 1; k++) {
            rate += frame.wrench(rows[row], WIDTH * k).power(motion[nodes[k]].minus(reference));
        }
        return rate;
    }

    /**
     * Writes equalities in another frame, as rows that are still about orthonormal.
     *
     * @param columnOf where each node's six columns start, or −1 to leave the node out
     */
    double[][] writtenIn(ScrewFrame target, IntUnaryOperator columnOf, int width) {
        double[][] written = new double[rows.length][width];
        for (int k = 0; k < nodes.length; k++) {
            int column = columnOf.applyAsInt(nodes[k]);
            for (int i = 0; column >= 0 && i < rows.length; i++) {
                target.addWrench(frame, rows[i], WIDTH * k, written[i], column);
            }
        }
        // Moments shrink in a larger frame, and would pass for noise unless restored.
        boolean alike = target.size() < 2 * frame.size();
        return alike ? written : RowBasis.ofIndependent(written, width).vectors();
    }

    /** Returns the nodes of each tie. */
    public static List<int[]> edges(List<Tie> ties) {
        return ties.stream().map(Tie::nodes).toList();
    }

    /** Returns for each node a frame that covers its ties, or {@code otherwise} if it has none. */
    public static ScrewFrame[] nodeFrames(int nodeCount, List<Tie> ties, ScrewFrame otherwise) {
        List<List<ScrewFrame>> around = new ArrayList<>();
        for (int node = 0; node < nodeCount; node++) {
            around.add(new ArrayList<>());
        }
        for (Tie tie : ties) {
            for (int node : tie.nodes) {
                around.get(node).add(tie.frame);
            }
        }
        return around.stream()
                .map(frames -> frames.isEmpty() ? otherwise : ScrewFrame.covering(frames))
                .toArray(ScrewFrame[]::new);
    }

    /** Returns a frame that covers all the ties, of which there must be one. */
    public static ScrewFrame frameOf(List<Tie> ties) {
        return ScrewFrame.covering(ties.stream().map(Tie::frame).toList());
    }
}
