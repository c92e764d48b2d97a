package org.articula.infer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.articula.contact.BoxTree;
import org.articula.diagnostics.Progress;
import org.articula.geometry.Axis;
import org.articula.geometry.Tolerance;

/** A shaft that lies in a hole of about its size, on about its axis, runs in that hole. */
final class FitRule {
    /** A shaft that enters by less than this share of its radius, and of the shorter round, only butts on the mouth. */
    private static final double ENTERS = 0.1;

    private static final double EXACT = Tolerance.DEFAULT.length();

    private FitRule() {}

    static List<Fit> find(Bodies bodies, Limits limits, IntPredicate screwLike) {
        List<Round> holes = roundsOf(bodies, Round::isHole);
        BoxTree tree = new BoxTree(holes.stream().map(hole -> hole.core(0)).toList());
        List<Fit> fits = new ArrayList<>();
        for (Round shaft : roundsOf(bodies, Round::isShaft)) {
            Progress.stopIfInterrupted();
            double limit =
                    screwLike.test(shaft.part()) ? limits.screwPlay(shaft.radius()) : limits.play(shaft.radius());
            // A screw clamps any hole that its head cannot pass.
            double widest = screwLike.test(shaft.part()) && limits.clearance().isEmpty()
                    ? Math.max(
                            limit,
                            Math.min(
                                    shaft.radius(),
                                    bodies.spindle(shaft.part()).orElseThrow().reach() - shaft.radius() - limit / 2))
                    : limit;
            List<Fit> own = new ArrayList<>();
            tree.query(shaft.core(limit), index -> {
                Fit fit = new Fit(Fit.Kind.SHAFT, holes.get(index), shaft);
                if (fit.hole().part() != shaft.part() && holds(fit, limit, widest)) {
                    own.add(fit);
                }
            });
            if (own.isEmpty() && !screwLike.test(shaft.part())) {
                tree.query(shaft.core(EXACT), index -> {
                    Fit fit = new Fit(Fit.Kind.SHAFT, holes.get(index), shaft);
                    if (fit.hole().part() != shaft.part() && meetsRimToRim(fit)) {
                        own.add(fit);
                    }
                });
            }
            own.stream()
                    .filter(fit -> fit.hole().kind() == Round.Kind.HOLE || hasOtherHalf(fit, own))
                    .forEach(fits::add);
        }
        return fits;
    }

    static List<Round> roundsOf(Bodies bodies, Predicate<Round> wanted) {
        return IntStream.range(0, bodies.count())
                .mapToObj(bodies::rounds)
                .flatMap(List::stream)
                .filter(wanted)
                .toList();
    }

    private static boolean holds(Fit fit, double limit, double widest) {
        Round shaft = fit.other();
        return -fit.play() <= limit
                && fit.play() <= widest
                && Limits.parallel(fit.hole().axis().direction(), shaft.axis().direction())
                && fit.engaged()
                        > ENTERS
                                * Math.min(
                                        shaft.radius(),
                                        Math.min(shaft.length(), fit.hole().length()))
                && fit.offset() <= limit;
    }

    /** Mating the wrong end of a spigot leaves it outside its bore; that is no accident where the two circles are one. */
    private static boolean meetsRimToRim(Fit fit) {
        return Math.abs(fit.play()) <= EXACT
                && fit.engaged() >= -EXACT
                && Limits.EXACT.inLine(fit.hole().axis(), fit.other().axis(), fit.radius());
    }

    /** Half a hole holds a shaft only with a cap; alone it is the end of a slot. */
    private static boolean hasOtherHalf(Fit half, List<Fit> onShaft) {
        Axis axis = half.other().axis();
        return onShaft.stream()
                .anyMatch(fit -> fit.hole().kind() == Round.Kind.HALF_HOLE
                        && fit.hole().part() != half.hole().part()
                        && fit.along(axis).common(half.along(axis)).length() > half.engaged() / 2);
    }
}
