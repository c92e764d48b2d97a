package org.articula.model;

import org.articula.geometry.Pose;
import org.articula.geometry.Surface;
import org.articula.geometry.Vec3;

/**
 * A surface of a part, and the side of it on which the material lies.
 *
 * @param hollow whether the surface's normal points into the material, as it does in a bore
 */
public record Flank(Surface surface, boolean hollow) {
    /** Returns the unit normal out of the material nearest to a point. */
    public Vec3 outwardAt(Vec3 point) {
        Vec3 normal = surface.normalAt(point);
        return hollow ? normal.negated() : normal;
    }

    /** Returns this flank carried by a displacement. */
    public Flank moved(Pose pose) {
        return new Flank(surface.moved(pose), hollow);
    }
}
