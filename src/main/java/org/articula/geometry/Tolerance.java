package org.articula.geometry;

/**
 * How much noise the geometry may carry. Every threshold of an analysis derives from these two values.
 *
 * @param length points closer than this coincide
 * @param angle directions closer than this, in radians, are parallel
 */
public record Tolerance(double length, double angle) {
    /** For millimetres: well above lengths rounded to 4 decimals and directions to 6, and below any designed offset. */
    public static final Tolerance DEFAULT = new Tolerance(1e-3, 5e-5);

    /** Beyond a few degrees, directions that a designer set apart would count as one. */
    private static final int LARGEST_DEGREES = 5;

    /** Rejects values that are not positive, and an angle above 5°. */
    public Tolerance {
        Checks.positive(length, "the length tolerance");
        Checks.positive(angle, "the angle tolerance");
        if (angle > Math.toRadians(LARGEST_DEGREES)) {
            throw new IllegalArgumentException("the angle tolerance can be at most " + LARGEST_DEGREES + "°");
        }
    }

    /** Returns the noise in a dimensionless quantity measured over a feature of the given size. */
    public double relativeAt(double size) {
        return angle + length / size;
    }

    /** Returns the same tolerance for geometry whose lengths are multiplied by a factor. */
    public Tolerance scaled(double factor) {
        return new Tolerance(length * factor, angle);
    }
}
