package org.articula.step;

import org.articula.geometry.Pose;
import org.articula.geometry.Vec3;

/** The map {@code p ↦ pose(scale · p)}. A mirror image has a negative scale, so the pose is always a rigid motion. */
record Placement(Pose pose, double scale) {
    static final Placement IDENTITY = new Placement(Pose.IDENTITY, 1);

    /** Reads an axis placement or a transformation operator. */
    static Placement of(Entity item, Units units) {
        if (!item.type().startsWith("CARTESIAN_TRANSFORMATION_OPERATOR")) {
            return new Placement(units.frame(item), 1);
        }
        // The operator inherits a name twice, and exporters write one, two or three strings; it ends the same way.
        int first = Math.max(0, item.size() - 5);
        Pose frame = Units.frame(
                units.point(item.entity(first + 2)),
                Units.direction(item, first + 4, Vec3.Z),
                Units.direction(item, first, Vec3.X));
        double scale = item.isSet(first + 3) ? item.number(first + 3) : 1;
        if (!(scale > 1 / Limits.SCALE && scale < Limits.SCALE)) {
            throw item.unusable("has a scale that is out of range");
        }
        boolean mirrored = Units.direction(item, first + 1, frame.yAxis()).dot(frame.yAxis()) < 0;
        return mirrored
                ? new Placement(
                        Pose.frame(
                                frame.position(),
                                frame.zAxis().negated(),
                                frame.xAxis().negated()),
                        -scale)
                : new Placement(frame, scale);
    }

    /** Returns the placement that applies {@code inner} first and then this. */
    Placement times(Placement inner) {
        Pose scaled = new Pose(inner.pose.position().times(scale), inner.pose.rotation());
        return new Placement(pose.times(scaled), scale * inner.scale);
    }

    Placement inverse() {
        return new Placement(Pose.IDENTITY, 1 / scale).times(new Placement(pose.inverse(), 1));
    }
}
