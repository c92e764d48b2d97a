package org.articula.contact;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.articula.geometry.Box;
import org.articula.geometry.Vec3;
import org.articula.work.Lazy;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;

/** The area that a feature covers on a chart, which repeats with the chart's periods. */
final class Domain {
    /** With more holes than this, picking the nearby ones costs less than overlaying them all. */
    private static final int FEW_HOLES = 8;

    private final Chart chart;
    private final List<Polygon> area;
    private final Envelope envelope;
    private final Lazy<BoxTree> holes;
    private final Lazy<IndexedPointInAreaLocator> locator;

    Domain(Chart chart, List<Polygon> area) {
        this.chart = chart;
        this.area = area;
        // JTS fills in envelopes on first use, which must not happen on two threads.
        envelope = Areas.envelope(area);
        area.forEach(polygon -> holesOf(polygon).forEach(LinearRing::getEnvelopeInternal));
        holes = new Lazy<>(() -> new BoxTree(holesOf(area.get(0)).stream()
                .map(hole -> flat(hole.getEnvelopeInternal()))
                .toList()));
        locator = new Lazy<>(() -> new IndexedPointInAreaLocator(Areas.geometry(area)));
    }

    static List<LinearRing> holesOf(Polygon polygon) {
        return IntStream.range(0, polygon.getNumInteriorRing())
                .mapToObj(polygon::getInteriorRingN)
                .toList();
    }

    private static Box flat(Envelope box) {
        return new Box(new Vec3(box.getMinX(), box.getMinY(), 0), new Vec3(box.getMaxX(), box.getMaxY(), 0));
    }

    /** Returns whether the surface's point nearest to the given one lies in the area or on its outline. */
    boolean contains(Vec3 point) {
        if (area.isEmpty()) {
            return false;
        }
        Coordinate at = chart.locate(point);
        at.x = Chart.nearest(at.x, envelope.centre().x, chart.xPeriod());
        at.y = Chart.nearest(at.y, envelope.centre().y, chart.yPeriod());
        return locator.get().locate(at) != Location.EXTERIOR;
    }

    /** Returns the pieces that two domains of one chart share, in the turn of the narrower so that no seam cuts them. */
    List<Polygon> intersection(Domain other) {
        if (area.isEmpty() || other.area.isEmpty()) {
            return List.of();
        }
        if (other.envelope.getWidth() < envelope.getWidth()) {
            return other.intersection(this);
        }
        return Areas.intersection(area, other.repeatedOver(envelope));
    }

    private List<Polygon> repeatedOver(Envelope window) {
        if (chart.yPeriod() == 0 && envelope.getWidth() == chart.xPeriod() && Areas.isOneRectangle(area)) {
            return Areas.rectangle(
                    new Envelope(window.getMinX(), window.getMaxX(), envelope.getMinY(), envelope.getMaxY()));
        }
        List<Polygon> copies = List.of();
        for (Coordinate shift : chart.shiftsOnto(envelope, window)) {
            Envelope wanted = new Envelope(window);
            wanted.translate(-shift.x, -shift.y);
            copies = Areas.union(copies, Areas.shifted(withHolesIn(wanted), shift.x, shift.y));
        }
        return copies;
    }

    /** Leaves out distant holes, or a plate of many bolts would cost the square of their number. */
    private List<Polygon> withHolesIn(Envelope window) {
        Polygon whole = area.get(0);
        if (area.size() > 1 || whole.getNumInteriorRing() <= FEW_HOLES) {
            return area;
        }
        List<LinearRing> near = new ArrayList<>();
        holes.get().query(flat(window), index -> near.add(whole.getInteriorRingN(index)));
        return List.of(Areas.polygon(whole.getExteriorRing(), near));
    }
}
