package org.articula.geometry;

/** A load on a rigid body: a force, and the moment about the world's origin. */
public record Wrench(Vec3 force, Vec3 moment) {
    /** No load. */
    public static final Wrench ZERO = new Wrench(Vec3.ZERO, Vec3.ZERO);

    /** Returns a force that acts through a point. */
    public static Wrench forceAt(Vec3 point, Vec3 force) {
        return new Wrench(force, point.cross(force));
    }

    /** Returns a moment with no force. */
    public static Wrench couple(Vec3 moment) {
        return new Wrench(Vec3.ZERO, moment);
    }

    /** Returns the moment about another point. */
    public Vec3 momentAbout(Vec3 point) {
        return moment.minus(point.cross(force));
    }

    /** Returns the rate at which this load works on a motion. */
    public double power(Twist twist) {
        return force.dot(twist.linear()) + moment.dot(twist.angular());
    }

    /** Returns both loads at once. */
    public Wrench plus(Wrench other) {
        return new Wrench(force.plus(other.force), moment.plus(other.moment));
    }

    /** Returns this load at another strength. */
    public Wrench times(double factor) {
        return new Wrench(force.times(factor), moment.times(factor));
    }
}
