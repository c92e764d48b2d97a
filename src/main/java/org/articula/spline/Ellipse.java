package org.articula.spline;

import org.articula.geometry.Pose;
import org.articula.geometry.Vec3;

/** An ellipse or circle in the xy plane of a frame, with semi-axes {@code a} along x and {@code b} along y. */
public record Ellipse(Pose frame, double a, double b) implements Curve {
    /** Rejects semi-axes that are not positive. */
    public Ellipse {
        if (!(a > 0 && b > 0)) {
            throw new IllegalArgumentException("a radius is not positive");
        }
    }

    @Override
    public Span span() {
        return Span.TURN;
    }

    @Override
    public Vec3 point(double t) {
        return frame.apply(new Vec3(a * Math.cos(t), b * Math.sin(t), 0));
    }

    @Override
    public Vec3 tangent(double t) {
        return frame.rotate(new Vec3(-a * Math.sin(t), b * Math.cos(t), 0));
    }

    /** Exact for points of the ellipse, which are the only ones asked for. */
    @Override
    public double locate(Vec3 point) {
        Vec3 local = frame.toLocal(point);
        return Math.atan2(local.y() / b, local.x() / a);
    }
}
