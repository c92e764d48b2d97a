package org.articula.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.articula.geometry.Uv;
import org.articula.geometry.Vec3;
import org.articula.spline.Span;
import org.jspecify.annotations.Nullable;

/** A chord of one of a face's loops, and its ends in the chart. */
record Trace(int loop, Chord chord, Uv from, Uv to) {
    /** A point nearer to a pole than this share of the shorter chord beside it is at the pole. */
    private static final double AT_POLE = 0.02;

    /** Lays a loop out in a chart. A chord to a pole runs straight at it, so the loop has a gap along that side. */
    static List<Trace> of(int number, List<Chord> loop, Chart chart) {
        int count = loop.size();
        @Nullable Uv[] places = new Uv[count];
        Uv last = null;
        for (int i = 0; i < count; i++) {
            Chord chord = loop.get(i);
            double reach = AT_POLE
                    * Math.min(chord.length(), loop.get((i + count - 1) % count).length());
            boolean atPole = false;
            for (Chart.Pole pole : chart.poles()) {
                atPole |= pole.point().distanceTo(chord.from()) <= reach;
            }
            last = atPole ? null : chart.locate(chord.from(), last);
            places[i] = last;
        }
        List<Trace> traces = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            Chord chord = loop.get(i);
            Uv from = places[i];
            Uv to = places[(i + 1) % count];
            Uv known = from != null ? from : to != null ? to : chart.locate(chord.at(0.5), null);
            traces.add(new Trace(
                    number,
                    chord,
                    from != null ? from : poleBeside(chord.from(), known, chart),
                    to != null ? to : poleBeside(chord.to(), known, chart)));
        }
        return traces;
    }

    /** Returns how far a parameter changes, the short way round if its range is closed. */
    double step(Chart.Direction direction, Span span) {
        double step = direction.of(to) - direction.of(from);
        return span.isClosed() ? step - span.length() * Math.rint(step / span.length()) : step;
    }

    /** Returns how far the chord lies from where the chart puts it, beyond what its own length explains. */
    double miss(Chart chart) {
        return chart.point(new Uv(middle(chart, Chart.Direction.U), middle(chart, Chart.Direction.V)))
                        .distanceTo(chord.at(0.5))
                - chord.length() / 2;
    }

    private double middle(Chart chart, Chart.Direction direction) {
        Optional<Span> span = chart.span(direction);
        return direction.of(from)
                + (span.isPresent() ? step(direction, span.get()) : direction.of(to) - direction.of(from)) / 2;
    }

    /** Two poles may be one point, as on a torus without a hole; then the neighbour tells which is meant. */
    private static Uv poleBeside(Vec3 point, Uv neighbour, Chart chart) {
        Chart.Pole best = chart.poles().get(0);
        double least = Double.POSITIVE_INFINITY;
        for (Chart.Pole pole : chart.poles()) {
            Chart.Direction direction = pole.direction();
            Uv halfway = direction.uv(
                    (pole.value() + direction.of(neighbour)) / 2,
                    direction.other().of(neighbour));
            double remoteness =
                    pole.point().distanceTo(point) + chart.point(halfway).distanceTo(point);
            if (remoteness < least) {
                least = remoteness;
                best = pole;
            }
        }
        return best.direction().uv(best.value(), best.direction().other().of(neighbour));
    }
}
