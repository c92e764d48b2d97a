package org.articula.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.articula.geometry.Pose;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Twist;
import org.articula.geometry.Vec3;
import org.articula.graph.DisjointSets;
import org.articula.linear.RowBasis;
import org.articula.linear.Vectors;
import org.articula.screw.ScrewFrame;
import org.articula.screw.TwistSpace;

/** The finite motions of one block that theory does not settle, found by moving it. */
final class BlockSurvey {
    /** Two walks make it unlikely that a body stands still by chance; more are needed to find every branch. */
    private static final int WALKS = 2;

    private static final int WALKS_IF_SINGULAR = 6;

    /** Bodies are at rest against each other while they stray by no more than this many times the noise. */
    private static final double STRAY = 10;

    /** A shaky body strays by the square root of the error, times this for a lever. */
    private static final double SHAKE = 3;

    /** A value this many times its threshold is clearly over it. */
    private static final double CLEAR = 10;

    /** Two more than could just span a pair's motions. */
    private static final int TANGENTS = 8;

    private final Kinematics kinematics;
    private final Explorer explorer;
    private final boolean regular;
    private final List<Linearization> poses = new ArrayList<>();
    private final List<Linearization> ends = new ArrayList<>();
    private Optional<Explorer.Count> count = Optional.empty();
    private List<double[]> tangents = List.of();

    /**
     * Surveys a block.
     *
     * @param mobility its first-order mobility
     * @param regular whether all of that is known to be finite
     */
    BlockSurvey(Kinematics kinematics, Explorer explorer, int mobility, boolean regular) {
        this.kinematics = kinematics;
        this.explorer = explorer;
        this.regular = regular;
        if (regular) {
            count = Optional.of(new Explorer.Count(mobility, mobility));
        }
        for (int walk = 0; walk < (finite() < mobility ? WALKS_IF_SINGULAR : WALKS); walk++) {
            takeWalk(mobility);
        }
        if (ends.isEmpty() && !poses.isEmpty() && !regular) {
            count = Optional.of(new Explorer.Count(mobility, 0));
        }
        if (finite() < mobility && !(explorer.confirms(mobility) && linksAreClear())) {
            count = Optional.empty();
        }
    }

    private void takeWalk(int mobility) {
        List<Linearization> walk = explorer.walk();
        poses.addAll(walk);
        if (walk.isEmpty() || DisjointSets.count(companions(walk, 1)) == 1) {
            return;
        }
        Linearization end = walk.get(walk.size() - 1);
        Optional<Explorer.Count> found = finite() < mobility ? explorer.count(end) : Optional.empty();
        boolean widest = found.isPresent() && found.get().finite() > Math.max(0, finite());
        count = widest ? found : count;
        ends.add(widest ? 0 : ends.size(), end);
    }

    /** Where errors are left, a body that moved only a little may be one that is too weakly held to spring back. */
    private boolean linksAreClear() {
        boolean exact = poses.stream().allMatch(pose -> pose.worstError() <= CLEAR * kinematics.rounding(pose.at()));
        return exact
                || ((ends.isEmpty() || ends.stream().anyMatch(explorer::wentFar))
                        && Arrays.equals(companions(), companions(poses, CLEAR)));
    }

    private int finite() {
        return count.map(Explorer.Count::finite).orElse(-1);
    }

    /** Returns the freedoms on the branch that has most, unless they could not be counted. */
    Optional<Explorer.Count> count() {
        return count;
    }

    /** Returns whether any walk left the start. */
    boolean moved() {
        return !ends.isEmpty();
    }

    /** Labels the bodies so that those that moved as one share a label. */
    int[] companions() {
        return companions(poses, 1);
    }

    private int[] companions(List<Linearization> among, double margin) {
        double error =
                among.stream().mapToDouble(Linearization::worstError).max().orElse(0);
        double slack = Math.min(STRAY * kinematics.noise(), Newton.MOST_RANK_DAMPING)
                + (regular ? 0 : SHAKE * Math.sqrt(error));
        return Companions.of(
                kinematics.layout(), among.stream().map(Linearization::at).toList(), margin * slack);
    }

    /** Returns the first-order motions between two bodies away from the start, carried back there with the first. */
    TwistSpace between(int first, int second, ScrewFrame frame, Tolerance tolerance) {
        Linearization end = ends.get(0);
        if (tangents.isEmpty()) {
            tangents = explorer.tangents(end, TANGENTS);
        }
        Pose carrier = end.at().poses()[first];
        Vec3 centre = carrier.apply(frame.centre());
        ScrewFrame wide = frame.atLeast(kinematics.layout().size());
        double[][] rows = new double[tangents.size()][ScrewFrame.WIDTH];
        double fastest = 0;
        for (int i = 0; i < rows.length; i++) {
            Twist twist = kinematics
                    .velocity(end.at(), tangents.get(i), second)
                    .minus(kinematics.velocity(end.at(), tangents.get(i), first));
            Row.put(rows[i], 0, carrier.rotation().unrotate(twist.angular()));
            Row.put(
                    rows[i],
                    3,
                    carrier.rotation().unrotate(twist.velocityAt(centre)).times(1 / wide.size()));
            fastest = Math.max(fastest, Vectors.norm(rows[i]));
        }
        double threshold = STRAY * kinematics.noise() * Math.max(fastest, STRAY * kinematics.noise());
        return TwistSpace.of(wide, RowBasis.of(rows, ScrewFrame.WIDTH, threshold), tolerance);
    }
}
