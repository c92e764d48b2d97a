package org.articula.primitive;

import org.articula.geometry.Pose;
import org.articula.geometry.Quaternion;
import org.articula.geometry.Vec3;

/**
 * The seven coordinates of a body: its origin and its Euler parameters {@code (e0, e)}, which need not have length 1.
 * Between Newton steps they do not, and the body is then scaled by their squared length as well as turned.
 */
public record EulerPose(Vec3 origin, double e0, Vec3 e) {
    /** Returns the coordinates of a rigid pose. */
    public static EulerPose of(Pose pose) {
        Quaternion rotation = pose.rotation();
        return new EulerPose(pose.position(), rotation.w(), new Vec3(rotation.x(), rotation.y(), rotation.z()));
    }

    /** Returns {@code A u}, where {@code A = (e0² − e·e) I + 2 e eᵀ + 2 e0 ẽ}. */
    public Vec3 rotate(Vec3 u) {
        return u.times(e0 * e0 - e.dot(e))
                .plus(e.times(2 * e.dot(u)))
                .plus(e.cross(u).times(2 * e0));
    }

    /** Returns the world coordinates of a point of the body. */
    public Vec3 apply(Vec3 point) {
        return origin.plus(rotate(point));
    }

    /** Returns the derivatives of {@code g · A u} by the four Euler parameters: {@code gᵀ K(u, p)} in Liu's terms. */
    double[] byParameters(Vec3 g, Vec3 u) {
        Vec3 byVector = u.times(g.dot(e))
                .plus(g.times(e.dot(u)))
                .minus(e.times(g.dot(u)))
                .plus(u.cross(g).times(e0));
        return new double[] {
            2 * g.dot(u.times(e0).plus(e.cross(u))), 2 * byVector.x(), 2 * byVector.y(), 2 * byVector.z()
        };
    }
}
