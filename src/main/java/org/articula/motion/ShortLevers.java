package org.articula.motion;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.articula.diagnostics.Progress;
import org.articula.geometry.Tolerance;
import org.articula.linear.RowBasis;
import org.articula.linear.Vectors;
import org.articula.mobility.BlockTree;
import org.articula.mobility.Linkage;
import org.articula.mobility.Mobility;
import org.articula.screw.ScrewFrame;
import org.articula.screw.TwistSpace;

/**
 * Finds the bodies with two pairs that nearly share a motion, such as two pins a hair apart. What such a lever forbids can
 * stay within the noise for the whole of a walk.
 */
final class ShortLevers {
    /** As a share of the mechanism's size. Walks were seen to go wrong below about a quarter of this. */
    private static final double SHORT = 0.02;

    /** Each pair of a body is compared with so many others, which keeps a frame with thousands of them cheap. */
    private static final int MOST_COMPARED = 64;

    private ShortLevers() {}

    /** Returns the places in a block of the bodies whose levers are short beside a size. */
    static BitSet of(Mobility mobility, int block, double size) {
        Linkage linkage = mobility.linkage();
        BlockTree tree = mobility.tree();
        Map<Integer, List<TwistSpace>> held = new HashMap<>();
        BitSet found = new BitSet();
        for (int pair : tree.blocks().get(block).edges()) {
            Progress.stopIfInterrupted();
            if (pair >= linkage.pairs().size()) {
                continue;
            }
            TwistSpace free = linkage.pairs().get(pair).free();
            for (int part : new int[] {linkage.firstOf(pair), linkage.secondOf(pair)}) {
                int place = tree.placeIn(block, tree.bodyOf()[part]);
                List<TwistSpace> others = held.computeIfAbsent(place, unused -> new ArrayList<>());
                if (others.subList(Math.max(0, others.size() - MOST_COMPARED), others.size()).stream()
                        .anyMatch(other -> nearlyShare(free, other, size, linkage.tolerance()))) {
                    found.set(place);
                }
                others.add(free);
            }
        }
        return found;
    }

    private static boolean nearlyShare(TwistSpace one, TwistSpace other, double size, Tolerance tolerance) {
        ScrewFrame frame =
                ScrewFrame.covering(List.of(one.frame(), other.frame())).atLeast(size);
        return rank(one, other, frame, SHORT) < rank(one, other, frame, tolerance.length() / size);
    }

    private static int rank(TwistSpace one, TwistSpace other, ScrewFrame frame, double threshold) {
        double[][] rows = Vectors.stacked(
                one.basisIn(frame).vectors(), other.basisIn(frame).vectors());
        return RowBasis.of(rows, ScrewFrame.WIDTH, threshold).rank();
    }
}
