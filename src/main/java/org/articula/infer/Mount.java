package org.articula.infer;

import java.util.Map;
import org.articula.geometry.Axis;
import org.articula.geometry.Tolerance;
import org.articula.model.JointType;
import org.articula.result.Freedom;

/**
 * A joint between the links of two parts, with the reason for it.
 *
 * @param size the radius of the feature, which says how far the axis may be moved
 * @param plain whether the two parts bear on each other directly, so that their drawn contacts may already be the joint
 */
record Mount(
        int first,
        int second,
        JointType type,
        Axis axis,
        double size,
        boolean plain,
        Rule rule,
        String reason,
        Map<String, Double> evidence) {
    Mount on(Axis other) {
        return new Mount(first, second, type, other, size, plain, rule, reason, evidence);
    }

    boolean turns() {
        return type == JointType.REVOLUTE || type == JointType.CYLINDRICAL;
    }

    /** Returns whether a freedom is this joint, within the core's tolerance. */
    boolean is(Freedom freedom) {
        Tolerance tolerance = Tolerance.DEFAULT;
        return freedom.type() == type
                && freedom.line()
                        .map(line -> line.direction().cross(axis.direction()).length() <= tolerance.angle()
                                && (!turns() || line.distanceTo(axis.origin()) <= tolerance.length()))
                        .orElse(true);
    }
}
