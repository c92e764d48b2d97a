package org.articula.motion;

import org.articula.geometry.Axis;
import org.articula.geometry.Pose;
import org.articula.geometry.Vec3;
import org.articula.primitive.Reading;

/**
 * How far a line of the second body is from lying in one plane with an axis of the first, as an angle. Cylinders and
 * cones touch along a line only while it is 0. The line's origin must be off the axis.
 */
record Skew(Axis axis, Axis line) implements Measure {
    @Override
    public boolean isLength() {
        return false;
    }

    @Override
    public Reading read(Pose first, Pose second, double memory) {
        double scale = 1 / axis.distanceTo(line.origin());
        Vec3 along = first.rotate(axis.direction()).times(scale);
        Vec3 direction = second.rotate(line.direction());
        Vec3 point = second.apply(line.origin());
        Vec3 normal = along.cross(point.minus(first.apply(axis.origin())));
        return new Reading(direction.dot(normal), point, direction.cross(along), direction.cross(normal));
    }
}
