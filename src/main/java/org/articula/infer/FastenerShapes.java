package org.articula.infer;

import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import org.articula.geometry.Axis;
import org.articula.geometry.Surface;

/** Knows screws, nuts, washers and inserts by their shape and fit, helped by their names. */
final class FastenerShapes {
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

    private FastenerShapes() {}

    /** Returns whether a part has a fastener's name or a screw's head, so that it may sit loosely in its holes. */
    static boolean looksLikeScrew(Bodies bodies, int part) {
        return bodies.isNamedFastener(part) || (bodies.spindle(part).isPresent() && hasDrivenHead(bodies, part));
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
            if (fits.stream().anyMatch(fit -> fit.kind() == Fit.Kind.ROLLING)) {
                // A race is no nut or screw, whatever its outline.
                continue;
            }
            double slenderness = Stacks.slenderness(bodies, part, fits);
            if ((bodies.isNamedFastener(part) && (slenderness <= NAMED_REACH || fits.isEmpty()))
                    || (slenderness <= NAMED_REACH && isSlotNut(bodies, part, fits))) {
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

    /** A thin block with nothing but a tapped hole, and a screw in that, as in the slot of an extrusion. */
    private static boolean isSlotNut(Bodies bodies, int part, List<Fit> fits) {
        Spindle spindle = bodies.spindle(part).orElseThrow();
        return !spindle.turned()
                && !hasBoltCircle(bodies, part)
                && spindle.span().length() <= NUT_LENGTH * boreOf(bodies, part).orElse(0)
                && fits.stream()
                        .anyMatch(fit -> fit.isThread()
                                && fit.hole().part() == part
                                && looksLikeScrew(bodies, fit.other().part()));
    }

    /** A driven head, or a thread or knurl that is drawn overlapping its hole. */
    private static boolean isScrew(Bodies bodies, int part, List<Fit> fits) {
        Spindle spindle = bodies.spindle(part).orElseThrow();
        return hasDrivenHead(bodies, part)
                || fits.stream()
                        .anyMatch(fit -> fit.isThread()
                                && fit.other().part() == part
                                && (!spindle.turned() || spindle.span().length() >= 2 * fit.radius()));
    }
}
