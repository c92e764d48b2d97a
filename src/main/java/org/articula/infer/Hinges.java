package org.articula.infer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.articula.cone.Push;
import org.articula.diagnostics.Progress;
import org.articula.geometry.Axis;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Twist;
import org.articula.model.JointType;
import org.articula.text.Words;

/** Tells what each pivot is: a hinge, a slide, or no joint at all. */
final class Hinges {
    /** What reaches no farther than this many radii of its one screw is a clip or a foot, and no lever. */
    private static final double CLIP = 8;

    /** A pin that drives a slide sits within this many radii of the slide's axis. */
    private static final double DRIVE_OFFSET = 4;

    /** No bearing needs to be this many radii long; a bore that is, is there to give stroke. */
    private static final double TELESCOPIC = 8;

    private final Bodies bodies;
    private final Stacks stacks;
    private final Draft draft;
    private final Limits limits;
    private final KeyRule keys;
    private final Map<Integer, List<Pivot>> pivotsOf = new HashMap<>();

    Hinges(Bodies bodies, Stacks stacks, Draft draft, Limits limits) {
        this.limits = limits;
        keys = new KeyRule(bodies, limits);
        this.bodies = bodies;
        this.stacks = stacks;
        this.draft = draft;
    }

    /** Returns a mount for each pivot; those that turn out to be no joint have the type fixed. */
    List<Mount> mounts() {
        pivotsOf.clear();
        List<Pivot> pivots = Pivot.all(stacks, draft);
        for (Pivot pivot : pivots) {
            pivotsOf.computeIfAbsent(draft.link(pivot.first()), link -> new ArrayList<>())
                    .add(pivot);
            pivotsOf.computeIfAbsent(draft.link(pivot.second()), link -> new ArrayList<>())
                    .add(pivot);
        }
        Map<Couple, List<PatternRule.Share>> shares = PatternRule.shares(stacks, draft, limits);
        List<Mount> mounts = new ArrayList<>();
        for (Pivot pivot : pivots) {
            Progress.stopIfInterrupted();
            List<PatternRule.Share> axes = shares.getOrDefault(draft.links(pivot.first(), pivot.second()), List.of());
            if (pivot.fit().kind() == Fit.Kind.ROLLING) {
                mounts.add(
                        mount(pivot, JointType.REVOLUTE, Rule.ROLLING_BEARING, "a rolling bearing lies between them"));
            } else if (axes.size() < 2) {
                mounts.add(judge(pivot));
            } else if (PatternRule.areRails(axes) && draft.uses(Rule.GUIDE)) {
                mounts.add(mount(pivot, JointType.PRISMATIC, Rule.GUIDE, "one runs on parallel rods of the other"));
            }
        }
        return mounts;
    }

    private Mount judge(Pivot pivot) {
        Seam seam = draft.seam(pivot.first(), pivot.second());
        boolean slides = slides(pivot, seam);
        if (draft.uses(Rule.KEY) && keys.holds(pivot, seam)) {
            // Ports that pass each other in a slide valve are never quite in line, as the holes of a screw are.
            Optional<Mount> guide = pivot.fit().kind() == Fit.Kind.FACING
                            && pivot.fit().offset() > Tolerance.DEFAULT.length()
                            && draft.uses(Rule.GUIDE)
                    ? GuideRule.judge(pivot.first(), pivot.second(), bodies, draft)
                    : Optional.empty();
            return guide.orElseGet(() -> mount(
                    pivot,
                    slides ? JointType.PRISMATIC : JointType.FIXED,
                    Rule.KEY,
                    "flat faces stop the turn about their one axis both ways"));
        }
        boolean weak = pivot.fit().kind() == Fit.Kind.FACING
                || stacks.isFastener(pivot.fit().other().part());
        if (weak && draft.uses(Rule.KEY) && keys.isNested(pivot, draft)) {
            return mount(
                    pivot,
                    JointType.FIXED,
                    Rule.KEY,
                    "turning either way about their one screw would run them into each other");
        }
        if (isClamped(pivot, seam)) {
            return mount(
                    pivot,
                    JointType.FIXED,
                    Rule.FASTENER,
                    "one screw clamps a part that is no lever and carries no joint");
        }
        Fit fit = pivot.fit();
        String diameter = Words.number(2 * fit.radius()) + " mm";
        if (fit.kind() == Fit.Kind.FACING
                && pivot.stack().fits().size() == 1
                && Stream.of(fit.hole(), fit.other())
                        .allMatch(hole -> bodies.isBlind(hole, fit.axis().origin()) && !bodies.hasKnuckle(hole))) {
            return mount(
                    pivot,
                    JointType.FIXED,
                    Rule.MISSING_PIN,
                    "their holes of " + diameter + " are both blind, as for a dowel or magnets");
        }
        if (fit.kind() == Fit.Kind.FACING) {
            return mount(
                    pivot,
                    JointType.REVOLUTE,
                    Rule.MISSING_PIN,
                    "their holes of " + diameter + " face each other with no pin in both");
        }
        String play = Math.abs(fit.play()) <= Tolerance.DEFAULT.length()
                ? "no play"
                : Words.number(Math.abs(fit.play())) + (fit.play() > 0 ? " mm of play" : " mm of overlap");
        String reason = bodies.name(fit.other().part()) + " fits a bore of "
                + Words.number(2 * fit.hole().radius()) + " mm with " + play;
        return slides
                ? mount(pivot, JointType.CYLINDRICAL, Rule.FIT, reason + ", and has room to slide")
                : mount(pivot, JointType.REVOLUTE, Rule.FIT, reason);
    }

