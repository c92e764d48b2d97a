package org.articula.mesh;

import java.util.List;
import java.util.Optional;
import org.articula.geometry.Surface;
import org.articula.geometry.Uv;
import org.articula.geometry.Vec3;
import org.articula.spline.Sheet;
import org.articula.spline.Span;
import org.jspecify.annotations.Nullable;

/** A surface as the mesher needs it: laid out over two parameters, with its normal along {@code du × dv}. */
public interface Chart {
    /** The two parameters. */
    enum Direction {
        U,
        V;

        double of(Uv uv) {
            return this == U ? uv.u() : uv.v();
        }

        Direction other() {
            return this == U ? V : U;
        }

        /** Returns the parameters with {@code own} in this direction. */
        Uv uv(double own, double other) {
            return this == U ? new Uv(own, other) : new Uv(other, own);
        }
    }

    /** A side of the chart that is a single point: where one parameter has its lowest or highest value. */
    record Pole(Direction direction, boolean high, double value, Vec3 point) {}

    /** Returns a chart of an analytic surface that suits a face with the given boundary. */
    static Chart of(Surface surface, List<Vec3> boundary) {
        return new AnalyticChart(surface, boundary);
    }

    /** Returns a chart of a free-form surface. */
    static Chart of(Sheet sheet) {
        return new SheetChart(sheet);
    }

    /** Returns the point with the given parameters. */
    Vec3 point(Uv uv);

    /** Returns the parameters of a point on the surface, given those of a neighbour if there is one. */
    Uv locate(Vec3 point, @Nullable Uv near);

    /** Returns the range of a parameter, or empty if it has no ends. */
    Optional<Span> span(Direction direction);

    /** Returns the sides that are single points. */
    List<Pole> poles();

    /** Returns the angle through which the surface bends in one direction across a rectangle of parameters. */
    double bend(Direction direction, Uv low, Uv high);

    /** Returns whether the surface closes on itself all round, so that it is a face without any boundary. */
    default boolean isClosed() {
        return seams() == 2 || (seams() == 1 && poles().size() == 2);
    }

    /** Returns in how many directions the surface closes on itself. */
    default int seams() {
        int seams = 0;
        for (Direction direction : Direction.values()) {
            seams += span(direction).filter(Span::isClosed).isPresent() ? 1 : 0;
        }
        return seams;
    }

    /** Returns whether this is a plane, with lengths as its parameters. */
    boolean isFlat();
}
