package org.articula.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.articula.geometry.Box;
import org.articula.geometry.Pose;
import org.articula.geometry.Vec3;

/** A fixed hierarchy of aligned boxes, which finds those that meet a box or the boxes of another tree. */
public final class BoxTree {
    /** Hears of an item of this tree and an item of another. */
    @FunctionalInterface
    public interface PairTest {
        /** Returns true to end the search. */
        boolean test(int mine, int theirs);
    }

    /** Past this depth, ranges are halved by count, which bounds the recursion whatever the spacing. */
    private static final int DEEPEST_SPATIAL_SPLIT = 40;

    /** Per node, its centre and half its size. A node's left child follows it. */
    private final double[] extents;

    /** Per node, its right child, or the complement of its item in a leaf. */
    private final int[] links;

    /** Indexes boxes by their place in the list. */
    public BoxTree(List<Box> boxes) {
        int count = boxes.size();
        links = new int[Math.max(0, 2 * count - 1)];
        extents = new double[6 * links.length];
        double[] items = new double[6 * count];
        int[] order = new int[count];
        for (int i = 0; i < count; i++) {
            System.arraycopy(extentsOf(boxes.get(i)), 0, items, 6 * i, 6);
            order[i] = i;
        }
        if (count > 0) {
            build(0, items, order, 0, count, 0);
        }
    }

    private static double[] extentsOf(Box box) {
        Vec3 centre = box.centre();
        Vec3 half = box.max().minus(centre);
        return new double[] {centre.x(), centre.y(), centre.z(), half.x(), half.y(), half.z()};
    }

    private void build(int node, double[] items, int[] order, int from, int to, int depth) {
        if (to - from == 1) {
            links[node] = ~order[from];
            System.arraycopy(items, 6 * order[from], extents, 6 * node, 6);
            return;
        }
        int split = depth < DEEPEST_SPATIAL_SPLIT ? partition(items, order, from, to) : from;
        if (split == from || split == to) {
            split = (from + to) >>> 1;
        }
        int right = node + 2 * (split - from);
        links[node] = right;
        build(node + 1, items, order, from, split, depth + 1);
        build(right, items, order, split, to, depth + 1);
        for (int axis = 0; axis < 3; axis++) {
            int a = 6 * (node + 1) + axis;
            int b = 6 * right + axis;
            double low = Math.min(extents[a] - extents[a + 3], extents[b] - extents[b + 3]);
            double high = Math.max(extents[a] + extents[a + 3], extents[b] + extents[b + 3]);
            extents[6 * node + axis] = (low + high) / 2;
            extents[6 * node + axis + 3] = (high - low) / 2;
        }
    }

    /** Splits a range where the centres are spread widest, and returns the start of the upper side. */
    private static int partition(double[] items, int[] order, int from, int to) {
        int widest = 0;
        double width = -1;
        double middle = 0;
        for (int axis = 0; axis < 3; axis++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int i = from; i < to; i++) {
                low = Math.min(low, items[6 * order[i] + axis]);
                high = Math.max(high, items[6 * order[i] + axis]);
            }
            if (high - low > width) {
                widest = axis;
                width = high - low;
                middle = (low + high) / 2;
            }
        }
        int split = from;
        for (int i = from; i < to; i++) {
            int item = order[i];
            if (items[6 * item + widest] < middle) {
                order[i] = order[split];
                order[split++] = item;
            }
        }
        return split;
    }

    /** Visits every item whose box meets the given one. */
    public void query(Box box, IntConsumer visitor) {
        if (links.length > 0) {
            query(0, extentsOf(box), visitor);
        }
    }

    private void query(int node, double[] box, IntConsumer visitor) {
        for (int axis = 0; axis < 3; axis++) {
            if (Math.abs(extents[6 * node + axis] - box[axis]) > extents[6 * node + axis + 3] + box[axis + 3]) {
                return;
            }
        }
        if (links[node] < 0) {
            visitor.accept(~links[node]);
        } else {
            query(node + 1, box, visitor);
            query(links[node], box, visitor);
        }
    }

    /** Returns, in ascending order, the {mine, theirs} that may come within a margin once the other tree is displaced. */
    public List<int[]> pairs(BoxTree other, Pose displacement, double margin) {
        List<int[]> pairs = new ArrayList<>();
        anyPair(other, displacement, margin, (mine, theirs) -> {
            pairs.add(new int[] {mine, theirs});
            return false;
        });
        pairs.sort(Arrays::compare);
        return pairs;
    }

    /** Returns whether any of the same {@link #pairs} passes a test, and stops at the first that does. */
    public boolean anyPair(BoxTree other, Pose displacement, double margin, PairTest test) {
        return links.length > 0 && other.links.length > 0 && new Descent(other, displacement, margin, test).from(0, 0);
    }

    private double girth(int node) {
        return extents[6 * node + 3] + extents[6 * node + 4] + extents[6 * node + 5];
    }

    /** One walk down both trees at once. */
    private final class Descent {
        private final BoxTree other;
        private final double margin;
        private final PairTest test;
        private final double[] turn;
        private final double[] shift;
        private final double[] between = new double[3];

        Descent(BoxTree other, Pose pose, double margin, PairTest test) {
            this.other = other;
            this.margin = margin;
            this.test = test;
            Vec3 x = pose.xAxis();
            Vec3 y = pose.yAxis();
            Vec3 z = pose.zAxis();
            turn = new double[] {x.x(), y.x(), z.x(), x.y(), y.y(), z.y(), x.z(), y.z(), z.z()};
            shift = new double[] {
                pose.position().x(), pose.position().y(), pose.position().z()
            };
        }

        boolean from(int mine, int theirs) {
            if (apart(6 * mine, 6 * theirs)) {
                return false;
            }
            boolean myLeaf = links[mine] < 0;
            boolean theirLeaf = other.links[theirs] < 0;
            if (myLeaf && theirLeaf) {
                return test.test(~links[mine], ~other.links[theirs]);
            }
            if (theirLeaf || (!myLeaf && girth(mine) >= other.girth(theirs))) {
                return from(mine + 1, theirs) || from(links[mine], theirs);
            }
            return from(mine, theirs + 1) || from(mine, other.links[theirs]);
        }

        /** Tries the three axes of each box as the one that separates them. */
        private boolean apart(int a, int b) {
            double[] theirs = other.extents;
            for (int row = 0; row < 3; row++) {
                double distance = shift[row] - extents[a + row];
                double reach = extents[a + 3 + row] + margin;
                for (int column = 0; column < 3; column++) {
                    distance += turn[3 * row + column] * theirs[b + column];
                    reach += Math.abs(turn[3 * row + column]) * theirs[b + 3 + column];
                }
                if (Math.abs(distance) > reach) {
                    return true;
                }
                between[row] = distance;
            }
            for (int column = 0; column < 3; column++) {
                double distance = 0;
                double reach = theirs[b + 3 + column] + margin;
                for (int row = 0; row < 3; row++) {
                    distance += turn[3 * row + column] * between[row];
                    reach += Math.abs(turn[3 * row + column]) * extents[a + 3 + row];
                }
                if (Math.abs(distance) > reach) {
                    return true;
                }
            }
            return false;
        }
    }
}
