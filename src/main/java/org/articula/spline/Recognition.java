package org.articula.spline;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.articula.geometry.Box;
import org.articula.geometry.Pose;
import org.articula.geometry.Surface;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Vec3;
import org.articula.model.Flank;

/** Tells whether a sheet is really a plane, cylinder, cone, sphere or torus. */
public final class Recognition {
    /** Enough samples to fit any of the five, and few enough to reject a free form cheaply. */
    private static final int FITTED_PER_SIDE = 8;

    /** A surface that fits is then checked at up to this many stations a side, so that a local bump is seen. */
    private static final int CHECKED_PER_SIDE = 48;

    /** On a small sheet the length tolerance would let anything pass, so the deviation is held to this share too. */
    private static final double SHARE_OF_SMALL = 1e-3;

    /** On a large sheet, the rounding of weights to six digits alone moves points by this share of its size. */
    private static final double SHARE_OF_LARGE = 2e-6;

    /** The sine of the angle by which the normals of a spline that approximates the surface may stray. */
    private static final double NORMAL_ERROR = 0.01;

    private static final List<Function<Samples, Optional<Surface>>> SIMPLEST_FIRST =
            List.of(Fits::plane, Fits::cylinder, Fits::cone, Fits::sphere, Fits::torus);

    private Recognition() {}

    /** Returns the surface that the whole sheet lies on; it is hollow if its normal opposes the sheet's. */
    public static Optional<Flank> of(Sheet sheet) {
        Samples samples = Samples.of(sheet, FITTED_PER_SIDE);
        double size = Box.around(samples.points()).diagonal();
        double tolerance = Math.min(SHARE_OF_SMALL * size, Math.max(Tolerance.DEFAULT.length(), SHARE_OF_LARGE * size));
        for (Function<Samples, Optional<Surface>> fit : SIMPLEST_FIRST) {
            Optional<Flank> found = fit.apply(samples)
                    .map(surface -> new Flank(
                            surface.moved(Pose.translation(samples.centre())),
                            surface.normalAt(samples.points().get(0))
                                            .dot(samples.normals().get(0))
                                    < 0))
                    .filter(flank -> holds(flank, samples, tolerance)
                            && holds(flank, Samples.of(sheet, CHECKED_PER_SIDE), tolerance));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private static boolean holds(Flank flank, Samples samples, double tolerance) {
        for (int i = 0; i < samples.count(); i++) {
            Vec3 point = samples.points().get(i).plus(samples.centre());
            if (!(Math.abs(flank.surface().signedDistance(point)) < tolerance
                    && flank.outwardAt(point).distanceTo(samples.normals().get(i)) < NORMAL_ERROR)) {
                return false;
            }
        }
        return true;
    }
}
