package org.articula.mesh;

import java.util.ArrayList;
import java.util.List;
import org.articula.geometry.Vec3;

/** A straight step along a curve, and the step from its middle to the curve. */
public record Chord(Vec3 from, Vec3 to, Vec3 bulge) {
    /** The angle that one chord of a circle spans, and the measure of every other curve's and surface's fineness. */
    static final double ANGLE = Math.toRadians(10);

    /** How far a chord may stray, as a share of the extent of its edge or face; this governs shallow arcs. */
    static final double SAG = 3e-3;

    /** Returns the chord of the parabola through three points, of which the second lies roughly midway. */
    static Chord through(Vec3 from, Vec3 between, Vec3 to) {
        Vec3 along = to.minus(from);
        Vec3 offset = between.minus(from);
        double squared = along.dot(along);
        double share = squared > 0 ? offset.dot(along) / squared : 0.5;
        double height = Math.max(0.5, 4 * share * (1 - share));
        return new Chord(from, to, offset.minus(along.times(share)).times(1 / height));
    }

    /** Returns the same chord, run the other way. */
    public Chord reversed() {
        return new Chord(to, from, bulge);
    }

    /** Returns chords that follow each other, run the other way. */
    public static List<Chord> reversed(List<Chord> chords) {
        List<Chord> reversed = new ArrayList<>(chords.size());
        for (int i = chords.size() - 1; i >= 0; i--) {
            reversed.add(chords.get(i).reversed());
        }
        return reversed;
    }

    /** Returns the distance between its ends. */
    public double length() {
        return from.distanceTo(to);
    }

    Vec3 at(double share) {
        return from.plus(to.minus(from).times(share));
    }
}
