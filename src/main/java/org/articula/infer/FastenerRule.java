package org.articula.infer;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.articula.geometry.Axis;
import org.articula.geometry.Surface;
import org.articula.model.Part;
import org.articula.text.Words;

/** Screws, nuts, washers and inserts are known by shape and fit, helped by their names, and move with what they clamp. */
final class FastenerRule {
    /** Large washers are three times their bore, and wing nuts and T-nuts reach farther; a name may vouch for that much. */
    private static final double NAMED_REACH = 5;

    private static final double WASHER_REACH = 3.5;

    /** A washer is thinner than this share of its bore's diameter. */
    private static final double WASHER_THICKNESS = 0.35;

    /** Even a cap nut or an insert is no longer than this many diameters. */
    private static final double NUT_LENGTH = 2;

    /** A square block that is longer than this many diameters of its bore is a slider. */
    private static final double SQUARE_NUT_LENGTH = 0.85;

    /** Heads are 1.5 to 2.2 times as wide as their shanks. */
    private static final double HEAD = 1.3;

    /** A screw drawn without its thread overlaps a tapped hole by 8% of its radius or more; a press fit by far less. */
    private static final double THREAD = 0.05;

    /** A screw that is this many radii deep in solid material is driven into it; one that is merely too long is not. */
    private static final double BITE = 3;

    private FastenerRule() {}

    /** Returns whether a part has a fastener's name or a screw's head, so that it may sit loosely in its holes. */
    static boolean looksLikeScrew(Bodies bodies, int part) {
        return bodies.spindle(part).isPresent()
                && (Vocabulary.namesFastener(bodies.placed(part)) || hasDrivenHead(bodies, part));
    }

    private static boolean hasDrivenHead(Bodies bodies, int part) {
        Spindle spindle = bodies.spindle(part).orElseThrow();
        return spindle.round()
                && !spindle.turned()
                && !hasBoltCircle(bodies, part)
                && bodies.rounds(part).stream()
                        .anyMatch(round -> round.isShaft()
                                && spindle.carries(round)
                                && round.length() >= spindle.span().length() / 3
                                && spindle.reach() >= HEAD * round.radius()
                                && spindle.reach() <= Stacks.COMPACT * round.radius());
    }

    static BitSet recognise(Bodies bodies, List<List<Fit>> fitsOf) {
        BitSet fasteners = new BitSet();
        BitSet nuts = new BitSet();
        for (int part = 0; part < bodies.count(); part++) {
            List<Fit> fits = fitsOf.get(part);
            double slenderness = Stacks.slenderness(bodies, part, fits);
            if (Vocabulary.namesFastener(bodies.placed(part))
                    && (slenderness <= NAMED_REACH
                            || (fits.isEmpty() && bodies.spindle(part).isPresent()))) {
                fasteners.set(part);
            }
            if (slenderness <= WASHER_REACH && !hasBoltCircle(bodies, part)) {
                boolean compact = slenderness <= Stacks.COMPACT;
                nuts.set(part, compact && isNut(bodies, part));
                if (nuts.get(part) || isWasher(bodies, part) || (compact && isScrew(bodies, part, fits))) {
                    fasteners.set(part);
                }
            }
        }
        // Whatever carries a nut is a bolt or a stud, however plainly it is drawn.
        nuts.stream()
                .forEach(nut -> fitsOf.get(nut).stream()
                        .filter(fit ->
                                fit.kind() == Fit.Kind.SHAFT && fit.hole().part() == nut)
                        .map(fit -> fit.other().part())
                        .filter(shaft -> Stacks.slenderness(bodies, shaft, fitsOf.get(shaft)) <= Stacks.COMPACT)
                        .forEach(fasteners::set));
        return fasteners;
    }

    private static boolean hasBoltCircle(Bodies bodies, int part) {
        Spindle spindle = bodies.spindle(part).orElseThrow();
        return bodies.rounds(part).stream()
                .anyMatch(round -> round.kind() == Round.Kind.HOLE
                        && Limits.parallel(
                                round.axis().direction(), spindle.axis().direction())
                        && spindle.axis().distanceTo(round.axis().origin()) > 2 * round.radius());
    }

    private static OptionalDouble boreOf(Bodies bodies, int part) {
        Spindle spindle = bodies.spindle(part).orElseThrow();
        return bodies.rounds(part).stream()
                .filter(round -> round.isHole() && spindle.carries(round))
                .mapToDouble(round -> 2 * round.radius())
                .min();
    }

