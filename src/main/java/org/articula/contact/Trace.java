package org.articula.contact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.articula.geometry.Surface;
import org.articula.geometry.Vec3;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * One ring of a border drawn on a chart without jumps.
 *
 * @param path its points; the last is the first again, moved by as many periods as the ring goes round the surface
 */
record Trace(List<Coordinate> path) {
    /** Halving a step this often brings a curve through a pole to within any usable tolerance of it. */
    private static final int MOST_HALVINGS = 20;

    /** Draws a ring, adding points until each step is within {@code accuracy} of the true curve. */
    static Trace of(List<Edge> ring, Chart chart, double accuracy, double tolerance) {
        List<Vec3> points = new ArrayList<>();
        for (Edge edge : ring) {
            points.add(edge.from());
            if (accuracy < Double.POSITIVE_INFINITY && curves(edge, chart, tolerance)) {
                new Refinement(edge, chart, accuracy, tolerance, points).between(0, 1, MOST_HALVINGS);
            }
        }
        return new Trace(unwrap(points, chart, tolerance));
    }

    /** On a sphere even a step with no known bend is an arc, which curves on the chart unless it keeps its latitude. */
    private static boolean curves(Edge edge, Chart chart, double tolerance) {
        return edge.bent()
                || (chart.surface() instanceof Surface.Sphere
                        && Math.abs(chart.locate(edge.from()).y - chart.locate(edge.to()).y) > tolerance);
    }

    private record Refinement(Edge edge, Chart chart, double accuracy, double tolerance, List<Vec3> points) {
        void between(double from, double to, int halvings) {
            double middle = (from + to) / 2;
            Vec3 start = edge.at(from);
            Vec3 end = edge.at(to);
            if (halvings > 0
                    && !chart.isPole(start, tolerance)
                    && !chart.isPole(end, tolerance)
                    && chart.deviation(start, edge.at(middle), end) > accuracy) {
                between(from, middle, halvings - 1);
                points.add(edge.at(middle));
                between(middle, to, halvings - 1);
            }
        }
    }

    /** A ring through a pole starts there, so that running along the pole's line closes it without going round. */
    private static List<Coordinate> unwrap(List<Vec3> points, Chart chart, double tolerance) {
        int count = points.size();
        int pole = IntStream.range(0, count)
                .filter(i -> chart.isPole(points.get(i), tolerance))
                .findFirst()
                .orElse(-1);
        List<Coordinate> path = new ArrayList<>();
        double poleY = Double.NaN;
        for (int i = 0; i <= count; i++) {
            Vec3 point = points.get((i + Math.max(pole, 0)) % count);
            Coordinate at = chart.locate(point);
            Coordinate last = path.isEmpty() ? at : path.get(path.size() - 1);
            if (pole >= 0 && chart.isPole(point, tolerance)) {
                poleY = chart.surface() instanceof Surface.Sphere && 2 * at.y > chart.farPole() ? chart.farPole() : 0;
                if (!path.isEmpty()) {
                    path.add(new Coordinate(last.x, poleY));
                }
                continue;
            }
            double x = Chart.nearest(at.x, last.x, chart.xPeriod());
            if (!Double.isNaN(poleY)) {
                path.add(new Coordinate(x, poleY));
                poleY = Double.NaN;
            }
            path.add(new Coordinate(x, Chart.nearest(at.y, last.y, chart.yPeriod())));
        }
        if (pole >= 0 && !path.isEmpty()) {
            path.add(path.get(0));
        }
        return path;
    }

    Envelope envelope() {
        Envelope envelope = new Envelope();
        path.forEach(envelope::expandToInclude);
        return envelope;
    }

    /** Returns how far the end lies from the start along x: a whole number of periods. */
    double xAdvance() {
        return path.get(path.size() - 1).x - path.get(0).x;
    }

    double yAdvance() {
        return path.get(path.size() - 1).y - path.get(0).y;
    }

    Trace transposed() {
        return new Trace(path.stream().map(at -> new Coordinate(at.y, at.x)).toList());
    }

    /** Returns the closed outline of what lies between a ring that goes round in x and a level below it. */
    Trace closedDownTo(double level) {
        int steps = path.size() - 1;
        int lowest = IntStream.range(0, steps)
                .boxed()
                .min(Comparator.comparingDouble(i -> path.get(i).y))
                .orElseThrow();
        List<Coordinate> closed = new ArrayList<>(path.subList(lowest, steps));
        path.subList(0, lowest + 1).forEach(at -> closed.add(new Coordinate(at.x + xAdvance(), at.y)));
        Coordinate start = closed.get(0);
        closed.addAll(List.of(new Coordinate(start.x + xAdvance(), level), new Coordinate(start.x, level), start));
        return new Trace(closed);
    }
}
