package org.articula.geometry;

/** The argument checks that the values of this package share. */
final class Checks {
    private Checks() {}

    static void finite(Vec3 vector, String what) {
        if (!vector.isFinite()) {
            throw new IllegalArgumentException(what + " must be finite");
        }
    }

    static void positive(double value, String what) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException(what + " must be positive and finite, not " + value);
        }
    }
}
