package org.articula.contact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.articula.geometry.Surface;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;

/**
 * Turns traced rings into the area that they bound, within one turn of the chart.
 *
 * <p>A point is inside if an odd number of rings enclose it; a ring that goes round the surface encloses what lies below it. On a
 * closed surface that leaves two choices, and a point known to be inside picks one. So the direction of a loop never matters.
 */
final class Unrolling {
    private final Chart chart;
    private final double tolerance;
    private final List<Trace> traces = new ArrayList<>();

    /** The levels of the rings that are circles about the axis: nearly all of those that go round. */
    private final List<Double> latitudes = new ArrayList<>();

    private final double left;
    private final double bottom;

    Unrolling(Chart chart, List<Trace> rings, double tolerance) {
        this.chart = chart;
        this.tolerance = tolerance;
        for (Trace ring : rings) {
            if (ring.xAdvance() != 0 && ring.envelope().getHeight() <= tolerance) {
                latitudes.add(ring.envelope().centre().y);
            } else {
                traces.add(ring);
            }
        }
        // Cutting the surface open at the edge of the largest ring leaves a face that does not go round in one piece.
        left = largest(traces, Envelope::getWidth).map(Envelope::getMinX).orElse(0.0);
        if (chart.surface() instanceof Surface.Torus) {
            bottom = largest(rings, Envelope::getHeight).map(Envelope::getMinY).orElse(0.0);
        } else if (chart.surface() instanceof Surface.Cylinder) {
            if (rings.stream().filter(ring -> ring.xAdvance() != 0).count() % 2 != 0) {
                throw new TopologyException("a cylindrical face has no end");
            }
            bottom = rings.stream()
                            .mapToDouble(ring -> ring.envelope().getMinY())
                            .min()
                            .orElse(0)
                    - 1;
        } else {
            bottom = 0;
        }
    }

    private static Optional<Envelope> largest(List<Trace> rings, ToDoubleFunction<Envelope> size) {
        return rings.stream().map(Trace::envelope).max(Comparator.comparingDouble(size));
    }

    List<Polygon> area(Coordinate inside) {
        List<Polygon> enclosed = new ArrayList<>();
        bands().forEach(band -> enclosed.addAll(wrapped(Areas.rectangle(band))));
        traces.forEach(
                trace -> enclosed.addAll(wrapped(Areas.inside(closed(trace).path(), tolerance))));
        List<Polygon> area = Areas.oddOf(enclosed);
        if (!(chart.surface() instanceof Surface.Sphere || chart.surface() instanceof Surface.Torus)) {
            return area;
        }
        double top = chart.yPeriod() == 0 ? chart.farPole() : bottom + chart.yPeriod();
        Envelope whole = new Envelope(left, left + chart.xPeriod(), bottom, top);
        Coordinate probe = new Coordinate(
                Chart.nearest(inside.x, whole.centre().x, chart.xPeriod()),
                Chart.nearest(inside.y, whole.centre().y, chart.yPeriod()));
        if (SimplePointInAreaLocator.isContained(probe, Areas.geometry(area))) {
            return area;
        }
        return Areas.oddOf(
                Stream.concat(Areas.rectangle(whole).stream(), area.stream()).toList());
    }

    private List<Envelope> bands() {
        List<Double> levels = new ArrayList<>(latitudes);
        if (levels.size() % 2 != 0) {
            levels.add(bottom);
        }
        Collections.sort(levels);
        List<Envelope> bands = new ArrayList<>();
        for (int i = 0; i < levels.size(); i += 2) {
            bands.add(new Envelope(left, left + chart.xPeriod(), levels.get(i), levels.get(i + 1)));
        }
        return bands;
    }

    private Trace closed(Trace trace) {
        if (trace.xAdvance() != 0 && trace.yAdvance() != 0) {
            throw new TopologyException("a ring goes round a torus both ways");
        }
        Envelope box = trace.envelope();
        if (trace.xAdvance() != 0) {
            return trace.closedDownTo(Chart.nearest(bottom, box.getMinY() - chart.yPeriod(), chart.yPeriod()));
        }
        if (trace.yAdvance() != 0) {
            return trace.transposed()
                    .closedDownTo(Chart.nearest(left, box.getMinX() - chart.xPeriod(), chart.xPeriod()))
                    .transposed();
        }
        return trace;
    }

    /** Cuts an area at every seam, and moves the pieces into the one turn. */
    private List<Polygon> wrapped(List<Polygon> area) {
        if (chart.xPeriod() == 0 || area.isEmpty()) {
            return area;
        }
        Envelope box = Areas.envelope(area);
        Envelope turn = chart.yPeriod() == 0
                ? new Envelope(left, left + chart.xPeriod(), box.getMinY(), box.getMaxY())
                : new Envelope(left, left + chart.xPeriod(), bottom, bottom + chart.yPeriod());
        List<Polygon> pieces = new ArrayList<>();
        for (Coordinate shift : chart.shiftsOnto(box, turn)) {
            pieces.addAll(Areas.intersection(Areas.shifted(area, shift.x, shift.y), Areas.rectangle(turn)));
        }
        return pieces;
    }
}
