package org.articula.geometry;

/** The velocity of a rigid body: the point at {@code r} moves at {@code linear + angular × r}. */
public record Twist(Vec3 angular, Vec3 linear) {
    /** Rest. */
    public static final Twist ZERO = new Twist(Vec3.ZERO, Vec3.ZERO);

    /** Returns the right-handed turn about a line at one radian per unit of time. */
    public static Twist rotation(Axis axis) {
        return screw(axis, 0);
    }

    /** Returns the turn about a line that also advances along it by {@code pitch} per radian. */
    public static Twist screw(Axis axis, double pitch) {
        return new Twist(
                axis.direction(),
                axis.origin().cross(axis.direction()).plus(axis.direction().times(pitch)));
    }

    /** Returns the slide at a velocity. */
    public static Twist translation(Vec3 velocity) {
        return new Twist(Vec3.ZERO, velocity);
    }

    /** Returns the velocity of the body's point at the given place. */
    public Vec3 velocityAt(Vec3 point) {
        return linear.plus(angular.cross(point));
    }

    /** Returns both motions at once. */
    public Twist plus(Twist other) {
        return new Twist(angular.plus(other.angular), linear.plus(other.linear));
    }

    /** Returns this motion as seen from a body that moves with {@code other}. */
    public Twist minus(Twist other) {
        return new Twist(angular.minus(other.angular), linear.minus(other.linear));
    }

    /** Returns this motion at another speed. */
    public Twist times(double factor) {
        return new Twist(angular.times(factor), linear.times(factor));
    }
}
