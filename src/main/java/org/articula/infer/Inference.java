package org.articula.infer;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.articula.contact.Allowance;
import org.articula.diagnostics.Progress;
import org.articula.model.Constraint;
import org.articula.model.Contact;
import org.articula.model.JointType;

/** Runs the rules in order, from the surest evidence to the weakest. */
final class Inference {
    /** Faces are sought across the play of a feature of this radius, about 1 mm; each is then held to its own limit. */
    private static final double WIDEST_FLAT = 6;

    private final Bodies bodies;
    private final Limits limits;
    private final Draft draft;
    private final Rulings rulings;
    private final Stacks stacks;

    private final Hinges hinges;
    private final List<Touch> touches = new ArrayList<>();

    Inference(Bodies bodies, Limits limits, Rulings rulings) {
        this.bodies = bodies;
        this.rulings = rulings;
        draft = new Draft(bodies, rulings.rules());
        this.limits = draft.uses(Rule.FIT) ? limits : Limits.EXACT;
        rulings.impose(draft);
        stacks = new Stacks(bodies, this.limits, fits(), slots(), draft.uses(Rule.FASTENER));
        hinges = new Hinges(bodies, stacks, draft, this.limits);
    }

    private List<Fit> fits() {
        BitSet screws = new BitSet();
        IntStream.range(0, bodies.count())
                .filter(part -> draft.uses(Rule.FASTENER) && FastenerShapes.looksLikeScrew(bodies, part))
                .forEach(screws::set);
        List<Fit> fits = new ArrayList<>(FitRule.find(bodies, limits, screws::get));
        if (draft.uses(Rule.MISSING_PIN)) {
            fits.addAll(MissingPinRule.find(bodies, limits, fits));
        }
        if (draft.uses(Rule.ROLLING_BEARING)) {
            fits.addAll(RollingBearingRule.apply(bodies, draft));
        }
        fits.removeIf(fit -> rulings.ignores(fit.hole().part(), fit.other().part()));
        return fits;
    }

    private List<Slot> slots() {
        return draft.uses(Rule.SLOT)
                ? Slot.all(bodies, limits).stream()
                        .filter(slot -> !rulings.ignores(slot.part(), slot.pin().part()))
                        .toList()
                : List.of();
    }

    /** Returns the constraints that stand for the design. */
    List<Constraint> run(List<Contact> drawn, Progress progress) {
        if (draft.uses(Rule.BODIES)) {
            BodiesRule.note(bodies, draft);
        }
        add(Touch.ofContacts(drawn, bodies));
        FastenerRule.apply(bodies, stacks, draft);
        fixPatterns();
        add(FastenerRule.bites(bodies, stacks, draft));
        add(nearFaces(progress));
        List<Mount> mounts = settle();
        if (draft.uses(Rule.LOOSE_PIN)) {
            int known = draft.welds().size();
            LoosePinRule.apply(bodies, stacks, draft, limits, skeleton(mounts));
            mounts = draft.welds().size() > known ? settle() : mounts;
        }
        Skeleton skeleton = skeleton(mounts);
        if (draft.uses(Rule.GUIDE)) {
            for (Touch touch : offAxisTouches()) {
                if (!skeleton.adjoins(touch.first(), touch.second())) {
                    GuideRule.betweenWalls(touch.first(), touch.second(), draft, skeleton)
                            .ifPresent(mounts::add);
                }
            }
        }
        Verdict verdict = new Verdict(bodies, draft, touches);
        for (Declaration declaration : rulings.declarations()) {
            declaration.declare(
                    verdict,
                    mounts,
                    PatternRule.shares(stacks, draft, limits).getOrDefault(declaration.links(draft), List.of()),
                    draft);
        }
        mounts.forEach(verdict::accept);
        SlotRule.apply(stacks.slots(), bodies, draft, skeleton, verdict);
        if (draft.uses(Rule.STOP)) {
            verdict.releaseStops(skeleton);
        }
        if (draft.uses(Rule.PATTERN)) {
            PatternRule.noteHeldHinges(bodies, stacks, draft);
        }
        if (draft.uses(Rule.MOTOR)) {
            MotorRule.apply(bodies, stacks, draft, verdict.joints(), limits);
        }
        if (draft.uses(Rule.STRAY)) {
            StrayRule.apply(bodies, draft, verdict.joined(), verdict.joints());
        }
        return verdict.constraints();
    }

