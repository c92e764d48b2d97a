package org.articula.mesh;

import java.util.ArrayList;
import java.util.List;
import org.articula.geometry.Uv;

/**
 * The rectangle of a chart that holds a face, with the boundary cut into pieces that lie within it.
 *
 * <p>Lengths in it count in steps of {@link Chord#ANGLE} of bending, so that a well-shaped triangle is long where the
 * surface is straight.
 */
final class Window {
    static final int SIZE = Triangulation.SIZE;

    /** The longest that an edge may be, in steps. */
    static final double LONGEST = 2;

    /** The steps across a direction in which the surface is straight. */
    private static final double FEWEST_STEPS = 0.5;

    /** The steps along a thread of 100 turns, and over the whole window; beyond these the mesh gets coarser. */
    private static final double MOST_STEPS = 3600;

    private static final double MOST_CELLS = 40_000;

    /** A chord, or a part of one, between two points of the lattice. */
    record Piece(Trace trace, int x0, int y0, int x1, int y1, Chord chord) {}

    final Range u;
    final Range v;
    final double width;
    final double height;
    final List<Piece> pieces = new ArrayList<>();
    private final boolean flat;

    Window(Chart chart, List<Trace> traces) {
        u = Range.of(chart, Chart.Direction.U, traces);
        v = Range.of(chart, Chart.Direction.V, traces);
        flat = chart.isFlat();
        double across = flat ? u.length() : steps(chart, Chart.Direction.U);
        double up = flat ? v.length() : steps(chart, Chart.Direction.V);
        double coarsening = flat ? 1 : Math.max(1, Math.sqrt(across * up / MOST_CELLS));
        width = across / coarsening;
        height = up / coarsening;
        if (!Double.isFinite(u.length() + v.length() + width + height)) {
            throw new IllegalArgumentException("its boundary does not lie on its surface");
        }
        for (Trace trace : traces) {
            int x = u.step(trace.from().u());
            int y = v.step(trace.from().v());
            add(new Piece(
                    trace,
                    x,
                    y,
                    u.stepNear(trace.to().u(), x),
                    v.stepNear(trace.to().v(), y),
                    trace.chord()));
        }
    }

    private double steps(Chart chart, Chart.Direction direction) {
        double bend = chart.bend(direction, new Uv(u.from(), v.from()), new Uv(u.to(), v.to()));
        return Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, bend / Chord.ANGLE));
    }

    private void add(Piece piece) {
        int dx = piece.x1 - piece.x0;
        int dy = piece.y1 - piece.y0;
        int seamX = seamBetween(piece.x0, piece.x1);
        int seamY = seamBetween(piece.y0, piece.y1);
        if (seamX >= 0) {
            double share = (double) (seamX - piece.x0) / dx;
            cut(piece, share, seamX, piece.y0 + (int) Math.round(share * dy));
        } else if (seamY >= 0) {
            double share = (double) (seamY - piece.y0) / dy;
            cut(piece, share, piece.x0 + (int) Math.round(share * dx), seamY);
        } else if (!flat && Math.hypot(width * dx, height * dy) > LONGEST * SIZE) {
            cut(piece, 0.5, piece.x0 + dx / 2, piece.y0 + dy / 2);
        } else {
            for (int x : shifts(u, piece.x0, piece.x1)) {
                for (int y : shifts(v, piece.y0, piece.y1)) {
                    pieces.add(new Piece(
                            piece.trace, piece.x0 + x, piece.y0 + y, piece.x1 + x, piece.y1 + y, piece.chord));
                }
            }
        }
    }

    /** The new vertex stays on the chord, which the neighbouring face has whole, and the bulge keeps the area. */
    private void cut(Piece piece, double share, int x, int y) {
        Chord chord = piece.chord;
        add(new Piece(piece.trace, piece.x0, piece.y0, x, y, new Chord(chord.from(), chord.at(share), chord.bulge())));
        add(new Piece(piece.trace, x, y, piece.x1, piece.y1, new Chord(chord.at(share), chord.to(), chord.bulge())));
    }

    private static int seamBetween(int a, int b) {
        int low = Math.min(a, b);
        int high = Math.max(a, b);
        return low < 0 && high > 0 ? 0 : low < SIZE && high > SIZE ? SIZE : -1;
    }

    /** Returns the whole periods that bring a piece into the window; one along the seam is at both sides. */
    private static int[] shifts(Range range, int a, int b) {
        int shift = range.wraps() ? -SIZE * Math.floorDiv(Math.min(a, b), SIZE) : 0;
        return range.wraps() && a == b && a + shift == 0 ? new int[] {shift, shift + SIZE} : new int[] {shift};
    }
}
