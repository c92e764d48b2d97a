package org.articula.infer;

import java.util.OptionalDouble;
import org.articula.geometry.Axis;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Vec3;

/**
 * How far from exact a fit may be drawn.
 *
 * @param clearance the user's limit in millimetres, which replaces those that follow a feature's size
 */
record Limits(OptionalDouble clearance) {
    /** Directions within a degree of each other are meant to be the same. */
    static final double ANGLE = Math.toRadians(1);

    /** Like ISO 286 tolerances, play grows with the cube root of the diameter: 0.65 mm at 3 mm, 1.2 at 20, 2.1 at 100. */
    private static final double PER_CUBE_ROOT = 0.45;

    /** With more play than this share of its radius, a pin passes through a hole without being guided by it. */
    private static final double MOST_OF_RADIUS = 0.45;

    /** Coarse clearance holes are 1.3 times their screw, and people round up; pilot holes are down to half of it. */
    private static final double SCREW_SHARE = 0.5;

    static final Limits EXACT = new Limits(OptionalDouble.of(0));

    /** Returns the most play, overlap or offset at a feature of the given radius. */
    double play(double radius) {
        return clearance.orElse(Math.min(PER_CUBE_ROOT * Math.cbrt(2 * radius), MOST_OF_RADIUS * radius))
                + Tolerance.DEFAULT.length();
    }

    /** Returns the same for a screw, whose thread is left out and whose holes are wide. */
    double screwPlay(double radius) {
        return clearance.isPresent() ? play(radius) : SCREW_SHARE * radius + Tolerance.DEFAULT.length();
    }

    /** Returns the most play for a screw with a head: it clamps any hole that the head still covers. */
    double underHead(double radius, double head) {
        double play = screwPlay(radius);
        return clearance.isPresent() ? play : Math.max(play, Math.min(radius, head - radius - play / 2));
    }

    static boolean parallel(Vec3 a, Vec3 b) {
        return a.cross(b).length() <= ANGLE;
    }

    /** Returns whether two axes, each given where its feature is, are meant as one. */
    boolean inLine(Axis a, Axis b, double radius) {
        return parallel(a.direction(), b.direction())
                && Math.min(a.distanceTo(b.origin()), b.distanceTo(a.origin())) <= play(radius);
    }
}