    private Mount mount(Pivot pivot, JointType type, Rule rule, String reason) {
        boolean plain = pivot.fit().kind() == Fit.Kind.SHAFT
                && pivot.fit().parts().equals(Couple.of(pivot.first(), pivot.second()));
        return new Mount(
                pivot.first(),
                pivot.second(),
                type,
                pivot.axis(),
                pivot.fit().radius(),
                plain,
                rule,
                reason,
                pivot.fit().evidence());
    }

    /** A gap beside a hinge is only a washer left out. A slide needs room, and something that is meant to use it. */
    private boolean slides(Pivot pivot, Seam seam) {
        List<Fit> fits = pivot.fits().stream()
                .filter(fit -> fit.kind() == Fit.Kind.SHAFT)
                .toList();
        if (fits.isEmpty() || !fits.stream().allMatch(pivot.stack().room()::someWay)) {
            return false;
        }
        Axis axis = pivot.axis();
        boolean piston = fits.stream()
                .anyMatch(fit -> fit.hole().length() > 2 * fit.other().length());
        boolean inLine = Stream.of(pivot.first(), pivot.second()).anyMatch(part -> isRod(part, pivot))
                || isDrivenAlong(pivot.second(), pivot)
                || (others(pivot.second(), pivot).isEmpty() && isDrivenAlong(pivot.first(), pivot));
        List<Push> thrust = seam.all()
                .filter(push -> Limits.parallel(push.normal(), axis.direction()))
                .toList();
        if (thrust.isEmpty()) {
            return inLine || piston;
        }
        // A ram that is drawn right in rests on its end, where a pivot rests on a shoulder.
        double bore =
                fits.stream().mapToDouble(fit -> fit.hole().radius()).max().orElseThrow();
        return inLine
                && (piston || pivot.fit().engaged() >= TELESCOPIC * pivot.fit().radius())
                && thrust.stream()
                        .allMatch(push -> axis.distanceTo(push.point()) <= bore + Tolerance.DEFAULT.length()
                                && push.normal().dot(thrust.get(0).normal()) > 0);
    }

    private List<Pivot> others(int part, Pivot pivot) {
        return pivotsOf.getOrDefault(draft.link(part), List.of()).stream()
                .filter(other ->
                        !Limits.parallel(other.axis().direction(), pivot.axis().direction())
                                || pivot.axis().distanceTo(other.axis().origin())
                                        > pivot.fit().radius())
                .toList();
    }

    /** Returns whether a link has a pin across the axis and on it, as a piston and the rod of a ram have. */
    private boolean isDrivenAlong(int part, Pivot pivot) {
        return others(part, pivot).stream()
                .anyMatch(other ->
                        !Limits.parallel(other.axis().direction(), pivot.axis().direction())
                                && pivot.axis().distanceTo(other.axis().origin())
                                        <= DRIVE_OFFSET
                                                * Math.max(
                                                        pivot.fit().radius(),
                                                        other.fit().radius()));
    }

    /** Returns whether a link is long along the axis and nothing on it is a lever or a wheel. */
    private boolean isRod(int part, Pivot pivot) {
        Axis axis = pivot.axis();
        return others(part, pivot).stream()
                        .noneMatch(other -> Limits.parallel(other.axis().direction(), axis.direction()))
                && draft.link(part) == draft.link(pivot.fit().other().part())
                && !bodies.isWheel(
                        pivot.fit().hole().part(),
                        axis,
                        DRIVE_OFFSET * pivot.fit().radius())
                && draft.partsWith(part).stream()
                        .allMatch(member -> bodies.reach(member, axis)
                                <= DRIVE_OFFSET * pivot.fit().radius());
    }

    /** One bolt is a pivot for a link, but a foot, knob or clip that is squeezed under it and leads nowhere is just held. */
    private boolean isClamped(Pivot pivot, Seam seam) {
        Fit fit = pivot.fit();
        if (!stacks.isFastener(fit.other().part())) {
            return false;
        }
        Axis axis = pivot.axis();
        boolean squeezed = Stream.of(axis.direction(), axis.direction().negated())
                .allMatch(way -> seam.drawn().stream().anyMatch(push -> Seam.blocks(push, Twist.translation(way))));
        return squeezed
                && Stream.of(pivot.second(), pivot.first())
                        .anyMatch(part -> others(part, pivot).isEmpty()
                                && draft.partsWith(part).stream()
                                        .allMatch(member -> bodies.reach(member, axis) <= CLIP * fit.radius()));
    }
}
