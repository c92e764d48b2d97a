package org.articula.primitive;

import org.articula.geometry.Vec3;
import org.articula.geometry.Wrench;

/**
 * A quantity that depends on where a second body is against a first, and how it changes: at the rate {@code force ·
 * (relative velocity at point) + couple · (relative angular velocity)}.
 */
public record Reading(double value, Vec3 point, Vec3 force, Vec3 couple) {
    /** Returns the moment of the force and the couple about another point. */
    public Vec3 momentAbout(Vec3 centre) {
        return couple.plus(point.minus(centre).cross(force));
    }

    /** Returns the load on the second body that holding this quantity can carry. */
    public Wrench wrench() {
        return new Wrench(force, momentAbout(Vec3.ZERO));
    }

    /** Returns the same quantity with the two bodies named in the other order. */
    public Reading reversed() {
        return new Reading(value, point, force.negated(), couple.negated());
    }
}
