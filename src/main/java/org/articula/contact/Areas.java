package org.articula.contact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Set operations on areas of a chart. An area is a list of polygons that do not overlap. */
final class Areas {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private Areas() {}

    static List<Polygon> rectangle(Envelope envelope) {
        return envelope.getArea() > 0 ? List.of((Polygon) FACTORY.toGeometry(envelope)) : List.of();
    }

    static Polygon polygon(LinearRing shell, List<LinearRing> holes) {
        return FACTORY.createPolygon(shell, holes.toArray(LinearRing[]::new));
    }

    /** Returns what a closed path encloses, mended if it touches or crosses itself. */
    static List<Polygon> inside(List<Coordinate> path, double tolerance) {
        Polygon polygon = FACTORY.createPolygon(path.toArray(Coordinate[]::new));
        if (isRectangle(polygon, tolerance)) {
            return rectangle(polygon.getEnvelopeInternal());
        }
        return polygons(polygon.isValid() ? polygon : GeometryFixer.fix(polygon));
    }

    /** Returns whether a polygon fills its envelope, give or take a tolerance along the sides. */
    static boolean isRectangle(Polygon polygon, double tolerance) {
        Envelope box = polygon.getEnvelopeInternal();
        if (polygon.getNumInteriorRing() > 0 || 2 * polygon.getArea() <= box.getArea()) {
            return false;
        }
        Coordinate[] ring = polygon.getExteriorRing().getCoordinates();
        for (int i = 1; i < ring.length; i++) {
            Envelope side = new Envelope(ring[i - 1], ring[i]);
            double inset = Math.min(
                    Math.min(side.getMaxX() - box.getMinX(), box.getMaxX() - side.getMinX()),
                    Math.min(side.getMaxY() - box.getMinY(), box.getMaxY() - side.getMinY()));
            if (inset > tolerance) {
                return false;
            }
        }
        return true;
    }

    /** Returns the mean width of a strip, which tells a sliver better than its area does. */
    static double width(Polygon polygon) {
        return 2 * polygon.getArea() / polygon.getLength();
    }

    static Envelope envelope(List<Polygon> area) {
        Envelope envelope = new Envelope();
        area.forEach(polygon -> envelope.expandToInclude(polygon.getEnvelopeInternal()));
        return envelope;
    }

    static List<Polygon> shifted(List<Polygon> area, double x, double y) {
        return x == 0 && y == 0
                ? area
                : polygons(AffineTransformation.translationInstance(x, y).transform(geometry(area)));
    }

    static List<Polygon> intersection(List<Polygon> a, List<Polygon> b) {
        Envelope common = envelope(a).intersection(envelope(b));
        if (common.getArea() == 0) {
            return List.of();
        }
        if (isOneRectangle(a) && isOneRectangle(b)) {
            return rectangle(common);
        }
        if (isOneRectangle(a) && common.equals(envelope(b))) {
            return b;
        }
        if (isOneRectangle(b) && common.equals(envelope(a))) {
            return a;
        }
        return overlay(a, b, OverlayNG.INTERSECTION);
    }

    static boolean isOneRectangle(List<Polygon> area) {
        return area.size() == 1 && area.get(0).isRectangle();
    }

    static List<Polygon> union(List<Polygon> a, List<Polygon> b) {
        return a.isEmpty() ? b : overlay(a, b, OverlayNG.UNION);
    }

    /** Returns what lies in an odd number of the polygons, which may overlap. */
    static List<Polygon> oddOf(List<Polygon> polygons) {
        if (polygons.size() < 2) {
            return polygons;
        }
        Polygon largest = Collections.max(polygons, Comparator.comparingDouble(Polygon::getArea));
        if (polygons.stream().allMatch(polygon -> polygon.getNumInteriorRing() == 0)) {
            List<LinearRing> holes = new ArrayList<>();
            polygons.forEach(polygon -> holes.add(polygon.getExteriorRing()));
            holes.remove(polygons.indexOf(largest));
            Polygon pierced = polygon(largest.getExteriorRing(), holes);
            if (pierced.isValid()) {
                return List.of(pierced);
            }
        }
        int half = polygons.size() / 2;
        return overlay(
                oddOf(polygons.subList(0, half)),
                oddOf(polygons.subList(half, polygons.size())),
                OverlayNG.SYMDIFFERENCE);
    }

    static Geometry geometry(List<Polygon> area) {
        return area.size() == 1 ? area.get(0) : FACTORY.createMultiPolygon(area.toArray(Polygon[]::new));
    }

    private static List<Polygon> overlay(List<Polygon> a, List<Polygon> b, int operation) {
        return polygons(OverlayNGRobust.overlay(geometry(a), geometry(b), operation));
    }

    /** Leaves out the lines and points in which areas merely meet. */
    private static List<Polygon> polygons(Geometry geometry) {
        List<Polygon> polygons = new ArrayList<>();
        for (int i = 0; i < geometry.getNumGeometries(); i++) {
            if (geometry.getGeometryN(i) instanceof Polygon polygon && !polygon.isEmpty()) {
                polygons.add(polygon);
            }
        }
        return polygons;
    }
}
