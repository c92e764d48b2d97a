package org.articula.result;

import org.articula.geometry.Axis;
import org.articula.geometry.Twist;
import org.articula.text.Words;

/**
 * A rigid motion at one instant, as a slide or as a turn about a line.
 *
 * @param axis the line of a right-handed turn, or the direction of a slide with a point near the part
 * @param rate how fast it turns, in radians, or slides; positive
 * @param pitch the advance along the axis for each radian; 0 for a slide or a plain turn
 */
public record Velocity(Type type, Axis axis, double rate, double pitch) {
    /** The kind of motion. */
    public enum Type {
        /** Along the axis, with no turn. */
        SLIDE,
        /** About the axis. */
        TURN
    }

    /** Returns it as a twist. */
    public Twist twist() {
        return (type == Type.SLIDE ? Twist.translation(axis.direction()) : Twist.screw(axis, pitch)).times(rate);
    }

    /** Returns the same motion at another rate. */
    public Velocity at(double rate) {
        return new Velocity(type, axis, rate, pitch);
    }

    /** Returns a phrase such as {@code slide along +z} or {@code turn about -x through (0, 5, 0)}. */
    public String words() {
        return (type == Type.SLIDE ? "slide " : pitch == 0 ? "turn " : "screw ") + course();
    }

    /** Returns the phrase without its verb. */
    String course() {
        String direction = Words.direction(axis.direction());
        if (type == Type.SLIDE) {
            return "along " + direction;
        }
        return "about " + direction + " through " + Words.point(axis.origin())
                + (pitch == 0 ? "" : " with lead " + Words.number(2 * Math.PI * pitch));
    }
}
