package org.articula.infer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.articula.diagnostics.Progress;
import org.articula.geometry.Tolerance;
import org.articula.model.JointType;
import org.articula.text.Words;

/** Asks the rules what each pivot is: a hinge, a slide, or no joint at all. */
final class Hinges {
    private final Bodies bodies;
    private final Stacks stacks;
    private final Draft draft;
    private final Limits limits;

    private final KeyRule keys;

    Hinges(Bodies bodies, Stacks stacks, Draft draft, Limits limits) {
        this.bodies = bodies;
        this.stacks = stacks;
        this.draft = draft;
        this.limits = limits;
        keys = new KeyRule(bodies, limits);
    }

    /** Returns a mount for each pivot; those that turn out to be no joint have the type fixed. */
    List<Mount> mounts() {
        Pivots pivots = new Pivots(bodies, stacks, draft, limits);
        Map<Couple, List<PatternRule.Share>> shares = PatternRule.shares(stacks, draft, limits);
        List<Mount> mounts = new ArrayList<>();
        for (Pivot pivot : pivots.all()) {
            Progress.stopIfInterrupted();
            List<PatternRule.Share> axes = shares.getOrDefault(draft.links(pivot.first(), pivot.second()), List.of());
            if (pivot.fit().kind() == Fit.Kind.ROLLING) {
                mounts.add(pivot.as(JointType.REVOLUTE, Rule.ROLLING_BEARING, "a rolling bearing lies between them"));
            } else if (axes.size() < 2) {
                Seam seam = draft.seam(pivot.first(), pivot.second());
                mounts.add(keyed(pivot, seam, pivots)
                        .or(() -> held(pivot, pivots))
                        .or(() -> ball(pivot, pivots))
                        .or(() -> halves(pivot, seam, pivots))
                        .orElseGet(() -> free(pivot, seam, pivots)));
            } else if (PatternRule.areRails(axes) && draft.uses(Rule.GUIDE)) {
                mounts.add(pivot.as(JointType.PRISMATIC, Rule.GUIDE, "one runs on parallel rods of the other"));
            }
        }
        return mounts;
    }

    private Optional<Mount> keyed(Pivot pivot, Seam seam, Pivots pivots) {
        if (!draft.uses(Rule.KEY) || !keys.holds(pivot, seam)) {
            return Optional.empty();
        }
        // Ports that pass each other in a slide valve are never quite in line, as the holes of a screw are.
        boolean ports = pivot.lacksPin() && pivot.fit().offset() > Tolerance.DEFAULT.length() && draft.uses(Rule.GUIDE);
        Optional<Mount> guide =
                ports ? GuideRule.judge(pivot.first(), pivot.second(), bodies, draft) : Optional.empty();
        // A keyed hub that is wider than long is there to turn with its shaft; a long sleeve may telescope.
        int hub = pivot.fit().hole().part();
        boolean wheel = bodies.isWheel(
                hub, pivot.axis(), bodies.extent(hub, pivot.axis()).length() / 2);
        JointType left = !wheel && pivots.slides(pivot, seam) ? JointType.PRISMATIC : JointType.FIXED;
        return guide.or(
                () -> Optional.of(pivot.as(left, Rule.KEY, "flat faces stop the turn about their one axis both ways")));
    }

    /** A screw or an empty hole is weaker evidence of a hinge than a pin is, so more can outweigh it. */
    private Optional<Mount> held(Pivot pivot, Pivots pivots) {
        boolean screw = stacks.isFastener(pivot.fit().other().part());
        if ((screw || pivot.lacksPin()) && draft.uses(Rule.KEY) && keys.isNested(pivot, draft)) {
            return Optional.of(pivot.as(
                    JointType.FIXED,
                    Rule.KEY,
                    "turning either way about their one screw would run them into each other"));
        }
        Optional<String> clamped = new ClampRule(bodies, stacks, draft, pivots).reason(pivot);
        if (clamped.isPresent()) {
            return Optional.of(pivot.as(JointType.FIXED, Rule.FASTENER, clamped.get()));
        }
        return MissingPinRule.isForDowel(pivot, bodies)
                ? Optional.of(pivot.as(
                        JointType.FIXED, Rule.MISSING_PIN, "their holes are both blind, as for a dowel or magnets"))
                : Optional.empty();
    }

    /** The ball of a rod end turns every way in its socket, so its turn on its pin adds nothing. */
    private Optional<Mount> ball(Pivot pivot, Pivots pivots) {
        boolean ball = draft.uses(Rule.LOOSE_PIN)
                && Stream.of(pivot.first(), pivot.second())
                        .anyMatch(side -> pivots.of(side).size() == 1
                                && draft.partsWith(side).stream().allMatch(stacks::isLoose)
                                && draft.partsWith(side).stream().anyMatch(this::isBallOnPin));
        return ball
                ? Optional.of(pivot.as(JointType.FIXED, Rule.LOOSE_PIN, "a ball need not turn on its pin"))
                : Optional.empty();
    }

    private boolean isBallOnPin(int part) {
        return bodies.isBall(part)
                && stacks.fitsOf(part).stream()
                        .anyMatch(fit -> fit.kind() == Fit.Kind.SHAFT
                                && fit.hole().part() == part
                                && fit.axis().origin().distanceTo(bodies.centre(part)) < fit.radius());
    }

    /** Two copies of a wheel that lie back to back, each with parts of its own around its rim, are the halves of one. */
    private Optional<Mount> halves(Pivot pivot, Seam seam, Pivots pivots) {
        boolean halves = draft.uses(Rule.PATTERN)
                && bodies.areAlike(pivot.first(), pivot.second())
                && seam.isSeated()
                && Stream.of(pivot.first(), pivot.second())
                        .allMatch(part ->
                                bodies.isWheel(part, pivot.axis(), pivot.radius()) && !pivots.isLeaf(part, pivot));
        return halves
                ? Optional.of(pivot.as(JointType.FIXED, Rule.PATTERN, "they are like halves of one wheel"))
                : Optional.empty();
    }

    private Mount free(Pivot pivot, Seam seam, Pivots pivots) {
        if (pivot.lacksPin()) {
            return pivot.as(
                    JointType.REVOLUTE,
                    Rule.MISSING_PIN,
                    "their holes of " + Words.number(2 * pivot.radius()) + " mm face each other with no pin in both");
        }
        String fit = FitRule.describe(pivot.fit(), bodies);
        return pivots.slides(pivot, seam)
                ? pivot.as(JointType.CYLINDRICAL, Rule.FIT, fit + ", and has room to slide")
                : pivot.as(JointType.REVOLUTE, Rule.FIT, fit);
    }
}