    Draft draft() {
        return draft;
    }

    private void add(List<Touch> found) {
        for (Touch touch : found) {
            if (!rulings.ignores(touch.first(), touch.second())) {
                touches.add(touch);
                draft.add(touch);
            }
        }
    }

    private void fixPatterns() {
        if (draft.uses(Rule.PATTERN)) {
            PatternRule.apply(stacks, draft, limits);
        }
    }

    private List<Touch> nearFaces(Progress progress) {
        int[] links = IntStream.range(0, bodies.count()).map(draft::link).toArray();
        double reach = limits.play(WIDEST_FLAT);
        return Touch.ofFacings(bodies
                .scene()
                .facings(
                        new Allowance(reach, reach, Limits.ANGLE),
                        (a, b) -> links[a] != links[b] && !stacks.isScrewIn(a, b) && !stacks.isScrewIn(b, a),
                        progress)
                .stream()
                .filter(facing -> Math.abs(facing.gap()) <= limits.play(Math.sqrt(facing.area() / Math.PI)))
                .toList());
    }

    /** Welds what is no joint, until the joints that are left stay as they are. */
    private List<Mount> settle() {
        while (true) {
            int known = draft.welds().size();
            fixPatterns();
            List<Mount> mounts = new ArrayList<>();
            for (Mount mount : hinges.mounts()) {
                if (mount.type() != JointType.FIXED) {
                    mounts.add(mount);
                } else {
                    fix(mount);
                }
            }
            if (draft.welds().size() > known) {
                continue;
            }
            List<Touch> unjointed = new ArrayList<>();
            for (Touch touch : offAxisTouches()) {
                guideAt(touch).ifPresentOrElse(mounts::add, () -> unjointed.add(touch));
            }
            List<Mount> snapped = draft.uses(Rule.FIT) ? Snapping.of(mounts, draft, limits) : mounts;
            if (draft.uses(Rule.RESTING)) {
                Skeleton skeleton = skeleton(snapped);
                RestingRule.apply(
                        bodies,
                        draft,
                        skeleton,
                        unjointed,
                        touch -> skeleton.sharePin(touch.first(), touch.second())
                                || guideAt(touch).isPresent());
            }
            if (draft.welds().size() == known) {
                return snapped;
            }
        }
    }

    private void fix(Mount mount) {
        int a = mount.first();
        int b = mount.second();
        if (mount.rule() == Rule.KEY
                && mount.plain()
                && draft.seam(a, b).drawnFreedom().dof() == 0) {
            draft.weldAsDrawn(a, b);
        } else if (draft.weld(a, b)) {
            draft.assume(
                    mount.rule(),
                    draft.both(a, b) + " are fixed: " + mount.reason() + ".",
                    List.of(a, b),
                    mount.evidence());
        }
    }

    private Optional<Mount> guideAt(Touch touch) {
        return draft.uses(Rule.GUIDE)
                ? GuideRule.judge(touch.first(), touch.second(), bodies, draft)
                : Optional.empty();
    }

    /** Returns one touch for each two links that meet but share no axis. */
    private Collection<Touch> offAxisTouches() {
        Set<Couple> coaxial =
                new HashSet<>(PatternRule.shares(stacks, draft, limits).keySet());
        stacks.all()
                .forEach(stack -> stack.fits()
                        .forEach(fit -> coaxial.add(
                                draft.links(fit.hole().part(), fit.other().part()))));
        Map<Couple, Touch> first = new LinkedHashMap<>();
        for (Touch touch : touches) {
            Couple links = draft.links(touch.first(), touch.second());
            if (links.low() != links.high() && !coaxial.contains(links)) {
                first.putIfAbsent(links, touch);
            }
        }
        return first.values();
    }

    private Skeleton skeleton(List<Mount> mounts) {
        return new Skeleton(
                bodies, draft, mounts, link -> draft.partsWith(link).stream().anyMatch(part -> !stacks.isLoose(part)));
    }
}
