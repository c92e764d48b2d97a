package org.articula.mesh;

import java.util.List;
import java.util.Optional;
import org.articula.geometry.Pose;
import org.articula.geometry.Surface;
import org.articula.geometry.Uv;
import org.articula.geometry.Vec3;
import org.articula.spline.Span;
import org.jspecify.annotations.Nullable;

/** The chart of a plane, cylinder, cone, sphere or torus. */
final class AnalyticChart implements Chart {
    /** A sphere's poles should be this far from the boundary, as a cosine, for its chords to be straight in the chart. */
    private static final double CLEAR_OF_POLE = Math.cos(3 * Chord.ANGLE);

    /** How many other axes of a sphere are tried. */
    private static final int AXES = 40;

    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    /** A torus whose hole is below this share of its tube's radius has none. */
    private static final double NO_HOLE = 1e-6;

    private final Surface surface;

    /** A sphere's own v runs so that du × dv points inward. */
    private final double vSign;

    private final Optional<Span> vSpan;
    private final List<Pole> poles;

    AnalyticChart(Surface given, List<Vec3> boundary) {
        surface = given instanceof Surface.Sphere sphere ? turnedClear(sphere, boundary) : given;
        vSign = surface instanceof Surface.Sphere ? -1 : 1;
        vSpan = vSpan(surface);
        if (surface instanceof Surface.Cone) {
            poles = List.of(pole(false, 0));
        } else {
            poles = vSpan.filter(span -> !span.isClosed())
                    .map(span -> List.of(pole(false, span.from()), pole(true, span.to())))
                    .orElse(List.of());
        }
    }

    private Pole pole(boolean high, double v) {
        return new Pole(Direction.V, high, v, point(new Uv(0, v)));
    }

    private static Optional<Span> vSpan(Surface surface) {
        if (surface instanceof Surface.Torus torus) {
            double ratio = torus.majorRadius() / torus.minorRadius();
            double reach = Math.acos(-Math.min(1, ratio));
            return Optional.of(ratio > 1 + NO_HOLE ? Span.TURN : Span.even(-reach, reach, 1));
        }
        return surface instanceof Surface.Sphere ? Optional.of(Span.even(-Math.PI, 0, 1)) : Optional.empty();
    }

    private static Surface turnedClear(Surface.Sphere sphere, List<Vec3> boundary) {
        Pose best = sphere.frame();
        double least = nearness(sphere, best.zAxis(), boundary);
        for (int i = 0; i < AXES && least > CLEAR_OF_POLE; i++) {
            Vec3 axis = sphere.normal(i * GOLDEN_ANGLE, Math.acos((double) i / AXES));
            double nearness = nearness(sphere, axis, boundary);
            if (nearness < least) {
                least = nearness;
                best = Pose.frame(best.position(), axis);
            }
        }
        return new Surface.Sphere(best, sphere.radius());
    }

    private static double nearness(Surface.Sphere sphere, Vec3 axis, List<Vec3> boundary) {
        double most = 0;
        for (Vec3 point : boundary) {
            most = Math.max(
                    most, Math.abs(point.minus(sphere.frame().position()).dot(axis)));
        }
        return most / sphere.radius();
    }

    @Override
    public Vec3 point(Uv uv) {
        return surface.point(uv.u(), vSign * uv.v());
    }

    @Override
    public Uv locate(Vec3 point, @Nullable Uv near) {
        Uv uv = surface.parameters(point);
        return new Uv(uv.u(), vSign * uv.v());
    }

    @Override
    public Optional<Span> span(Direction direction) {
        return direction == Direction.V ? vSpan : isFlat() ? Optional.empty() : Optional.of(Span.TURN);
    }

    @Override
    public List<Pole> poles() {
        return poles;
    }

    @Override
    public double bend(Direction direction, Uv low, Uv high) {
        return span(direction).isPresent() ? direction.of(high) - direction.of(low) : 0;
    }

    @Override
    public boolean isFlat() {
        return surface instanceof Surface.Plane;
    }
}
