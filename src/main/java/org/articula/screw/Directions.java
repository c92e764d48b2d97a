package org.articula.screw;

import java.util.ArrayList;
import java.util.List;
import org.articula.geometry.Vec3;

/** Picks directions that read well: along the world's axes where they can be. */
public final class Directions {
    private Directions() {}

    /** Completes orthonormal directions to three, and returns only the new ones. */
    public static List<Vec3> across(List<Vec3> taken) {
        List<Vec3> all = new ArrayList<>(taken);
        while (all.size() < 3) {
            Vec3 best = Vec3.ZERO;
            for (Vec3 axis : List.of(Vec3.X, Vec3.Y, Vec3.Z)) {
                Vec3 left = axis;
                for (Vec3 direction : all) {
                    left = left.across(direction);
                }
                // The margin keeps rounding from reordering axes that do equally well.
                best = left.length() > 1.001 * best.length() ? left : best;
            }
            all.add(best.unit());
        }
        return List.copyOf(all.subList(taken.size(), all.size()));
    }
}
