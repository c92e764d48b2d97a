package org.articula.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.articula.geometry.Box;
import org.articula.geometry.Vec3;
import org.articula.spline.Section;

/** Divides an edge into chords whose ends lie on it. */
public final class EdgeSampler {
    /** The sag of a chord over its length: a little more than on a circle, so that halving one ends at 32 chords. */
    private static final double BEND = 1.25 * Chord.ANGLE / 8;

    /** Wiggles below this share of the edge's extent are the noise of an intersection curve. */
    private static final double NOISE = 5e-5;

    private static final int DEEPEST = 40;

    private final Section curve;
    private final double[] stations;
    private final Vec3[] points;
    private final double extent;
    private final List<Chord> chords = new ArrayList<>();

    private EdgeSampler(Section curve) {
        this.curve = curve;
        this.stations = curve.span().stations(Integer.MAX_VALUE);
        this.points = new Vec3[stations.length];
        for (int i = 0; i < points.length; i++) {
            points[i] = curve.point(stations[i]);
        }
        this.extent = Box.around(Arrays.asList(points)).diagonal();
    }

    /** Returns chords along the curve that begin and end exactly at the edge's vertices; two at least if it bends. */
    public static List<Chord> sample(Section curve, Vec3 start, Vec3 end) {
        OptionalDouble angle = curve.circularAngle();
        List<Chord> chords = angle.isPresent() ? arc(curve, angle.getAsDouble()) : new EdgeSampler(curve).adapt();
        Chord first = chords.get(0);
        chords.set(0, new Chord(start, first.to(), first.bulge()));
        Chord last = chords.get(chords.size() - 1);
        chords.set(chords.size() - 1, new Chord(last.from(), end, last.bulge()));
        return chords;
    }

    private static List<Chord> arc(Section curve, double angle) {
        // The allowance keeps a quarter turn written with rounding from getting one chord more.
        double needed = Math.max(angle / Chord.ANGLE, Math.sqrt(angle / (8 * Chord.SAG))) - 0.01;
        int count = Math.max(2, (int) Math.ceil(needed));
        List<Chord> chords = new ArrayList<>(count);
        Vec3 from = curve.point(0);
        for (int i = 1; i <= count; i++) {
            Vec3 to = curve.point((double) i / count);
            chords.add(Chord.through(from, curve.point((i - 0.5) / count), to));
            from = to;
        }
        return chords;
    }

    private List<Chord> adapt() {
        divide(0, points[0], 1, points[points.length - 1], 0);
        return chords;
    }

    /** Splits at the station farthest from the chord, which finds corners, or in the middle if that is as far. */
    private void divide(double low, Vec3 from, double high, Vec3 to, int depth) {
        double split = (low + high) / 2;
        Vec3 farthest = curve.point(split);
        Chord chord = Chord.through(from, farthest, to);
        double sag = distance(chord, farthest);
        double margin = 1.1;
        int found = Arrays.binarySearch(stations, low);
        for (int i = found < 0 ? -found - 1 : found + 1; stations[i] < high; i++) {
            double distance = distance(chord, points[i]);
            if (distance > margin * sag) {
                margin = 1;
                sag = distance;
                split = stations[i];
                farthest = points[i];
            }
        }
        double allowed = Math.max(NOISE * extent, depth == 0 ? 0 : Math.min(Chord.SAG * extent, BEND * chord.length()));
        if (sag > allowed && depth < DEEPEST && extent > 0 && split > low && split < high) {
            divide(low, from, split, farthest, depth + 1);
            divide(split, farthest, high, to, depth + 1);
        } else {
            chords.add(chord);
        }
    }

    private static double distance(Chord chord, Vec3 point) {
        Vec3 along = chord.to().minus(chord.from());
        double squared = along.dot(along);
        double share = squared > 0 ? point.minus(chord.from()).dot(along) / squared : 0;
        return point.distanceTo(chord.at(Math.max(0, Math.min(1, share))));
    }
}
