package org.articula.infer;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.articula.contact.BoxTree;
import org.articula.diagnostics.Progress;
import org.articula.geometry.Axis;
import org.articula.geometry.Tolerance;
import org.articula.text.Words;

/** A shaft that lies in a hole of about its size, on about its axis, runs in that hole. */
final class FitRule {
    /** A shaft that enters by less than this share of its radius, and of the shorter round, only butts on the mouth. */
    private static final double ENTERS = 0.1;

    private static final double EXACT = Tolerance.DEFAULT.length();

    private FitRule() {}

    static List<Fit> find(Bodies bodies, Limits limits, IntPredicate screwLike) {
        List<Round> holes = bodies.allRounds(Round::isHole);
        BoxTree tree = new BoxTree(holes.stream().map(hole -> hole.core(0)).toList());
        List<Fit> fits = new ArrayList<>();
        List<Fit> shortOfHole = new ArrayList<>();
        for (Round shaft : bodies.allRounds(Round::isShaft)) {
            Progress.stopIfInterrupted();
            boolean screw = screwLike.test(shaft.part());
            double limit = screw ? limits.screwPlay(shaft.radius()) : limits.play(shaft.radius());
            double widest = screw
                    ? limits.underHead(
                            shaft.radius(),
                            bodies.spindle(shaft.part()).orElseThrow().reach())
                    : limit;
            List<Fit> near = new ArrayList<>();
            tree.query(
                    shaft.core(Math.max(limit, 2 * shaft.radius())),
                    index -> near.add(new Fit(Fit.Kind.SHAFT, holes.get(index), shaft)));
            near.removeIf(fit -> fit.hole().part() == shaft.part());
            List<Fit> own =
                    near.stream().filter(fit -> holds(fit, limit, widest)).toList();
            own.stream()
                    .filter(fit -> fit.hole().kind() == Round.Kind.HOLE || hasOtherHalf(fit, own))
                    .forEach(fits::add);
            if (own.isEmpty() && !screw) {
                near.stream().filter(fit -> pointsInto(fit, limit, bodies)).forEach(shortOfHole::add);
            }
        }
        Set<Round> filled = fits.stream().map(Fit::hole).collect(Collectors.toSet());
        shortOfHole.stream().filter(fit -> !filled.contains(fit.hole())).forEach(fits::add);
        return fits;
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

    /** A part whose shaft ends within a diameter of a bore of its size, exactly in line, lacks its horn or was mated by its tip. */
    private static boolean pointsInto(Fit fit, double limit, Bodies bodies) {
        Axis axis = fit.hole().axis();
        return fit.hole().kind() == Round.Kind.HOLE
                && Math.abs(fit.play()) <= limit
                && -fit.engaged() <= 2 * fit.radius()
                && Limits.EXACT.inLine(axis, fit.other().axis(), fit.radius())
                && bodies.extent(fit.other().part(), axis)
                                .common(fit.hole().along(axis))
                                .length()
                        <= limit;
    }

    /** Half a hole holds a shaft only with a cap; alone it is the end of a slot. */
    private static boolean hasOtherHalf(Fit half, List<Fit> onShaft) {
        Axis axis = half.other().axis();
        return onShaft.stream()
                .anyMatch(fit -> fit.hole().kind() == Round.Kind.HALF_HOLE
                        && fit.hole().part() != half.hole().part()
                        && fit.along(axis).common(half.along(axis)).length() > half.engaged() / 2);
    }

    /** Returns {@code Pin fits a bore of 8 mm with 0.1 mm of play}. */
    static String describe(Fit fit, Bodies bodies) {
        String play = Math.abs(fit.play()) <= EXACT
                ? "no play"
                : Words.number(Math.abs(fit.play())) + (fit.play() > 0 ? " mm of play" : " mm of overlap");
        return bodies.name(fit.other().part()) + " fits a bore of "
                + Words.number(2 * fit.hole().radius()) + " mm with " + play;
    }
}
