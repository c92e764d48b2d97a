package org.articula.geometry;

/** A directed line. The constructor scales {@code direction} to length 1. */
public record Axis(Vec3 origin, Vec3 direction) {
    /** Rejects an origin that is not finite and a direction that is zero. */
    public Axis {
        Checks.finite(origin, "an origin");
        direction = direction.unit();
    }

    /** Returns the point at a signed distance from the origin. */
    public Vec3 at(double distance) {
        return origin.plus(direction.times(distance));
    }

    /** Returns the signed distance from the origin to the foot of the point. */
    public double coordinateOf(Vec3 point) {
        return point.minus(origin).dot(direction);
    }

    /** Returns the point of this line that is nearest to the given one. */
    public Vec3 nearestTo(Vec3 point) {
        return at(coordinateOf(point));
    }

    /** Returns the distance of a point from this line. */
    public double distanceTo(Vec3 point) {
        return point.minus(origin).cross(direction).length();
    }

    /** Returns this line carried by a displacement. */
    public Axis moved(Pose pose) {
        return new Axis(pose.apply(origin), pose.rotate(direction));
    }
}
