package org.articula.locus;

import org.articula.geometry.Surface;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Uv;
import org.articula.geometry.Vec3;

/**
 * A surface with material behind it.
 *
 * @param hollow whether the surface's normal points into the material
 */
public record Side(Surface surface, boolean hollow) {
    Vec3 outwardAt(Vec3 point) {
        return surface.normalAt(point).times(hollow ? -1 : 1);
    }

    /** Returns how far a point lies outside the material. */
    double clearance(Vec3 point) {
        return surface.signedDistance(point) * (hollow ? -1 : 1);
    }

    Vec3 nearestTo(Vec3 point) {
        Uv foot = surface.parameters(point);
        return surface.point(foot.u(), foot.v());
    }

    boolean flat() {
        return surface instanceof Surface.Plane;
    }

    boolean ruled() {
        return surface instanceof Surface.Cylinder || surface instanceof Surface.Cone;
    }

    /** Returns whether both surfaces pass through a point with opposite normals, and neither curves into the other's material. */
    public boolean touches(Side other, Vec3 point, Tolerance tolerance) {
        double mine = radiusAt(point);
        double theirs = other.radiusAt(point);
        if (ruled()
                && other.ruled()
                && hollow != other.hollow
                && (mine - theirs) * (hollow ? -1 : 1) > tolerance.length()) {
            return false;
        }
        // Each surface brings its own noise.
        return Math.abs(clearance(point)) + Math.abs(other.clearance(point)) <= 2 * tolerance.length()
                && outwardAt(point).angleTo(other.outwardAt(point).negated())
                        <= 2 * tolerance.relativeAt(Math.min(mine, theirs));
    }

    /** Returns the radius of curvature across a line of a cylinder or cone, round a torus's tube, or of a sphere. */
    public double radiusAt(Vec3 point) {
        if (surface instanceof Surface.Cylinder cylinder) {
            return cylinder.radius();
        }
        if (surface instanceof Surface.Cone cone) {
            return cone.axis().distanceTo(point) / Math.cos(cone.halfAngle());
        }
        if (surface instanceof Surface.Sphere sphere) {
            return sphere.radius();
        }
        return surface instanceof Surface.Torus torus ? torus.minorRadius() : Double.POSITIVE_INFINITY;
    }
}
