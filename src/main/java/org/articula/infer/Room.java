package org.articula.infer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.articula.geometry.Axis;
import org.articula.geometry.Vec3;

/** How far the fits of one stack can slide before they run out of shaft or bore, or into each other. */
final class Room {
    private final Limits limits;
    private final Map<Fit, Span> free = new HashMap<>();
    private final Map<Fit, Double> runLengths = new HashMap<>();

    Room(List<Fit> fits, Limits limits, IntPredicate fastener) {
        this.limits = limits;
        Map<Round, List<Fit>> byRound = new LinkedHashMap<>();
        for (Fit fit : fits) {
            if (fit.kind() == Fit.Kind.SHAFT) {
                byRound.computeIfAbsent(fit.hole(), round -> new ArrayList<>()).add(fit);
                byRound.computeIfAbsent(fit.other(), round -> new ArrayList<>()).add(fit);
            }
        }
        Vec3 direction = fits.get(0).hole().axis().direction();
        byRound.forEach((round, own) -> measure(round, new Axis(round.axis().origin(), direction), own, fastener));
    }

    /** Neighbours on a round that abut or are of one part move as one run; a run with a nut or a screw in it does not move at all. */
    private void measure(Round round, Axis axis, List<Fit> fits, IntPredicate fastener) {
        fits.sort(Comparator.comparingDouble(fit -> fit.along(axis).from()));

        double behind = round.along(axis).from();
        int start = 0;
        while (start < fits.size()) {
            Span run = fits.get(start).along(axis);
            int end = start + 1;
            while (end < fits.size()
                    && (fits.get(end).partner(round.part()) == fits.get(end - 1).partner(round.part())
                            || fits.get(end).along(axis).from() - run.to() <= limits.play(round.radius()))) {
                run = run.with(fits.get(end++).along(axis));
            }
            double ahead = end < fits.size()
                    ? fits.get(end).along(axis).from()
                    : round.along(axis).to();
            List<Fit> together = fits.subList(start, end);
            if (together.stream().noneMatch(fit -> fastener.test(fit.partner(round.part())))) {
                Span travel = new Span(behind - run.from(), ahead - run.to());
                for (Fit fit : together) {
                    free.merge(fit, travel, Span::with);
                    runLengths.merge(fit, run.length(), Math::max);
                }
            }
            behind = run.to();
            start = end;
        }
    }

    /** Returns whether there is room to slide by the length of the fit's run, or by its diameter. */
    boolean someWay(Fit fit) {
        double length = runLengths.getOrDefault(fit, 0.0);
        return length > limits.play(fit.radius()) && travel(fit).length() >= Math.min(2 * fit.radius(), length);
    }

    /** Returns whether there is such room, and some of it at either end, as there is for a piston in its bore. */
    boolean inMidStroke(Fit fit) {
        return someWay(fit) && Math.min(-travel(fit).from(), travel(fit).to()) > limits.play(fit.radius());
    }

    /** Returns whether it can also travel two diameters, as a carriage can on its rail and an end block cannot. */
    boolean onRail(Fit fit) {
        return inMidStroke(fit) && travel(fit).length() >= 4 * fit.radius();
    }

    /** Returns the bare shaft or empty bore behind the fit, as a negative length, and that ahead of it. */
    private Span travel(Fit fit) {
        return free.getOrDefault(fit, new Span(0, 0));
    }
}
