package org.articula.motion;

import org.articula.geometry.Pose;
import org.articula.geometry.Quaternion;
import org.articula.geometry.Vec3;
import org.articula.primitive.Reading;

/** How far the second body has turned about a direction of the first, whole turns included and any tilt left out. */
record Turn(Vec3 direction) implements Measure {
    @Override
    public boolean isLength() {
        return false;
    }

    @Override
    public double track(Pose first, Pose second, double memory) {
        Quaternion relative = relative(first, second);
        double angle = 2 * Math.atan2(vectorPart(relative).dot(direction), relative.w());
        return angle + 2 * Math.PI * Math.rint((memory - angle) / (2 * Math.PI));
    }

    @Override
    public Reading read(Pose first, Pose second, double memory) {
        Quaternion relative = relative(first, second);
        Vec3 e = vectorPart(relative);
        double w = relative.w();
        double along = e.dot(direction);
        Vec3 slope = direction.times(w * w).plus(e.cross(direction).times(w)).plus(e.times(along));
        double scale = 1 / Math.max(w * w + along * along, Double.MIN_NORMAL);
        return new Reading(memory, Vec3.ZERO, Vec3.ZERO, first.rotate(slope.times(scale)));
    }

    private static Quaternion relative(Pose first, Pose second) {
        return first.rotation().inverse().times(second.rotation());
    }

    private static Vec3 vectorPart(Quaternion rotation) {
        return new Vec3(rotation.x(), rotation.y(), rotation.z());
    }
}
