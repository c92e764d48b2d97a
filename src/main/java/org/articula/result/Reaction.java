package org.articula.result;

import org.articula.geometry.Axis;
import org.articula.geometry.Vec3;
import org.articula.geometry.Wrench;
import org.articula.text.Words;

/**
 * A force or moment that a constraint can carry, of either sign and any strength.
 *
 * @param axis a force's line of action; of a moment only the direction counts
 * @param pitch the moment about that line that comes with each unit of force; mostly 0
 */
public record Reaction(Type type, Axis axis, double pitch) {
    /** What is carried. */
    public enum Type {
        /** A force along the axis. */
        FORCE,
        /** A moment about the axis, with no force. */
        MOMENT
    }

    /** Returns it at unit strength. */
    public Wrench wrench() {
        Vec3 along = axis.direction();
        return type == Type.MOMENT
                ? Wrench.couple(along)
                : Wrench.forceAt(axis.origin(), along).plus(Wrench.couple(along.times(pitch)));
    }

    /** Returns a phrase such as {@code a force along z through (0, 10, 0)}. */
    public String words() {
        String line = Words.line(axis.direction());
        if (type == Type.MOMENT) {
            return "a moment about " + line;
        }
        return "a force along " + line + " through " + Words.point(axis.origin())
                + (pitch == 0 ? "" : " with a moment about that line");
    }
}
