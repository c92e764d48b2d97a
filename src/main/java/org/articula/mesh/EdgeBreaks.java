package org.articula.mesh;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.articula.geometry.Box;
import org.articula.geometry.Vec3;
import org.articula.spline.Section;
import org.articula.spline.Span;

/** Chooses the parameters at which an edge is divided into chords. */
final class EdgeBreaks {
    /** The sag of a chord over its length: a little more than on a circle, so that halving one ends at 32 chords. */
    private static final double BEND = 1.25 * Chord.ANGLE / 8;

    /** Wiggles below this share of the edge's extent are the noise of an intersection curve. */
    private static final double NOISE = 5e-5;

    /** A station must be this much farther from the chord than the middle is, to be the better place to split. */
    private static final double CLEARLY = 1.1;

    /** Keeps a quarter turn that is written with rounding from getting one chord more. */
    private static final double ROUNDING = 0.01;

    private static final int DEEPEST = 40;

    /** A thread of 1,000 turns has fewer. Only a curve that is all noise gets here. */
    private static final int MOST_CHORDS = 50_000;

    private final Section curve;
    private final double[] stations;
    private final Vec3[] points;
    private final double extent;
    private double[] breaks = new double[16];
    private int count = 1;

    private EdgeBreaks(Section curve) {
        this.curve = curve;
        this.stations = curve.span().stations(Integer.MAX_VALUE);
        this.points = new Vec3[stations.length];
        for (int i = 0; i < points.length; i++) {
            points[i] = curve.point(stations[i]);
        }
        this.extent = Box.around(Arrays.asList(points)).diagonal();
    }

    /** Returns rising values from 0 to 1. */
    static double[] of(Section curve) {
        OptionalDouble angle = curve.circularAngle();
        if (angle.isPresent()) {
            return even(angle.getAsDouble());
        }
        EdgeBreaks found = new EdgeBreaks(curve);
        found.divide(0, found.points[0], 1, found.points[found.points.length - 1], 0);
        return Arrays.copyOf(found.breaks, found.count);
    }

    private static double[] even(double angle) {

        double needed = Math.max(angle / Chord.ANGLE, Math.sqrt(angle / (8 * Chord.SAG))) - ROUNDING;
        return Span.even(0, 1, Math.max(2, (int) Math.ceil(needed))).stations(Integer.MAX_VALUE);
    }

    /** Splits at the station farthest from the chord, which finds corners, or in the middle if that is as far. */
    private void divide(double low, Vec3 from, double high, Vec3 to, int depth) {
        double split = (low + high) / 2;
        Vec3 farthest = curve.point(split);
        double sag = distance(from, to, farthest);
        double toBeat = CLEARLY * sag;
        int found = Arrays.binarySearch(stations, low);
        for (int i = found < 0 ? -found - 1 : found + 1; stations[i] < high; i++) {
            double distance = distance(from, to, points[i]);
            if (distance > toBeat) {
                toBeat = distance;
                sag = distance;
                split = stations[i];
                farthest = points[i];
            }
        }
        double allowed = depth == 0 ? 0 : Math.min(Chord.SAG * extent, BEND * from.distanceTo(to));
        if (sag > Math.max(NOISE * extent, allowed) && depth < DEEPEST && split > low && split < high) {
            divide(low, from, split, farthest, depth + 1);
            divide(split, farthest, high, to, depth + 1);
        } else if (count > MOST_CHORDS) {
            throw new IllegalArgumentException("an edge is too ragged to follow");
        } else {
            breaks = count < breaks.length ? breaks : Arrays.copyOf(breaks, 2 * count);
            breaks[count++] = high;
        }
    }

    private static double distance(Vec3 from, Vec3 to, Vec3 point) {
        Vec3 along = to.minus(from);
        double squared = along.dot(along);
        double share = squared > 0 ? point.minus(from).dot(along) / squared : 0;
        return point.distanceTo(from.plus(along.times(Math.max(0, Math.min(1, share)))));
    }
}
