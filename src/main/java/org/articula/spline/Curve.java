package org.articula.spline;

import org.articula.geometry.Vec3;

/** A bounded or closed curve in space. */
public interface Curve {
    /** Returns the range of the parameter. */
    Span span();

    /** Returns the point at a parameter, which is first confined to the span. */
    Vec3 point(double t);

    /** Returns the derivative of {@link #point}. */
    Vec3 tangent(double t);

    /** Returns the parameter of the curve's point nearest to the given one. */
    default double locate(Vec3 point) {
        return CurveSearch.nearest(this, point);
    }
}