    private static boolean isWasher(Bodies bodies, int part) {
        Spindle spindle = bodies.spindle(part).orElseThrow();
        double bore = boreOf(bodies, part).orElse(0);
        // The rings of a bearing are as thin, but not flat.
        return spindle.turned()
                && spindle.span().length() <= WASHER_THICKNESS * bore
                && spindle.span().length() < spindle.reach() - bore / 2;
    }

    /** A short ring with flats for a spanner at its rim. */
    private static boolean isNut(Bodies bodies, int part) {
        Spindle spindle = bodies.spindle(part).orElseThrow();
        Axis axis = spindle.axis().moved(bodies.placed(part).placement().inverse());
        double bore = boreOf(bodies, part).orElse(0);
        long flats = bodies.scene().features(part).stream()
                .map(feature -> feature.flank().surface())
                .filter(surface -> surface instanceof Surface.Plane
                        && Math.abs(surface.frame().zAxis().dot(axis.direction())) <= Limits.ANGLE
                        && Math.abs(surface.signedDistance(axis.origin())) > Math.max(bore, spindle.reach()) / 2)
                .count();
        return (flats == 4 || flats == 6)
                && spindle.span().length() <= (flats == 6 ? NUT_LENGTH : SQUARE_NUT_LENGTH) * bore;
    }

    /** A driven head, or a thread or knurl that is drawn overlapping its hole. */
    private static boolean isScrew(Bodies bodies, int part, List<Fit> fits) {
        Spindle spindle = bodies.spindle(part).orElseThrow();
        return hasDrivenHead(bodies, part)
                || fits.stream()
                        .anyMatch(fit -> fit.kind() == Fit.Kind.SHAFT
                                && fit.other().part() == part
                                && -fit.play() >= THREAD * fit.radius()
                                && (!spindle.turned() || spindle.span().length() >= 2 * fit.radius()));
    }

    /** Fixes each fastener to the part that holds it most tightly. */
    static void apply(Bodies bodies, Stacks stacks, Draft draft) {
        IntStream.range(0, bodies.count())
                .filter(stacks::isFastener)
                .forEach(part -> draft.setRole(part, Part.Role.FASTENER));
        for (Stack stack : stacks.all()) {
            List<Integer> fasteners =
                    stack.parts().stream().filter(stacks::isFastener).toList();
            if (!fasteners.isEmpty()) {
                List<Integer> held = stack.parts().stream()
                        .filter(part -> !stacks.isFastener(part))
                        .toList();
                LoosePinRule.absorb(stack, held, draft);
                Fit tightest = stack.fits().stream()
                        .filter(fit -> stacks.isFastener(fit.hole().part())
                                || stacks.isFastener(fit.other().part()))
                        .min(LoosePinRule.tightestFirst(stack))
                        .orElseThrow();
                draft.assume(
                        Rule.FASTENER,
                        Words.list(bodies.names(fasteners))
                                + (fasteners.size() == 1 ? " is a fastener" : " are fasteners")
                                + (held.isEmpty() ? "." : " in " + Words.list(bodies.names(held)) + "."),
                        Stream.concat(fasteners.stream(), held.stream()).toList(),
                        tightest.evidence());
            }
        }
    }

    /** Returns a touch for each part that a screw is driven into where no hole is drawn. */
    static List<Touch> bites(Bodies bodies, Stacks stacks, Draft draft) {
        List<Touch> bites = new ArrayList<>();
        for (int part = 0; part < bodies.count(); part++) {
            int screw = part;
            Spindle spindle = bodies.spindle(screw)
                    .filter(any -> stacks.isFastener(screw))
                    .orElse(null);
            double depth = BITE
                    * stacks.fitsOf(screw).stream()
                            .mapToDouble(Fit::radius)
                            .min()
                            .orElse(spindle == null ? 0 : spindle.reach());
            if (spindle == null || spindle.span().length() <= depth) {
                continue;
            }
            Span span = spindle.span();
            for (int other : bodies.near(screw, 0)) {
                if (draft.link(other) != draft.link(screw)
                        && !stacks.isFastener(other)
                        && Stream.of(new Span(span.from(), span.from() + depth), new Span(span.to() - depth, span.to()))
                                .anyMatch(tip -> Stream.of(tip.from(), tip.middle(), tip.to())
                                        .allMatch(at -> bodies.scene()
                                                .contains(other, spindle.axis().at(at))))) {
                    bites.add(Touch.bite(screw, other));
                }
            }
        }
        return bites;
    }
}
