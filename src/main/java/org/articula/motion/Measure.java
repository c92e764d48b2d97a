package org.articula.motion;

import org.articula.geometry.Axis;
import org.articula.geometry.Pose;
import org.articula.primitive.Primitive;
import org.articula.primitive.Reading;
import org.articula.result.Coordinate;

/** A quantity that depends on the displacements of two bodies. */
interface Measure {
    /** Returns whether it is a length, rather than an angle. */
    boolean isLength();

    /** Returns its value and slope, given what {@link #track} returned for the same displacements. */
    Reading read(Pose first, Pose second, double memory);

    /**
     * Returns what the displacements alone do not tell, such as the count of whole turns, from what it was a small step
     * ago. It is 0 at the start.
     */
    default double track(Pose first, Pose second, double memory) {
        return 0;
    }

    /** The error in a primitive equation. */
    record Violation(Primitive primitive) implements Measure {
        @Override
        public boolean isLength() {
            return primitive.isLength();
        }

        @Override
        public Reading read(Pose first, Pose second, double memory) {
            return primitive.read(first, second);
        }
    }

    /** Another measure with the bodies named in the other order. */
    record Reversed(Measure measure) implements Measure {
        @Override
        public boolean isLength() {
            return measure.isLength();
        }

        @Override
        public Reading read(Pose one, Pose other, double memory) {
            return measure.read(other, one, memory).reversed();
        }

        @Override
        public double track(Pose one, Pose other, double memory) {
            return measure.track(other, one, memory);
        }
    }

    /** Returns what a coordinate measures. */
    static Measure of(Coordinate coordinate) {
        return coordinate.kind() == Coordinate.Kind.TURN
                ? new Turn(coordinate.axis().direction())
                : slide(coordinate.axis());
    }

    /** Returns how far the second body's point at an axis's origin has gone along that axis, which the first carries. */
    static Measure slide(Axis axis) {
        return new Violation(new Primitive(Primitive.Kind.DOT_2, axis, axis, 0));
    }
}
