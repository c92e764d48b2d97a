package org.articula.contact;

import java.util.List;
import org.articula.geometry.Box;
import org.articula.geometry.Pose;
import org.articula.geometry.Vec3;

/**
 * One step of a face's boundary, with the bend that the true curve has there.
 *
 * @param bulge from the middle of the chord to the middle of the curve; zero where it is straight
 * @param exact whether the curve is known to be this line or circle, and not merely close to it
 */
record Edge(Vec3 from, Vec3 to, Vec3 bulge, boolean exact) {
    /** A curve is sampled in turns of at most 20°, so a sharper turn is a corner. */
    private static final double SHARPEST_BEND = Math.toRadians(23);

    /** Steps along one curve are halved or doubled at most; a greater jump is a line that meets a curve. */
    private static final double MOST_UNEVEN = 2.5;

    /** A circle is sampled in equal steps, up to the rounding of its end points. */
    private static final double EVEN = 1.001;

    static Edge straight(Vec3 from, Vec3 to) {
        return new Edge(from, to, Vec3.ZERO, true);
    }

    /** Returns the step from one point to the next, bent along the circle through the neighbour that fits better. */
    static Edge between(Vec3 before, Vec3 from, Vec3 to, Vec3 after) {
        double behind = unevenness(before, from, to);
        double ahead = unevenness(from, to, after);
        double best = Math.min(behind, ahead);
        if (best > MOST_UNEVEN) {
            return straight(from, to);
        }
        Vec3 third = behind <= ahead ? before : after;
        Vec3 chord = to.minus(from);
        Vec3 aside = from.minus(third).across(chord.unit());
        if (aside.length() == 0) {
            return straight(from, to);
        }
        double halfTurn = from.minus(third).angleTo(to.minus(third));
        double height = chord.length() / 2 * Math.tan(halfTurn / 2);
        return new Edge(from, to, aside.times(height / aside.length()), best <= EVEN);
    }

    private static double unevenness(Vec3 a, Vec3 b, Vec3 c) {
        Vec3 in = b.minus(a);
        Vec3 out = c.minus(b);
        double ratio = in.length() / out.length();
        return in.angleTo(out) > SHARPEST_BEND ? Double.POSITIVE_INFINITY : Math.max(ratio, 1 / ratio);
    }

    boolean bent() {
        return bulge.dot(bulge) > 0;
    }

    /** Returns the point of the curve over a fraction of the chord. */
    Vec3 at(double fraction) {
        Vec3 onChord = from.plus(to.minus(from).times(fraction));
        if (!bent()) {
            return onChord;
        }
        // The circle's height over its chord, in a form that stays accurate as the bulge vanishes.
        double height = bulge.dot(bulge);
        double half = to.minus(from).dot(to.minus(from)) / 4;
        double power = 4 * fraction * (1 - fraction) * half;
        double rest = half - height;
        return onChord.plus(bulge.times(2 * power / (rest + Math.sqrt(rest * rest + 4 * height * power))));
    }

    double distanceTo(Vec3 point) {
        Vec3 chord = to.minus(from);
        double square = chord.dot(chord);
        double fraction = square == 0 ? 0 : point.minus(from).dot(chord) / square;
        return at(Math.max(0, Math.min(1, fraction))).distanceTo(point);
    }

    Box bounds() {
        return Box.around(List.of(from, to)).grown(bulge.length());
    }

    Edge moved(Pose pose) {
        return new Edge(pose.apply(from), pose.apply(to), pose.rotate(bulge), exact);
    }
}
