package org.articula.infer;

import java.util.List;
import org.articula.geometry.Axis;
import org.articula.geometry.Box;
import org.articula.geometry.Pose;

/**
 * A hole or shaft of a part.
 *
 * @param axis through its middle
 * @param throat for a hole, the least radius of the stepped passage that it belongs to; for a shaft, its radius
 */
record Round(int part, Kind kind, Axis axis, double length, double radius, double throat) {
    enum Kind {
        SHAFT,
        HOLE,
        /** The end of a slot, or one half of a split bearing. */
        HALF_HOLE,
        /** The rounded end of a link. */
        HALF_SHAFT
    }

    static Round over(Kind kind, Axis axis, Span span, double radius) {
        return new Round(-1, kind, new Axis(axis.at(span.middle()), axis.direction()), span.length(), radius, radius);
    }

    boolean isShaft() {
        return kind == Kind.SHAFT;
    }

    boolean isHole() {
        return kind == Kind.HOLE || kind == Kind.HALF_HOLE;
    }

    Span along(Axis other) {
        double middle = other.coordinateOf(axis.origin());
        return new Span(middle - length / 2, middle + length / 2);
    }

    /** Returns a box around its axis, grown by a margin. */
    Box core(double margin) {
        return Box.around(List.of(axis.at(-length / 2), axis.at(length / 2))).grown(margin);
    }

    Round withThroat(double least) {
        return new Round(part, kind, axis, length, radius, least);
    }

    Round placed(int owner, Pose placement) {
        return new Round(owner, kind, axis.moved(placement), length, radius, throat);
    }
}
