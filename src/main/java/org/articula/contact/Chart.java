package org.articula.contact;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.articula.geometry.Surface;
import org.articula.geometry.Uv;
import org.articula.geometry.Vec3;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * A surface laid flat, with both parameters scaled to lengths so that one tolerance serves.
 *
 * <p>Coordinates and periods lie on a binary grid, so a shift by whole turns is exact and what was cut at a seam joins again.
 */
final class Chart {
    /** About a picometre, which leaves exact sums up to kilometres. */
    private static final double GRID = 0x1p-30;

    private static final double TURN = 2 * Math.PI;

    private final Surface surface;
    private final double xPeriod;
    private final double yPeriod;
    private final double xScale;
    private final double yScale;

    /** Lays out a surface so that lengths are true around the given point. */
    Chart(Surface surface, Vec3 around) {
        this.surface = surface;
        double radius = surface instanceof Surface.Sphere sphere ? sphere.radius() : radiusAt(around);
        xPeriod = surface instanceof Surface.Plane ? 0 : Math.max(GRID, snap(TURN * radius));
        yPeriod = surface instanceof Surface.Torus torus ? snap(TURN * torus.minorRadius()) : 0;
        xScale = xPeriod == 0 ? 1 : xPeriod / TURN;
        if (surface instanceof Surface.Cone cone) {
            yScale = 1 / Math.cos(cone.halfAngle());
        } else if (surface instanceof Surface.Sphere) {
            yScale = radius;
        } else {
            yScale = yPeriod == 0 ? 1 : yPeriod / TURN;
        }
    }

    private double radiusAt(Vec3 point) {
        Uv at = surface.parameters(point);
        return surface.axis().distanceTo(surface.point(at.u(), at.v()));
    }

    private static double snap(double value) {
        return Math.rint(value / GRID) * GRID;
    }

    /** Returns the value moved by whole periods to lie nearest another; a period of 0 moves nothing. */
    static double nearest(double value, double to, double period) {
        return period == 0 ? value : value + period * Math.rint((to - value) / period);
    }

    Surface surface() {
        return surface;
    }

    /** Returns the length of one turn about the axis, or 0 on a plane. */
    double xPeriod() {
        return xPeriod;
    }

    /** Returns the length of one turn round a torus's tube, or 0 on other surfaces. */
    double yPeriod() {
        return yPeriod;
    }

    /** Returns the y of a sphere's far pole. */
    double farPole() {
        return snap(Math.PI * yScale);
    }

    /** Returns whether a point is a pole or an apex, where x means nothing. */
    boolean isPole(Vec3 point, double tolerance) {
        return (surface instanceof Surface.Sphere || surface instanceof Surface.Cone)
                && surface.axis().distanceTo(point) <= tolerance;
    }

    Coordinate locate(Vec3 point) {
        Uv at = surface.parameters(point);
        return new Coordinate(snap(at.u() * xScale), snap(at.v() * yScale));
    }

    Uv parameters(double x, double y) {
        return new Uv(x / xScale, y / yScale);
    }

    Vec3 point(double x, double y) {
        return surface.point(x / xScale, y / yScale);
    }

    /** Returns the shifts by whole turns that make one box overlap another. */
    List<Coordinate> shiftsOnto(Envelope moving, Envelope fixed) {
        List<Coordinate> shifts = new ArrayList<>();
        for (double x : multiples(xPeriod, fixed.getMinX() - moving.getMaxX(), fixed.getMaxX() - moving.getMinX())) {
            for (double y :
                    multiples(yPeriod, fixed.getMinY() - moving.getMaxY(), fixed.getMaxY() - moving.getMinY())) {
                shifts.add(new Coordinate(x, y));
            }
        }
        return shifts;
    }

    private static double[] multiples(double period, double above, double below) {
        return period == 0
                ? new double[] {0}
                : IntStream.range((int) Math.floor(above / period) + 1, (int) Math.ceil(below / period))
                        .mapToDouble(turns -> turns * period)
                        .toArray();
    }

    /** Returns how far the middle of a curve lies from the middle of the chart's straight line between its ends. */
    double deviation(Vec3 from, Vec3 middle, Vec3 to) {
        Coordinate a = locate(from);
        Coordinate b = locate(to);
        Coordinate m = locate(middle);
        Vec3 straight = point((a.x + nearest(b.x, a.x, xPeriod)) / 2, (a.y + nearest(b.y, a.y, yPeriod)) / 2);
        return point(m.x, m.y).distanceTo(straight);
    }

    /** Returns how far the true curve may lie from the chart's straight line. */
    double deviation(Edge edge) {
        return edge.bent() ? deviation(edge.from(), edge.at(0.5), edge.to()) : 0;
    }
}
