package org.articula.motion;

import org.articula.geometry.Axis;
import org.articula.geometry.Pose;
import org.articula.geometry.Surface;
import org.articula.geometry.Vec3;

/**
 * A curved surface as the envelope of a family of balls, one for each value of a parameter. Two such surfaces touch
 * where one of the balls does.
 *
 * @param start the centre of the ball whose parameter is 0
 */
record Spine(Surface surface, Vec3 start) {
    /** Returns the family with the ball that touches the surface at a point as its start. A plane has none. */
    static Spine at(Surface surface, Vec3 point) {
        Vec3 foot = point.minus(surface.normalAt(point).times(surface.signedDistance(point)));
        return new Spine(surface, foot.minus(surface.normalAt(foot).times(radiusAt(surface, foot))));
    }

    /** Returns the radius of the ball that touches the surface at one of its points; for a plane it is infinite. */
    static double radiusAt(Surface surface, Vec3 point) {
        if (surface instanceof Surface.Cylinder cylinder) {
            return cylinder.radius();
        } else if (surface instanceof Surface.Sphere sphere) {
            return sphere.radius();
        } else if (surface instanceof Surface.Torus torus) {
            return torus.minorRadius();
        } else if (surface instanceof Surface.Cone cone) {
            return cone.axis().distanceTo(point) / Math.cos(cone.halfAngle());
        }
        return Double.POSITIVE_INFINITY;
    }

    /** Returns the centre of the ball at a distance along the spine. */
    Vec3 centre(double distance) {
        return surface instanceof Surface.Torus torus
                ? Pose.turn(torus.axis(), distance / torus.majorRadius()).apply(start)
                : start.plus(surface.frame().zAxis().times(distance));
    }

    /** Returns the direction in which the spine runs through one of its points. */
    Vec3 tangentAt(Vec3 centre) {
        Axis axis = surface.axis();
        return surface instanceof Surface.Torus torus
                ? axis.direction().cross(centre.minus(axis.origin())).times(1 / torus.majorRadius())
                : axis.direction();
    }

    /** Returns how much the balls' radius grows per unit of distance. */
    double taper() {
        return surface instanceof Surface.Cone cone ? Math.sin(cone.halfAngle()) : 0;
    }
}
