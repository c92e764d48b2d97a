package org.articula.infer;

import java.util.Collection;
import org.articula.geometry.Axis;
import org.articula.geometry.Vec3;

/** A stretch along an axis. */
record Span(double from, double to) {
    static Span of(Collection<Vec3> points, Axis axis) {
        double from = Double.POSITIVE_INFINITY;
        double to = Double.NEGATIVE_INFINITY;
        for (Vec3 point : points) {
            double along = axis.coordinateOf(point);
            from = Math.min(from, along);
            to = Math.max(to, along);
        }
        return new Span(from, to);
    }

    /** Returns its length, which is minus the gap for the common part of two spans that lie apart. */
    double length() {
        return to - from;
    }

    double middle() {
        return (from + to) / 2;
    }

    Span common(Span other) {
        return new Span(Math.max(from, other.from), Math.min(to, other.to));
    }

    Span with(Span other) {
        return new Span(Math.min(from, other.from), Math.max(to, other.to));
    }
}
