package org.articula.infer;

import java.util.Map;
import org.articula.geometry.Axis;

/**
 * Two rounds of different parts that share an axis.
 *
 * @param other the shaft in the hole, or the hole that faces it
 */
record Fit(Kind kind, Round hole, Round other) {
    /** A screw drawn without its thread overlaps a tapped hole by 8% of its radius or more; a press fit by far less. */
    private static final double THREAD = 0.05;

    /** In the order in which they are likely to be tight. */
    enum Kind {
        SHAFT,
        /** Two holes, whose pin is left out. */
        FACING,
        /** Two races, with balls or rollers between them. */
        ROLLING
    }

    /** Returns the radial play, which is negative for an overlap. */
    double play() {
        return hole.radius() - other.radius();
    }

    boolean isThread() {
        return kind == Kind.SHAFT && -play() >= THREAD * radius();
    }

    double radius() {
        return Math.min(hole.radius(), other.radius());
    }

    /** Returns where the two overlap along an axis; between facing holes its length is minus their gap. */
    Span along(Axis axis) {
        return hole.along(axis).common(other.along(axis));
    }

    double engaged() {
        return along(hole.axis()).length();
    }

    /** Returns the axis in the middle of the fit. */
    Axis axis() {
        return new Axis(
                other.axis().at(along(other.axis()).middle()), other.axis().direction());
    }

    double offset() {
        return hole.axis().distanceTo(axis().origin());
    }

    Couple parts() {
        return Couple.of(hole.part(), other.part());
    }

    /** Returns the part at the far end. */
    int partner(int part) {
        return hole.part() == part ? other.part() : hole.part();
    }

    /** Returns the round that belongs to a part. */
    Round roundOf(int part) {
        return hole.part() == part ? hole : other;
    }

    Map<String, Double> evidence() {
        return switch (kind) {
            case SHAFT ->
                Map.of("diameter", 2 * other.radius(), "play", play(), "offset", offset(), "length", engaged());
            case FACING ->
                Map.of(
                        "diameter",
                        2 * radius(),
                        "otherDiameter",
                        2 * Math.max(hole.radius(), other.radius()),
                        "offset",
                        offset(),
                        "gap",
                        -engaged());
            case ROLLING -> Map.of("pitchDiameter", 2 * radius());
        };
    }
}
