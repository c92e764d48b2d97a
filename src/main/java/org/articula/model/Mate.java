package org.articula.model;

import java.util.Locale;
import org.articula.diagnostics.InputException;
import org.articula.geometry.Axis;

/**
 * A two-sided relation between a feature of each part, as a CAD system has them.
 *
 * @param a the first part's point, line or plane, in that part's own frame; a plane's direction is its normal
 * @param b the second part's, in its own frame
 * @param value the angle in radians, or the distance or offset
 */
public record Mate(Type type, String first, String second, Axis a, Axis b, double value) implements Constraint {
    /** How the two features are related. */
    public enum Type {
        /** The lines coincide. */
        COAXIAL,
        /** The planes are parallel, and {@code b} lies {@code value} along the normal of {@code a}. */
        COPLANAR,
        /** The points coincide. */
        COINCIDENT,
        /** The directions are parallel. */
        PARALLEL,
        /** The directions are at right angles. */
        PERPENDICULAR,
        /** The directions make the angle {@code value}. */
        ANGLE,
        /** The points are {@code value} apart. */
        DISTANCE,
        /** The point {@code a} lies on the line {@code b}. */
        POINT_ON_LINE,
        /** The point {@code a} lies {@code value} along the normal of the plane {@code b}. */
        POINT_ON_PLANE,
        /** The line {@code a} is parallel to the plane {@code b} and lies {@code value} along its normal. */
        LINE_ON_PLANE;

        /** Returns the name used in JSON and in reports, such as {@code point-on-line}. */
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** Rejects a value that is not finite, and a negative distance. */
    public Mate {
        if (!Double.isFinite(value) || (type == Type.DISTANCE && value < 0)) {
            throw new InputException("a " + type.label() + " mate cannot have the value " + value);
        }
    }
}
