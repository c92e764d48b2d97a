package org.articula.infer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.articula.contact.BoxTree;
import org.articula.diagnostics.Progress;
import org.articula.geometry.Axis;
import org.articula.geometry.Box;
import org.articula.geometry.Vec3;

/** Two holes of like size that face each other on one axis are meant to have a pin or screw through them. */
final class MissingPinRule {
    /** From a tapped hole to a coarse clearance hole or the seat of an insert, one screw's holes differ by no more. */
    private static final double LIKE_SIZE = 1.7;

    /** Washers that are left out with the pin take up no more than this many radii. */
    private static final double WASHERS = 2;

    /** A spacer may be this many radii long; across it only exact holes count, and only for want of other evidence. */
    private static final double SPACER = 8;

    private MissingPinRule() {}

    static List<Fit> find(Bodies bodies, Limits limits, List<Fit> shaftFits) {
        Map<Round, Set<Integer>> pins = new HashMap<>();
        shaftFits.forEach(fit -> pins.computeIfAbsent(fit.hole(), hole -> new HashSet<>())
                .add(fit.other().part()));
        List<Fit> fits = new ArrayList<>();
        List<Fit> doubtful = new ArrayList<>();
        for (Fit fit : facingHoles(bodies, limits)) {
            Set<Integer> one = pins.getOrDefault(fit.hole(), Set.of());
            Set<Integer> other = pins.getOrDefault(fit.other(), Set.of());
            if ((one.isEmpty() || other.isEmpty())
                    && !one.contains(fit.other().part())
                    && !other.contains(fit.hole().part())) {
                boolean sure = -fit.engaged() <= WASHERS * fit.radius()
                        && limits.inLine(
                                fit.hole().axis(),
                                fit.other().axis(),
                                Math.min(fit.hole().throat(), fit.other().throat()));
                (sure ? fits : doubtful).add(fit);
            }
        }
        Set<Round> used = new HashSet<>();
        Set<Couple> joined = new HashSet<>();
        Stream.concat(shaftFits.stream(), fits.stream()).forEach(fit -> {
            Collections.addAll(used, fit.hole(), fit.other());
            joined.add(fit.parts());
        });
        doubtful.sort(Comparator.comparingDouble(fit -> -fit.engaged()));
        for (Fit fit : doubtful) {
            long unused = Stream.of(fit.hole(), fit.other())
                    .filter(hole -> !used.contains(hole))
                    .count();
            if (!joined.contains(fit.parts())
                    && ((unused > 0 && spansSpacer(fit, bodies))
                            || (unused == 2 && nearlyMeets(fit, bodies, limits)))) {
                Collections.addAll(used, fit.hole(), fit.other());
                fits.add(fit);
            }
        }
        return fits;
    }

    private static List<Fit> facingHoles(Bodies bodies, Limits limits) {
        // The bore of a ball is a passage, as in a valve, or has no turn to add to that of its socket.
        List<Round> holes = IntStream.range(0, bodies.count())
                .filter(part -> !bodies.isBall(part))
                .boxed()
                .flatMap(part -> bodies.rounds(part).stream())
                .filter(round -> round.kind() == Round.Kind.HOLE)
                .toList();
        BoxTree tree = new BoxTree(holes.stream().map(hole -> hole.core(0)).toList());
        List<Fit> fits = new ArrayList<>();
        for (int i = 0; i < holes.size(); i++) {
            Progress.stopIfInterrupted();
            int index = i;
            Round hole = holes.get(index);
            Axis axis = hole.axis();
            double reach = hole.length() / 2 + SPACER * hole.radius();
            tree.query(
                    Box.around(List.of(axis.at(-reach), axis.at(reach)))
                            .grown(Math.max(hole.radius(), limits.play(hole.radius()))),
                    next -> {
                        if (next > index
                                && holes.get(next).part() != hole.part()
                                && face(hole, holes.get(next), limits)) {
                            fits.add(new Fit(Fit.Kind.FACING, hole, holes.get(next)));
                        }
                    });
        }
        return fits;
    }

    private static boolean face(Round a, Round b, Limits limits) {
        Fit fit = new Fit(Fit.Kind.FACING, a, b);
        return (alike(a.radius(), b.radius()) || alike(a.throat(), b.throat()))
                && Limits.parallel(a.axis().direction(), b.axis().direction())
                && fit.offset() <= Math.max(fit.radius(), limits.play(fit.radius()))
                && -fit.engaged() <= SPACER * fit.radius();
    }

    private static boolean alike(double a, double b) {
        return Math.max(a, b) <= LIKE_SIZE * Math.min(a, b);
    }

    /** The eye of a link that lies on another hole and half covers it is a hinge that was never mated. */
    private static boolean nearlyMeets(Fit fit, Bodies bodies, Limits limits) {
        return limits.clearance().isEmpty()
                && Math.abs(fit.engaged()) <= limits.play(fit.radius())
                && (bodies.hasKnuckle(fit.hole()) || bodies.hasKnuckle(fit.other()));
    }

    /** Returns whether the holes are exactly in line, and a pin could pass from one to the other. */
    private static boolean spansSpacer(Fit fit, Bodies bodies) {
        if (!Limits.EXACT.inLine(fit.hole().axis(), fit.other().axis(), fit.radius())) {
            return false;
        }
        Axis axis = fit.hole().axis();
        Span gap = fit.along(axis);
        for (double at = gap.to() + fit.radius() / 2; at < gap.from(); at += fit.radius() / 2) {
            Vec3 point = axis.at(at);
            if (bodies.scene().contains(fit.hole().part(), point)
                    || bodies.scene().contains(fit.other().part(), point)) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether a pivot is only two blind pockets, which no hinge pin could be pushed into. */
    static boolean isForDowel(Pivot pivot, Bodies bodies) {
        Fit fit = pivot.fit();
        return pivot.lacksPin()
                && pivot.stack().fits().size() == 1
                && Stream.of(fit.hole(), fit.other())
                        .allMatch(hole -> bodies.isBlind(hole, fit.axis().origin()) && !bodies.hasKnuckle(hole));
    }
}
