package org.articula.brep;

import java.util.Optional;
import org.articula.geometry.Pose;
import org.articula.geometry.Surface;
import org.articula.model.Flank;
import org.articula.spline.Recognition;
import org.articula.spline.Sheet;

/** The surface that a face lies on, and which side of it is outside. */
public sealed interface Support {
    /** Returns the analytic surface that a sheet really is, or else the sheet; its normal points outside. */
    static Support of(Sheet sheet) {
        Optional<Flank> recognised = Recognition.of(sheet);
        return recognised.isPresent() ? new Analytic(recognised.get()) : new Freeform(sheet, false);
    }

    /** Returns the same surface with the material on the other side. */
    Support reversed();

    /** Returns the surface at a distance outside this one. */
    Support offset(double distance);

    /** A plane, cylinder, cone, sphere or torus. */
    record Analytic(Flank flank) implements Support {
        @Override
        public Support reversed() {
            return new Analytic(new Flank(flank.surface(), !flank.hollow()));
        }

        @Override
        public Support offset(double distance) {
            return new Analytic(
                    new Flank(grown(flank.surface(), flank.hollow() ? -distance : distance), flank.hollow()));
        }

        private static Surface grown(Surface surface, double distance) {
            if (surface instanceof Surface.Cylinder cylinder) {
                return new Surface.Cylinder(cylinder.frame(), cylinder.radius() + distance);
            }
            if (surface instanceof Surface.Sphere sphere) {
                return new Surface.Sphere(sphere.frame(), sphere.radius() + distance);
            }
            if (surface instanceof Surface.Torus torus) {
                return new Surface.Torus(torus.frame(), torus.majorRadius(), torus.minorRadius() + distance);
            }
            double shift = surface instanceof Surface.Cone cone ? -distance / Math.sin(cone.halfAngle()) : distance;
            return surface.moved(Pose.translation(surface.frame().zAxis().times(shift)));
        }
    }

    /**
     * Any other surface.
     *
     * @param hollow whether the sheet's normal points into the material
     */
    record Freeform(Sheet sheet, boolean hollow) implements Support {
        @Override
        public Support reversed() {
            return new Freeform(sheet, !hollow);
        }

        @Override
        public Support offset(double distance) {
            return new Freeform(new Sheet.Offset(sheet, hollow ? -distance : distance), hollow);
        }
    }
}
