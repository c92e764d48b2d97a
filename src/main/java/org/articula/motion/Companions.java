package org.articula.motion;

import java.util.List;
import java.util.SplittableRandom;
import org.articula.geometry.Box;
import org.articula.geometry.Pose;
import org.articula.geometry.Vec3;
import org.articula.graph.DisjointSets;

/** Finds the bodies that kept their places against each other, touching or not, in every one of some poses. */
final class Companions {
    /** The key sums this many numbers for each pose, each of which differs between companions by at most the slack. */
    private static final int KEY_TERMS = 3;

    private final Layout layout;
    private final List<Configuration> poses;
    private final double slack;

    private Companions(Layout layout, List<Configuration> poses, double slack) {
        this.layout = layout;
        this.poses = poses;
        this.slack = slack;
    }

    /** Labels the bodies from 0 so that those whose relative motion stayed within the slack share a label. */
    static int[] of(Layout layout, List<Configuration> poses, double slack) {
        return new Companions(layout, poses, slack).labels();
    }

    private int[] labels() {
        return DisjointSets.ofAlike(keys(), KEY_TERMS * poses.size() * slack, this::stayTogether);
    }

    /** Projects where each body takes three far points onto random directions. */
    private double[] keys() {
        Box box = Box.around(layout.centres());
        double reach = box.diagonal() + layout.size();
        double[] keys = new double[layout.centres().size()];
        SplittableRandom random = new SplittableRandom(0);
        for (Configuration pose : poses) {
            for (Vec3 direction : List.of(Vec3.X, Vec3.Y, Vec3.Z)) {
                Vec3 point = box.centre().plus(direction.times(reach / 2));
                Vec3 weights = Chart.randomVector(random).unit().times(1 / reach);
                for (int body = 0; body < keys.length; body++) {
                    keys[body] += pose.poses()[body].apply(point).minus(point).dot(weights);
                }
            }
        }
        return keys;
    }

    private boolean stayTogether(int one, int other) {
        Vec3 centre = layout.centres().get(other);
        for (Configuration pose : poses) {
            Pose relative = pose.poses()[one].inverse().times(pose.poses()[other]);
            if (relative.rotation().rotationVector().length() > slack
                    || relative.apply(centre).distanceTo(centre) > slack * layout.size()) {
                return false;
            }
        }
        return true;
    }
}
