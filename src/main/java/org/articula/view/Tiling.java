package org.articula.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.articula.geometry.Surface;
import org.articula.geometry.Uv;
import org.articula.model.Region;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;

/** Cuts a region of a surface into triangles that are small enough to follow its curve. */
final class Tiling {
    /** Looks round, and stays well under the angle at which shading makes a crease. */
    private static final double STEP = Math.PI / 16;

    private Tiling() {}

    /** Returns the corners of the triangles, three by three. */
    static List<Uv> of(Surface surface, Region region) {
        if (region instanceof Region.Disc disc) {
            return fan(disc.radius());
        }
        List<Uv> corners = new ArrayList<>();
        if (region instanceof Region.Rectangle whole) {
            for (Envelope cell : cells(surface, new Envelope(whole.uFrom(), whole.uTo(), whole.vFrom(), whole.vTo()))) {
                Uv low = new Uv(cell.getMinX(), cell.getMinY());
                Uv high = new Uv(cell.getMaxX(), cell.getMaxY());
                corners.addAll(List.of(low, new Uv(high.u(), low.v()), high, low, high, new Uv(low.u(), high.v())));
            }
            return corners;
        }
        Geometry area = area((Region.Polygon) region);
        for (Envelope cell : area.isEmpty() ? List.<Envelope>of() : cells(surface, area.getEnvelopeInternal())) {
            Geometry piece = OverlayNGRobust.overlay(area, area.getFactory().toGeometry(cell), OverlayNG.INTERSECTION);
            Geometry triangles = PolygonTriangulator.triangulate(piece);
            for (int i = 0; i < triangles.getNumGeometries(); i++) {
                Arrays.stream(triangles.getGeometryN(i).getCoordinates(), 0, 3)
                        .forEach(at -> corners.add(new Uv(at.x, at.y)));
            }
        }
        return corners;
    }

    private static List<Uv> fan(double radius) {
        List<Uv> corners = new ArrayList<>();
        for (int i = 0; i < Math.round(2 * Math.PI / STEP); i++) {
            corners.add(new Uv(0, 0));
            corners.add(new Uv(radius * Math.cos(i * STEP), radius * Math.sin(i * STEP)));
            corners.add(new Uv(radius * Math.cos((i + 1) * STEP), radius * Math.sin((i + 1) * STEP)));
        }
        return corners;
    }

    private static List<Envelope> cells(Surface surface, Envelope whole) {
        boolean curvedTwice = surface instanceof Surface.Sphere || surface instanceof Surface.Torus;
        int columns = surface instanceof Surface.Plane ? 1 : steps(whole.getWidth());
        int rows = curvedTwice ? steps(whole.getHeight()) : 1;
        List<Envelope> cells = new ArrayList<>();
        for (int column = 0; column < columns; column++) {
            for (int row = 0; row < rows; row++) {
                cells.add(new Envelope(
                        whole.getMinX() + whole.getWidth() * column / columns,
                        whole.getMinX() + whole.getWidth() * (column + 1) / columns,
                        whole.getMinY() + whole.getHeight() * row / rows,
                        whole.getMinY() + whole.getHeight() * (row + 1) / rows));
            }
        }
        return cells;
    }

    private static int steps(double angle) {
        return (int) Math.max(1, Math.round(Math.min(angle, 2 * Math.PI) / STEP));
    }

    private static Geometry area(Region.Polygon polygon) {
        GeometryFactory factory = new GeometryFactory();
        LinearRing[] holes =
                polygon.holes().stream().map(hole -> ring(hole, factory)).toArray(LinearRing[]::new);
        return GeometryFixer.fix(factory.createPolygon(ring(polygon.outline(), factory), holes));
    }

    private static LinearRing ring(List<Uv> corners, GeometryFactory factory) {
        return factory.createLinearRing(Stream.concat(corners.stream(), Stream.of(corners.get(0)))
                .map(corner -> new Coordinate(corner.u(), corner.v()))
                .toArray(Coordinate[]::new));
    }
}
