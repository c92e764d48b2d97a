package org.articula.result;

import org.articula.geometry.Axis;

/**
 * A number that says how far one part has moved against another since the pose in the assembly.
 *
 * @param axis where the assembly has the line; the first part carries it
 */
public record Coordinate(Kind kind, String first, String second, Axis axis) {
    /** What is measured. */
    public enum Kind {
        /** The second part's right-handed turn about the axis, in radians, whole turns included. */
        TURN,
        /** The travel along the axis of the second part's point at its origin, in the assembly's unit. */
        SLIDE
    }

    /** Returns the turn of the second part against the first about a line. */
    public static Coordinate turn(String first, String second, Axis axis) {
        return new Coordinate(Kind.TURN, first, second, axis);
    }

    /** Returns the travel of the second part against the first along a line. */
    public static Coordinate slide(String first, String second, Axis axis) {
        return new Coordinate(Kind.SLIDE, first, second, axis);
    }

    /** Returns the drive that takes this coordinate from 0 to a value. */
    public Drive to(double value) {
        return new Drive(this, value);
    }
}
