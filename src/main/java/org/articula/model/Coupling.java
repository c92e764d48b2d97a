package org.articula.model;

import org.articula.diagnostics.InputException;
import org.articula.geometry.Axis;
import org.articula.geometry.Twist;

/**
 * A declared ratio between two parts' motions against the carrier that holds them both.
 *
 * @param firstAxis the line about which the first part turns
 * @param secondAxis the line about which a second gear turns, or along which a rack slides
 * @param ratio the second's turn, or a rack's travel, per radian of the first; negative for external gears on like axes
 */
public record Coupling(
        Type type, String first, String second, String carrier, Axis firstAxis, Axis secondAxis, double ratio) {
    /** What the second part is. */
    public enum Type {
        /** It turns. */
        GEAR,
        /** It slides. */
        RACK
    }

    /** Rejects a ratio of zero, and a part named twice. */
    public Coupling {
        if (!Double.isFinite(ratio) || ratio == 0) {
            throw new InputException("a coupling needs a finite ratio other than 0");
        }
        if (first.equals(second) || first.equals(carrier) || second.equals(carrier)) {
            throw new InputException("a coupling needs two different parts and a third that carries them");
        }
    }

    /**
     * Returns two gears on axes that point the same way.
     *
     * @param teeth how many the first has for each of the second's; negative if one of them is a ring gear
     */
    public static Coupling gears(
            String first, Axis firstAxis, String second, Axis secondAxis, String carrier, double teeth) {
        return new Coupling(Type.GEAR, first, second, carrier, firstAxis, secondAxis, -teeth);
    }

    /**
     * Returns a pinion and a rack.
     *
     * @param pitchLine the line along which the rack meshes and slides; its place gives the pitch radius and the sense
     */
    public static Coupling rack(String pinion, Axis axis, String rack, Axis pitchLine, String carrier) {
        return new Coupling(
                Type.RACK,
                pinion,
                rack,
                carrier,
                axis,
                pitchLine,
                Twist.rotation(axis).velocityAt(pitchLine.origin()).dot(pitchLine.direction()));
    }
}
