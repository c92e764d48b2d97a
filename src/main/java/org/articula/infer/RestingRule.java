package org.articula.infer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.articula.diagnostics.Progress;
import org.articula.geometry.Axis;
import org.articula.model.Assumption;
import org.articula.model.Part;

/** A part that only rests on another is glued, welded or screwed to it, unless that would lock the mechanism. */
final class RestingRule {
    /** A gap, a face that a hinge swings along, and joints on both sides each leave this share of an area as evidence. */
    private static final double DOUBT = 0.1;

    private final Bodies bodies;
    private final Draft draft;
    private final Skeleton skeleton;

    private RestingRule(Bodies bodies, Draft draft, Skeleton skeleton) {
        this.bodies = bodies;
        this.draft = draft;
        this.skeleton = skeleton;
    }

    /** One touch for two links that meet without a joint, with what decides how early it is welded. */
    private record Candidate(Touch touch, boolean planted, double weight) {}

    /** @param unjointed one touch for each two links that meet but share no axis and no guide */
    static void apply(Bodies bodies, Draft draft, Skeleton skeleton, List<Touch> unjointed, Predicate<Touch> jointed) {
        RestingRule rule = new RestingRule(bodies, draft, skeleton);
        List<Candidate> candidates =
                new ArrayList<>(unjointed.stream().map(rule::candidate).toList());
        // The likeliest fixings first: each weld may turn a later one into a lock or a guide.
        candidates.sort(Comparator.comparing(Candidate::planted)
                .thenComparingDouble(Candidate::weight)
                .reversed());
        for (Candidate candidate : candidates) {
            Progress.stopIfInterrupted();
            Touch touch = candidate.touch();
            if (draft.canWeld(touch.first(), touch.second()) && !jointed.test(touch)) {
                rule.settle(touch.first(), touch.second());
            }
        }
    }

    private Candidate candidate(Touch touch) {
        Seam seam = draft.seam(touch.first(), touch.second());
        List<Mount> one = skeleton.mountsOf(touch.first());
        List<Mount> other = skeleton.mountsOf(touch.second());
        long doubts = Stream.of(
                        !seam.isSeated(),
                        StopRule.rubs(seam, one) || StopRule.rubs(seam, other),
                        !one.isEmpty() && !other.isEmpty())
                .filter(Boolean::booleanValue)
                .count();
        // A pin that stands on a face is planted there, however small its foot.
        boolean pin = !skeleton.matters(touch.first()) || !skeleton.matters(touch.second());
        return new Candidate(
                touch,
                seam.isScrewed() || (pin && !seam.tight().isEmpty()),
                seam.area() * Math.pow(DOUBT, (double) doubts));
    }

    private void settle(int a, int b) {
        Seam seam = draft.seam(a, b);
        boolean touching = !seam.drawn().isEmpty();
        boolean seated = seam.isSeated() || seam.isScrewed() || seam.isHeld();
        if (StopRule.rolls(seam, skeleton.mountsOf(a)) || StopRule.rolls(seam, skeleton.mountsOf(b))) {
            return;
        }
        if (skeleton.connects(a, b) && (!seated || skeleton.weldLocks(a, b))) {
            return;
        }
        Couple links = draft.links(a, b);
        if (touching && seam.drawnFreedom().dof() == 0) {
            draft.weldAsDrawn(a, b);
        } else if (touching && bodies.count() == 2) {
            // The contact is all that the file shows, so it is what the file is about.
            return;
        } else {
            draft.weld(a, b);
            explain(a, b, seam);
        }
        skeleton.merged(links);
    }

    private void explain(int a, int b, Seam seam) {
        // A disc that lies flat on a part may be a wheel whose axle is left out.
        List<Axis> axles = Stream.of(a, b)
                .flatMap(part -> bodies.spindle(part).stream())
                .filter(spindle -> spindle.turned()
                        && spindle.span().length() <= spindle.reach()
                        && !seam.walls().isEmpty()
                        && seam.all()
                                .allMatch(push -> Limits.parallel(
                                        push.normal(), spindle.axis().direction())))
                .map(Spindle::axis)
                .limit(draft.role(a) == Part.Role.MEMBER && draft.role(b) == Part.Role.MEMBER ? 1 : 0)
                .toList();
        String reason = seam.isScrewed()
                ? "a screw is driven in where no hole is drawn."
                : "one rests on the other, and nothing guides it.";
        draft.assume(new Assumption(
                Rule.RESTING.label(),
                draft.both(a, b) + " are taken as fixed: " + reason
                        + (axles.isEmpty() ? "" : " If the disc is a wheel, declare its joint on the candidate axis."),
                bodies.names(List.of(a, b)),
                Map.of(
                        "area",
                        seam.area(),
                        "gap",
                        seam.walls().stream().mapToDouble(Seam.Wall::gap).min().orElse(0)),
                axles));
    }
}
