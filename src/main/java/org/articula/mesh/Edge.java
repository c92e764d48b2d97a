package org.articula.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.articula.geometry.Vec3;
import org.articula.spline.Section;
import org.jspecify.annotations.Nullable;

/** An edge as chords whose ends lie on it. The first starts and the last ends exactly at its vertices. */
public final class Edge {
    private final @Nullable Section curve;
    private final double[] breaks;
    private final List<Chord> chords;

    private Edge(@Nullable Section curve, double[] breaks, List<Chord> chords) {
        this.curve = curve;
        this.breaks = breaks;
        this.chords = chords;
    }

    /** Returns a single chord. */
    public static Edge straight(Vec3 start, Vec3 end) {
        return new Edge(null, new double[0], List.of(new Chord(start, end, Vec3.ZERO)));
    }

    /** Follows a curve: in equal steps if it is a circle, and in two at least if it bends. */
    public static Edge along(Section curve, Vec3 start, Vec3 end) {
        return through(curve, EdgeBreaks.of(curve), start, end);
    }

    private static Edge through(Section curve, double[] breaks, Vec3 start, Vec3 end) {
        List<Chord> chords = new ArrayList<>(breaks.length);
        Vec3 from = curve.point(0);
        for (int i = 1; i < breaks.length; i++) {
            Vec3 to = curve.point(breaks[i]);
            Vec3 bulge = Chord.through(from, curve.point((breaks[i - 1] + breaks[i]) / 2), to)
                    .bulge();
            chords.add(new Chord(i == 1 ? start : from, i == breaks.length - 1 ? end : to, bulge));
            from = to;
        }
        return new Edge(curve, breaks, Collections.unmodifiableList(chords));
    }

    /** Returns the same edge with each chord halved, unless it is straight. */
    public Edge finer() {
        if (curve == null) {
            return this;
        }
        double[] halved = new double[2 * breaks.length - 1];
        Arrays.setAll(halved, i -> (breaks[i / 2] + breaks[(i + 1) / 2]) / 2);
        return through(curve, halved, start(), end());
    }

    /** Returns the chords from start to end. */
    public List<Chord> chords() {
        return chords;
    }

    /** Returns the first vertex. */
    public Vec3 start() {
        return chords.get(0).from();
    }

    /** Returns the last vertex. */
    public Vec3 end() {
        return chords.get(chords.size() - 1).to();
    }
}
