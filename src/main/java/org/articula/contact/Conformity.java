package org.articula.contact;

import org.articula.geometry.Surface;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Uv;
import org.articula.geometry.Vec3;
import org.articula.model.Flank;
import org.jspecify.annotations.Nullable;

/**
 * How two surfaces of one kind and direction sit against each other.
 *
 * @param gap the distance from the first out to the second, once their axes are brought together; negative where they overlap
 * @param offset the step from the second's axis or centre to the first's
 */
record Conformity(double gap, Vec3 offset) {
    /**
     * Compares two flanks where it matters, which is over the smaller face.
     *
     * @param near the centre of that face
     * @param angle the most by which directions may differ
     * @return null if they differ in kind, direction or shape
     */
    static @Nullable Conformity of(Flank first, Flank second, Vec3 near, double angle, Tolerance tolerance) {
        Surface a = first.surface();
        Surface b = second.surface();
        if (a.getClass() != b.getClass() || !alike(a, b, angle, tolerance)) {
            return null;
        }
        Vec3 offset = Vec3.ZERO;
        if (a instanceof Surface.Sphere || a instanceof Surface.Torus) {
            offset = a.frame().position().minus(b.frame().position());
        } else if (!(a instanceof Surface.Plane)) {
            Vec3 onAxis = b.axis().nearestTo(near);
            offset = a.axis().nearestTo(onAxis).minus(onAxis);
        }
        Uv foot = b.parameters(near);
        double distance = a.signedDistance(b.point(foot.u(), foot.v()).plus(offset));
        return new Conformity(first.hollow() ? -distance : distance, offset);
    }

    private static boolean alike(Surface a, Surface b, double angle, Tolerance tolerance) {
        Vec3 mine = a.frame().zAxis();
        Vec3 theirs = b.frame().zAxis();
        boolean parallel = mine.cross(theirs).length() <= angle;
        if (a instanceof Surface.Cone one && b instanceof Surface.Cone other) {
            return parallel && mine.dot(theirs) > 0 && Math.abs(one.halfAngle() - other.halfAngle()) <= angle;
        }
        if (a instanceof Surface.Torus one && b instanceof Surface.Torus other) {
            return parallel && Math.abs(one.majorRadius() - other.majorRadius()) <= tolerance.length();
        }
        return parallel || a instanceof Surface.Sphere;
    }

    boolean within(Allowance allowance, Tolerance tolerance) {
        return gap <= allowance.gap() + tolerance.length()
                && -gap <= allowance.overlap() + tolerance.length()
                && offset.length() <= allowance.reach() + tolerance.length();
    }
}
