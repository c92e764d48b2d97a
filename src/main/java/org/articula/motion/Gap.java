package org.articula.motion;

import org.articula.geometry.Pose;
import org.articula.geometry.Surface;
import org.articula.geometry.Vec3;
import org.articula.primitive.Reading;

/** The distance of a point of the second body from a surface of the first. */
record Gap(Surface surface, Vec3 point) implements Measure {
    @Override
    public boolean isLength() {
        return true;
    }

    @Override
    public Reading read(Pose first, Pose second, double memory) {
        Vec3 world = second.apply(point);
        Vec3 local = first.toLocal(world);
        return new Reading(surface.signedDistance(local), world, first.rotate(surface.normalAt(local)), Vec3.ZERO);
    }
}
