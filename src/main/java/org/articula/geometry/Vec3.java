package org.articula.geometry;

/** A point or a vector. */
public record Vec3(double x, double y, double z) {
    /** The origin. */
    public static final Vec3 ZERO = new Vec3(0, 0, 0);
    /** The unit vector along x. */
    public static final Vec3 X = new Vec3(1, 0, 0);
    /** The unit vector along y. */
    public static final Vec3 Y = new Vec3(0, 1, 0);
    /** The unit vector along z. */
    public static final Vec3 Z = new Vec3(0, 0, 1);

    /** Returns {@code this + other}. */
    public Vec3 plus(Vec3 other) {
        return new Vec3(x + other.x, y + other.y, z + other.z);
    }

    /** Returns {@code this − other}. */
    public Vec3 minus(Vec3 other) {
        return new Vec3(x - other.x, y - other.y, z - other.z);
    }

    /** Returns {@code factor · this}. */
    public Vec3 times(double factor) {
        return new Vec3(x * factor, y * factor, z * factor);
    }

    /** Returns {@code −this}. */
    public Vec3 negated() {
        return new Vec3(-x, -y, -z);
    }

    /** Returns {@code this · other}. */
    public double dot(Vec3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    /** Returns {@code this × other}. */
    public Vec3 cross(Vec3 other) {
        return new Vec3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    /** Returns the Euclidean length. */
    public double length() {
        return Math.sqrt(dot(this));
    }

    /** Returns the Euclidean distance to another point. */
    public double distanceTo(Vec3 other) {
        return minus(other).length();
    }

    /** Returns the angle to another vector, from 0 to π, accurate near both ends. */
    public double angleTo(Vec3 other) {
        return Math.atan2(cross(other).length(), dot(other));
    }

    /**
     * Returns the vector of length 1 in this direction.
     *
     * @throws IllegalArgumentException if this is zero or not finite
     */
    public Vec3 unit() {
        double length = length();
        if (!(length > 0 && Double.isFinite(length))) {
            throw new IllegalArgumentException("a direction must be finite and not zero");
        }
        return Math.abs(length - 1) < 1e-15 ? this : times(1 / length);
    }

    /** Returns what is left after removing the component along a unit vector. */
    public Vec3 across(Vec3 unit) {
        return minus(unit.times(dot(unit)));
    }

    /** Returns a unit vector at right angles to this one; for z it is x. */
    public Vec3 perpendicular() {
        Vec3 unit = unit();
        return (Math.abs(unit.x) < 0.8 ? X : Y).across(unit).unit();
    }

    /** Returns whether no coordinate is infinite or NaN. */
    public boolean isFinite() {
        return Double.isFinite(x) && Double.isFinite(y) && Double.isFinite(z);
    }
}
