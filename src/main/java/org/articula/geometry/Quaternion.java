package org.articula.geometry;

/** A rotation as Euler parameters, scalar first. The constructor scales them to length 1. */
public record Quaternion(double w, double x, double y, double z) {
    /** No rotation. */
    public static final Quaternion IDENTITY = new Quaternion(1, 0, 0, 0);

    /** Rejects parameters that are all zero or not finite. */
    public Quaternion {
        double length = Math.sqrt(w * w + x * x + y * y + z * z);
        Checks.positive(length, "the length of a quaternion");
        if (Math.abs(length - 1) > 1e-15) {
            w /= length;
            x /= length;
            y /= length;
            z /= length;
        }
    }

    /** Returns the right-handed rotation about a direction. */
    public static Quaternion about(Vec3 direction, double angle) {
        Vec3 vector = direction.unit().times(Math.sin(angle / 2));
        return new Quaternion(Math.cos(angle / 2), vector.x(), vector.y(), vector.z());
    }

    /** Returns the rotation that takes the world's axes to an orthonormal right-handed triple. */
    static Quaternion ofAxes(Vec3 a, Vec3 b, Vec3 c) {
        // Each branch is the quaternion times one of its own components; the test picks one that is large.
        if (a.x() + b.y() + c.z() > 0) {
            return new Quaternion(1 + a.x() + b.y() + c.z(), b.z() - c.y(), c.x() - a.z(), a.y() - b.x());
        }
        if (a.x() >= b.y() && a.x() >= c.z()) {
            return new Quaternion(b.z() - c.y(), 1 + a.x() - b.y() - c.z(), a.y() + b.x(), c.x() + a.z());
        }
        if (b.y() >= c.z()) {
            return new Quaternion(c.x() - a.z(), a.y() + b.x(), 1 - a.x() + b.y() - c.z(), b.z() + c.y());
        }
        return new Quaternion(a.y() - b.x(), c.x() + a.z(), b.z() + c.y(), 1 - a.x() - b.y() + c.z());
    }

    /** Returns the rotation that applies {@code other} first and then this. */
    public Quaternion times(Quaternion other) {
        return new Quaternion(
                w * other.w - x * other.x - y * other.y - z * other.z,
                w * other.x + x * other.w + y * other.z - z * other.y,
                w * other.y - x * other.z + y * other.w + z * other.x,
                w * other.z + x * other.y - y * other.x + z * other.w);
    }

    /** Returns the rotation that undoes this one. */
    public Quaternion inverse() {
        return new Quaternion(w, -x, -y, -z);
    }

    /** Returns the vector turned by this rotation. */
    public Vec3 rotate(Vec3 vector) {
        return rotate(w, vector);
    }

    /** Returns the vector turned by the inverse of this rotation. */
    public Vec3 unrotate(Vec3 vector) {
        return rotate(-w, vector);
    }

    private Vec3 rotate(double scalar, Vec3 v) {
        double tx = 2 * (y * v.z() - z * v.y());
        double ty = 2 * (z * v.x() - x * v.z());
        double tz = 2 * (x * v.y() - y * v.x());
        return new Vec3(
                v.x() + scalar * tx + y * tz - z * ty,
                v.y() + scalar * ty + z * tx - x * tz,
                v.z() + scalar * tz + x * ty - y * tx);
    }

    /** Returns the axis of rotation times the angle, which lies between 0 and π. */
    public Vec3 rotationVector() {
        Vec3 vector = new Vec3(x, y, z);
        double sine = vector.length();
        return sine == 0 ? Vec3.ZERO : vector.times(Math.copySign(2 * Math.atan2(sine, Math.abs(w)) / sine, w));
    }
}
