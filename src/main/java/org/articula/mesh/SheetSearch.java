package org.articula.mesh;

import java.util.ArrayList;
import java.util.List;
import org.articula.geometry.Box;
import org.articula.geometry.Uv;
import org.articula.geometry.Vec3;
import org.articula.spline.Sheet;
import org.articula.spline.Span;
import org.jspecify.annotations.Nullable;

/** Finds the parameters of points on a sheet: from a neighbour's if that works, else from a grid over all of it. */
final class SheetSearch {
    private static final int MOST_STEPS = 25;
    private static final int MOST_HALVINGS = 6;
    private static final int GRID_POINTS = 4096;
    private static final int SEEDS = 6;

    /** A point found within this share of the sheet's size is on it; no other part of a sheet comes so near. */
    private static final double ON_SHEET = 1e-4;

    /** A step that moves the point by less than this share of the sheet's size ends the search. */
    private static final double CONVERGED = 1e-8;

    /** An edge that lies a little off its surface is kept beside its neighbour, unless another place beats that by this. */
    private static final double CLEARLY_NEARER = 0.7;

    /** The squared sine of the angle between the derivatives, below which the sheet has no normal. */
    private static final double PARALLEL = 1e-12;

    private final Sheet sheet;
    private final Span uSpan;
    private final Span vSpan;
    private final double size;
    private final List<Found> grid = new ArrayList<>();

    private record Found(Uv uv, Vec3 point) {}

    SheetSearch(Sheet sheet, Span uSpan, Span vSpan) {
        this.sheet = sheet;
        this.uSpan = uSpan;
        this.vSpan = vSpan;
        // A direction with few stations leaves its share of the grid to the other.
        double[] vs = vSpan.stations(GRID_POINTS / uSpan.stations((int) Math.sqrt(GRID_POINTS)).length);
        double[] us = uSpan.stations(GRID_POINTS / vs.length);
        List<Vec3> points = new ArrayList<>();
        for (int i = 1; i < us.length; i++) {
            for (int j = 1; j < vs.length; j++) {
                Uv uv = new Uv((us[i - 1] + us[i]) / 2, (vs[j - 1] + vs[j]) / 2);
                points.add(sheet.at(uv.u(), uv.v()).point());
                grid.add(new Found(uv, points.get(points.size() - 1)));
            }
        }
        this.size = Box.around(points).diagonal();
    }

    Uv nearest(Vec3 target, @Nullable Uv near) {
        Found best = descend(target, near != null ? near : seeds(target).get(0).uv);
        if (best.point.distanceTo(target) > ON_SHEET * size) {
            for (Found seed : seeds(target)) {
                Found other = descend(target, seed.uv);

                if (other.point.distanceTo(target) < CLEARLY_NEARER * best.point.distanceTo(target)) {
                    best = other;
                }
            }
        }
        return best.uv;
    }

    /** Returns the grid points nearest to the target, nearest first. */
    private List<Found> seeds(Vec3 target) {
        List<Found> seeds = new ArrayList<>();
        double worst = Double.POSITIVE_INFINITY;
        for (Found candidate : grid) {
            double distance = candidate.point.distanceTo(target);
            if (distance < worst || seeds.isEmpty()) {
                int place = seeds.size();
                while (place > 0 && seeds.get(place - 1).point.distanceTo(target) > distance) {
                    place--;
                }
                seeds.add(place, candidate);
                if (seeds.size() > SEEDS) {
                    worst = seeds.remove(SEEDS).point.distanceTo(target);
                }
            }
        }
        return seeds;
    }

    /** Gauss-Newton steps, each halved until it gets nearer. */
    private Found descend(Vec3 target, Uv start) {
        Uv uv = start;
        Sheet.Jet jet = sheet.at(uv.u(), uv.v());
        for (int step = 0; step < MOST_STEPS; step++) {
            Uv move = newtonStep(uv, jet, target.minus(jet.point()));
            if (!(jet.du().times(move.u()).plus(jet.dv().times(move.v())).length() > CONVERGED * size)) {
                break;
            }
            boolean nearer = false;
            for (int halving = 0; halving < MOST_HALVINGS && !nearer; halving++) {
                double share = 1.0 / (1 << halving);
                Uv next = new Uv(uSpan.confine(uv.u() + share * move.u()), vSpan.confine(uv.v() + share * move.v()));
                Sheet.Jet there = sheet.at(next.u(), next.v());
                nearer = there.point().distanceTo(target) < jet.point().distanceTo(target);
                if (nearer) {
                    uv = next;
                    jet = there;
                }
            }
            if (!nearer) {
                break;
            }
        }
        return new Found(uv, jet.point());
    }

    /** At a side that the step would cross, or where the sheet has no normal, each parameter moves on its own. */
    private Uv newtonStep(Uv at, Sheet.Jet jet, Vec3 miss) {
        double uu = jet.du().dot(jet.du());
        double uv = jet.du().dot(jet.dv());
        double vv = jet.dv().dot(jet.dv());
        double pullU = miss.dot(jet.du());
        double pullV = miss.dot(jet.dv());
        double determinant = uu * vv - uv * uv;
        double du = (pullU * vv - pullV * uv) / determinant;
        double dv = (pullV * uu - pullU * uv) / determinant;
        if (!(determinant > PARALLEL * uu * vv) || blocked(uSpan, at.u(), du) || blocked(vSpan, at.v(), dv)) {
            du = uu > 0 && !blocked(uSpan, at.u(), pullU) ? pullU / uu : 0;
            dv = vv > 0 && !blocked(vSpan, at.v(), pullV) ? pullV / vv : 0;
        }
        return new Uv(limited(uSpan, du), limited(vSpan, dv));
    }

    private static boolean blocked(Span span, double value, double move) {
        return !span.isClosed() && (move < 0 ? value <= span.from() : value >= span.to());
    }

    private static double limited(Span span, double move) {
        return Math.max(-span.length() / 2, Math.min(span.length() / 2, move));
    }
}
