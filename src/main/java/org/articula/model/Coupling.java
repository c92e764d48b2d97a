package org.articula.model;

import org.articula.diagnostics.InputException;
import org.articula.geometry.Axis;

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
}
