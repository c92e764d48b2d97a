package org.articula.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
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

    /** One random motion at a pose may leave a pair nearly at rest; two hardly will. */
    private static final int TANGENTS_PER_WAYPOINT = 2;

    /** An error below this share of the noise is too small to come from any lever that the tolerance can tell from none. */
    private static final double NO_STRAIN = 1e-3;

    private final Kinematics kinematics;
    private final Explorer explorer;
    private final boolean regular;
    private final List<Linearization> poses = new ArrayList<>();
    private final List<Linearization> ends = new ArrayList<>();
    /** The first and last pose of each walk that left the start. */
    private final List<Linearization> waypoints = new ArrayList<>();

    private Optional<Explorer.Count> count = Optional.empty();
    private List<double[]> tangents = List.of();
    private List<List<double[]>> waypointTangents = List.of();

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
        for (int walk = 0; !explorer.ranOut() && walk < (finite() < mobility ? WALKS_IF_SINGULAR : WALKS); walk++) {
            takeWalk(mobility);
        }
        if (ends.isEmpty() && !poses.isEmpty() && !regular) {
            count = Optional.of(new Explorer.Count(mobility, 0));
        }
        if (explorer.ranOut() || (finite() < mobility && !(explorer.confirms(mobility) && linksAreClear()))) {
            count = Optional.empty();
        }
    }

    private void takeWalk(int mobility) {
        List<Linearization> walk = explorer.walk();
        poses.addAll(walk);
        if (walk.isEmpty() || explorer.ranOut() || DisjointSets.count(companions(walk, 1)) == 1) {
            return;
        }
        Linearization end = walk.get(walk.size() - 1);
        Optional<Explorer.Count> found = finite() < mobility ? explorer.count(end) : Optional.empty();
        boolean widest = found.isPresent() && found.get().finite() > Math.max(0, finite());
        count = widest ? found : count;
        ends.add(widest ? 0 : ends.size(), end);
        waypoints.addAll(List.of(walk.get(0), end));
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

    /** Returns whether a walk got somewhere only by using up some of the tolerance. */
    boolean strained() {
        return poses.stream().anyMatch(pose -> pose.worstError() > NO_STRAIN * kinematics.noise());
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
        ScrewFrame wide = frame.atLeast(kinematics.layout().size());
        double[][] rows = tangents.stream()
                .map(tangent -> relative(end, tangent, first, second, wide))
                .toArray(double[][]::new);
        return TwistSpace.of(wide, RowBasis.of(rows, ScrewFrame.WIDTH, negligible(rows)), tolerance);
    }

    /** Returns whether two bodies move against each other only within a space that is fixed in the first, on every walk. */
    boolean keepTo(int first, int second, TwistSpace space) {
        if (waypointTangents.isEmpty()) {
            waypointTangents = waypoints.stream()
                    .map(pose -> explorer.tangents(pose, TANGENTS_PER_WAYPOINT))
                    .toList();
        }
        ScrewFrame wide = space.frame().atLeast(kinematics.layout().size());
        double[][] rows = IntStream.range(0, waypoints.size())
                .boxed()
                .flatMap(i -> waypointTangents.get(i).stream()
                        .map(tangent -> relative(waypoints.get(i), tangent, first, second, wide)))
                .toArray(double[][]::new);
        RowBasis basis = space.basisIn(wide);
        double negligible = negligible(rows);
        return Arrays.stream(rows).allMatch(row -> Vectors.norm(basis.remainderOf(row)) <= negligible);
    }

    private double[] relative(Linearization pose, double[] tangent, int first, int second, ScrewFrame frame) {
        Pose carrier = pose.at().poses()[first];
        Twist twist =
                kinematics.velocity(pose.at(), tangent, second).minus(kinematics.velocity(pose.at(), tangent, first));
        Vec3 velocity = twist.velocityAt(carrier.apply(frame.centre()));
        double[] row = new double[ScrewFrame.WIDTH];
        Row.put(row, 0, carrier.rotation().unrotate(twist.angular()));
        Row.put(row, 3, carrier.rotation().unrotate(velocity).times(1 / frame.size()));
        return row;
    }

    private double negligible(double[][] rows) {
        double fastest = Arrays.stream(rows).mapToDouble(Vectors::norm).max().orElse(0);
        return STRAY * kinematics.noise() * Math.max(fastest, STRAY * kinematics.noise());
    }
}
