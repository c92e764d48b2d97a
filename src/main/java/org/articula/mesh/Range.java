package org.articula.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.articula.spline.Span;

/**
 * The stretch of one parameter over which a face is triangulated, mapped to the whole numbers from 0 to {@link #SIZE}.
 *
 * @param low what the lower end is
 * @param high what the upper end is
 */
record Range(double from, double to, End low, End high) {
    static final int SIZE = Triangulation.SIZE;

    /** Free room beyond the boundary, as a share of its extent. */
    private static final double MARGIN = 0.05;

    /** A point this near to a seam, in lattice steps, is on it; else rounding would leave a sliver. */
    private static final int ON_SEAM = SIZE >> 16;

    /** What lies at an end of the range. */
    enum End {
        /** Free room that the face does not reach. */
        OUTSIDE,
        /** The other end. */
        SEAM,
        /** A single point. */
        POLE,
        /** The edge of a surface that has no boundary of its own. */
        RIM
    }

    static Range of(Chart chart, Chart.Direction direction, List<Trace> traces) {
        Optional<Span> span = chart.span(direction);
        if (span.isPresent() && span.get().isClosed()) {
            double seam = seam(span.get(), direction, traces);
            return new Range(seam, seam + span.get().length(), End.SEAM, End.SEAM);
        }
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (Trace trace : traces) {
            least = Math.min(least, Math.min(direction.of(trace.from()), direction.of(trace.to())));
            most = Math.max(most, Math.max(direction.of(trace.from()), direction.of(trace.to())));
        }
        End low = End.OUTSIDE;
        End high = End.OUTSIDE;
        if (traces.isEmpty()) {
            Span whole = span.orElseThrow(() -> new IllegalArgumentException("it has no boundary"));
            least = whole.from();
            most = whole.to();
            low = End.RIM;
            high = End.RIM;
        }
        boolean encircles = mayHoldPole(chart, direction.other(), traces);
        for (Chart.Pole pole : chart.poles()) {
            if (pole.direction() == direction && pole.high() && (encircles || most >= pole.value())) {
                most = pole.value();
                high = End.POLE;
            } else if (pole.direction() == direction && !pole.high() && (encircles || least <= pole.value())) {
                least = pole.value();
                low = End.POLE;
            }
        }
        double margin = MARGIN * (most - least);
        return new Range(
                least - (low == End.OUTSIDE ? margin : 0), most + (high == End.OUTSIDE ? margin : 0), low, high);
    }

    /** Of two poles, a face may hold either or both; a lone one it holds if its boundary winds round an odd number of times. */
    private static boolean mayHoldPole(Chart chart, Chart.Direction around, List<Trace> traces) {
        Optional<Span> span = chart.span(around).filter(Span::isClosed);
        if (span.isEmpty()) {
            return false;
        }
        double sweep = 0;
        for (Trace trace : traces) {
            sweep += trace.step(around, span.get());
        }
        return chart.poles().size() > 1
                || traces.isEmpty()
                || Math.round(sweep / span.get().length()) % 2 != 0;
    }

    /** Puts the seam in the widest gap that the boundary leaves, or else through its first vertex. */
    private static double seam(Span span, Chart.Direction direction, List<Trace> traces) {
        if (traces.isEmpty()) {
            return span.from();
        }
        double[] starts = new double[traces.size()];
        double[] ends = new double[traces.size()];
        for (int i = 0; i < starts.length; i++) {
            double from = direction.of(traces.get(i).from());
            double step = traces.get(i).step(direction, span);
            starts[i] = span.confine(Math.min(from, from + step));
            ends[i] = starts[i] + Math.abs(step);
        }
        Arrays.sort(starts);
        Arrays.sort(ends);
        double seam = direction.of(traces.get(0).from());
        double widest = 4.0 * ON_SEAM / SIZE * span.length();
        double wrapped = ends[ends.length - 1] - span.length();
        for (int i = 0; i < starts.length; i++) {
            double covered = i == 0 ? wrapped : Math.max(wrapped, ends[i - 1]);
            if (starts[i] - covered > widest) {
                widest = starts[i] - covered;
                seam = (starts[i] + covered) / 2;
            }
        }
        return span.confine(seam);
    }

    boolean wraps() {
        return low == End.SEAM;
    }

    double length() {
        return to - from;
    }

    double value(double step) {
        return from + length() * step / SIZE;
    }

    /** Returns the nearest whole step; where the range wraps, below {@link #SIZE}. */
    int step(double value) {
        long step = Math.round((value - from) / length() * SIZE);
        if (wraps()) {
            int wrapped = Math.floorMod(step, SIZE);
            return wrapped < ON_SEAM || wrapped > SIZE - ON_SEAM ? 0 : wrapped;
        }
        return (int) Math.max(0, Math.min(SIZE, step));
    }

    /** Returns the step of a value, or the copy of it a period away if that is nearer to the given one. */
    int stepNear(double value, int near) {
        return wraps() ? near + Math.floorMod(step(value) - near + SIZE / 2, SIZE) - SIZE / 2 : step(value);
    }

    boolean isPole(int step) {
        return (step == 0 && low == End.POLE) || (step == SIZE && high == End.POLE);
    }
}
