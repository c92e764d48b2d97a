package org.articula.motion;

import org.articula.geometry.Pose;
import org.articula.geometry.Surface;
import org.articula.geometry.Vec3;
import org.articula.primitive.Reading;

/**
 * The gap between a surface of the first body and a cylinder, cone or torus of the second that touch in one point. It
 * remembers which ball of the spine is nearest. The gap is stationary along the spine there, so its slope is that ball's.
 *
 * @param side 1 where the two surfaces' normals agree at the contact, else −1
 * @param reach the furthest that the contact may wander in one iteration
 */
record WanderingGap(Surface surface, Spine spine, double side, double reach) implements Measure {
    private static final int MOST_ITERATIONS = 12;

    /** The share of the reach over which the curvature is measured: small against the shape, large against rounding. */
    private static final double PROBE = 1e-5;

    /** A gap that changes by less than this per unit of length is level, as it is all along a line of contact. */
    private static final double LEVEL = 1e-11;

    @Override
    public boolean isLength() {
        return true;
    }

    @Override
    public double track(Pose first, Pose second, double memory) {
        Pose relative = first.inverse().times(second);
        double distance = memory;
        for (int i = 0; i < MOST_ITERATIONS; i++) {
            double slope = slope(relative, distance);
            double curvature = (slope(relative, distance + PROBE * reach) - slope) / (PROBE * reach);
            if (Math.abs(slope) < LEVEL || Math.abs(curvature) * reach < LEVEL) {
                break;
            }
            distance -= Math.max(-reach, Math.min(reach, slope / curvature));
        }
        return distance;
    }

    @Override
    public Reading read(Pose first, Pose second, double memory) {
        Reading centre = new Gap(surface, spine.centre(memory)).read(first, second, 0);
        return new Reading(centre.value() + side * spine.taper() * memory, centre.point(), centre.force(), Vec3.ZERO);
    }

    private double slope(Pose relative, double distance) {
        Vec3 centre = spine.centre(distance);
        return surface.normalAt(relative.apply(centre)).dot(relative.rotate(spine.tangentAt(centre)))
                + side * spine.taper();
    }
}
