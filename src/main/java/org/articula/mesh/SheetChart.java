package org.articula.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.articula.geometry.Uv;
import org.articula.geometry.Vec3;
import org.articula.spline.Sheet;
import org.articula.spline.Span;
import org.jspecify.annotations.Nullable;

/** The chart of a free-form surface, whose seams and poles are found by measuring it. Not safe across threads. */
final class SheetChart implements Chart {
    /** A gap or a side below this share of the sheet's width that way is none. */
    private static final double NOTHING = 5e-4;

    /** Where a sheet is measured across, as shares of its range: uneven, so that no symmetry hides anything. */
    private static final double[] ACROSS = {0, 0.23, 0.52, 0.79, 1};

    private static final int MOST_STATIONS = 400;

    private final Sheet sheet;
    private final List<Pole> poles = new ArrayList<>();
    private final Span uSpan;
    private final Span vSpan;
    private final SheetSearch search;

    SheetChart(Sheet sheet) {
        this.sheet = sheet;
        uSpan = survey(Direction.U, sheet.u(), sheet.v());
        vSpan = survey(Direction.V, sheet.v(), sheet.u());
        search = new SheetSearch(sheet, uSpan, vSpan);
    }

    /** Measures the lines that run in one direction: whether they close, and whether the outer two are points. */
    private Span survey(Direction along, Span own, Span other) {
        double[] lengths = new double[ACROSS.length];
        double longest = 0;
        double gap = 0;
        for (int line = 0; line < ACROSS.length; line++) {
            double level = other.at(ACROSS[line]);
            Vec3 first = at(along.uv(own.from(), level)).point();
            Vec3 last = first;
            for (int i = 1; i < ACROSS.length; i++) {
                Vec3 next = at(along.uv(own.at(ACROSS[i]), level)).point();
                lengths[line] += next.distanceTo(last);
                last = next;
            }
            longest = Math.max(longest, lengths[line]);
            gap = Math.max(gap, first.distanceTo(last));
        }
        for (int line : new int[] {0, ACROSS.length - 1}) {
            if (!other.isClosed() && lengths[line] < NOTHING * longest) {
                double level = line == 0 ? other.from() : other.to();
                poles.add(new Pole(
                        along.other(),
                        line > 0,
                        level,
                        at(along.uv(own.from(), level)).point()));
            }
        }
        return own.closed(gap < NOTHING * longest && !endsArePoints(along, own, other, longest));
    }

    /** A sheet that starts and ends in one point, like a torus without a hole, has two poles and no seam. */
    private boolean endsArePoints(Direction along, Span own, Span other, double size) {
        Vec3 corner = at(along.uv(own.from(), other.from())).point();
        return !own.isClosed()
                && Arrays.stream(ACROSS)
                        .allMatch(share -> at(along.uv(own.from(), other.at(share)))
                                        .point()
                                        .distanceTo(corner)
                                < NOTHING * size);
    }

    private Sheet.Jet at(Uv uv) {
        return sheet.at(uv.u(), uv.v());
    }

    private Sheet.Jet confined(Uv uv) {
        return sheet.at(uSpan.confine(uv.u()), vSpan.confine(uv.v()));
    }

    @Override
    public Vec3 point(Uv uv) {
        return confined(uv).point();
    }

    @Override
    public Uv locate(Vec3 point, @Nullable Uv near) {
        return search.nearest(point, near);
    }

    @Override
    public Optional<Span> span(Direction direction) {
        return Optional.of(direction == Direction.U ? uSpan : vSpan);
    }

    @Override
    public List<Pole> poles() {
        return poles;
    }

    /** Follows three lines, adding up how their tangent or the normal turns, whichever is more. */
    @Override
    public double bend(Direction direction, Uv low, Uv high) {
        double[] stations = span(direction).orElseThrow().stationsBetween(direction.of(low), direction.of(high));
        int stride = 1 + stations.length / MOST_STATIONS;
        Direction across = direction.other();
        double most = 0;
        for (int line = 1; line < ACROSS.length - 1; line++) {
            double level = across.of(low) + ACROSS[line] * (across.of(high) - across.of(low));
            double total = 0;
            Sheet.Jet last = confined(direction.uv(stations[0], level));
            for (int i = stride; i < stations.length; i += stride) {
                Sheet.Jet next = confined(direction.uv(stations[i], level));
                double turn = direction == Direction.U
                        ? next.du().angleTo(last.du())
                        : next.dv().angleTo(last.dv());
                // At a pole the normal is rounding noise, and often reversed.
                double tilt = next.normal().angleTo(last.normal());
                total += tilt < Math.PI / 2 ? Math.max(turn, tilt) : Math.min(turn, Math.PI / 2);
                last = next;
            }
            most = Math.max(most, total);
        }
        return most;
    }

    @Override
    public boolean isFlat() {
        return false;
    }
}
