package org.articula.cone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.articula.geometry.Surface;
import org.articula.geometry.Uv;
import org.articula.model.Patch;
import org.articula.model.Region;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;

/**
 * Picks the points of a patch whose inequalities stand for all of it.
 *
 * <p>Rows are linear along a straight line, so a plane needs only its convex hull, and a cylinder or cone only its outline. A sphere or torus needs inner points as well: a deep socket has the rim of a shallow one.
 */
final class PatchSampler {
    private static final double TURN = 2 * Math.PI;
    /** Curves are sampled at multiples of 7.5°, which hits the angles that designers use and misses a circle by 0.2%. */
    private static final int STEPS_PER_TURN = 48;

    private static final double FINE = TURN / STEPS_PER_TURN;
    /** Round a cylinder, two rows less than 180° apart already imply all between them. */
    private static final double COARSE = TURN / 4;

    private static final double INNER = TURN / 12;
    private static final List<Uv> UNIT_CIRCLE = IntStream.range(0, STEPS_PER_TURN)
            .mapToObj(i -> new Uv(Math.cos(i * FINE), Math.sin(i * FINE)))
            .toList();

    private PatchSampler() {}

    /** Returns the points; {@code sketch} keeps only four of a disc's, which span the same rows. */
    static List<Uv> sample(Patch patch, boolean sketch) {
        Surface surface = patch.surface();
        if (patch.region() instanceof Region.Disc disc) {
            List<Uv> rim = new ArrayList<>();
            for (int i = 0; i < STEPS_PER_TURN; i += sketch ? STEPS_PER_TURN / 4 : 1) {
                rim.add(new Uv(
                        UNIT_CIRCLE.get(i).u() * disc.radius(),
                        UNIT_CIRCLE.get(i).v() * disc.radius()));
            }
            return rim;
        }
        Region.Polygon region = patch.region() instanceof Region.Rectangle rectangle
                ? corners(rectangle)
                : (Region.Polygon) patch.region();
        if (surface instanceof Surface.Plane) {
            return hull(region.outline());
        }
        List<Uv> points = new ArrayList<>();
        followRing(surface, region.outline(), points);
        if (curvesBothWays(surface)) {
            region.holes().forEach(hole -> followRing(surface, hole, points));
            addInner(region, points);
        }
        return points;
    }

    private static boolean curvesBothWays(Surface surface) {
        return surface instanceof Surface.Sphere || surface instanceof Surface.Torus;
    }

    private static Region.Polygon corners(Region.Rectangle box) {
        return new Region.Polygon(
                List.of(
                        new Uv(box.uFrom(), box.vFrom()),
                        new Uv(box.uTo(), box.vFrom()),
                        new Uv(box.uTo(), box.vTo()),
                        new Uv(box.uFrom(), box.vTo())),
                List.of());
    }

    private static List<Uv> hull(List<Uv> outline) {
        if (outline.size() <= 4) {
            return outline;
        }
        Coordinate[] hull = new ConvexHull(closed(outline), new GeometryFactory())
                .getConvexHull()
                .getCoordinates();
        return Arrays.stream(hull)
                .distinct()
                .map(corner -> new Uv(corner.x, corner.y))
                .toList();
    }

    private static void followRing(Surface surface, List<Uv> ring, List<Uv> points) {
        for (int i = 0; i < ring.size(); i++) {
            Uv from = ring.get(i);
            Uv to = ring.get((i + 1) % ring.size());
            points.add(from);
            double step = surface instanceof Surface.Cylinder && from.v() == to.v() ? COARSE : FINE;
            boolean alongV = curvesBothWays(surface) && Math.abs(to.v() - from.v()) > Math.abs(to.u() - from.u());
            double start = alongV ? from.v() : from.u();
            double end = alongV ? to.v() : to.u();
            for (double angle : multiplesBetween(start, end, step)) {
                double share = (angle - start) / (end - start);
                points.add(new Uv(from.u() + share * (to.u() - from.u()), from.v() + share * (to.v() - from.v())));
            }
        }
    }

    /** Returns the multiples of a step strictly between two angles, over one turn at most. */
    private static double[] multiplesBetween(double a, double b, double step) {
        double first = Math.floor(Math.min(a, b) / step + 1e-6) + 1;
        double last = Math.ceil(Math.max(a, b) / step - 1e-6) - 1;
        double[] multiples = new double[(int) Math.max(0, Math.min(last - first + 1, Math.rint(TURN / step)))];
        Arrays.setAll(multiples, i -> (first + i) * step);
        return multiples;
    }

    private static void addInner(Region.Polygon region, List<Uv> points) {
        GeometryFactory factory = new GeometryFactory();
        LinearRing[] holes = region.holes().stream()
                .map(hole -> factory.createLinearRing(closed(hole)))
                .toArray(LinearRing[]::new);
        Polygon area = factory.createPolygon(factory.createLinearRing(closed(region.outline())), holes);
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(area);
        var box = area.getEnvelopeInternal();
        for (double u : multiplesBetween(box.getMinX(), box.getMaxX(), INNER)) {
            for (double v : multiplesBetween(box.getMinY(), box.getMaxY(), INNER)) {
                if (locator.locate(new Coordinate(u, v)) == Location.INTERIOR) {
                    points.add(new Uv(u, v));
                }
            }
        }
    }

    private static Coordinate[] closed(List<Uv> ring) {
        Coordinate[] corners = new Coordinate[ring.size() + 1];
        Arrays.setAll(
                corners,
                i -> new Coordinate(
                        ring.get(i % ring.size()).u(), ring.get(i % ring.size()).v()));
        return corners;
    }
}
