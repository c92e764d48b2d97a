package org.articula.infer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.articula.diagnostics.Progress;
import org.articula.geometry.Tolerance;
import org.articula.model.Part;

/** A pin, bush, spacer or cap is fixed to the link that holds it most tightly, so that one joint is left between two links. */
final class LoosePinRule {
    /** A piece with no joint off its axis, and less than this share of the volume of two links on it, is a coupling. */
    private static final double SMALL = 0.2;

    private final Bodies bodies;
    private final Stacks stacks;
    private final Draft draft;
    private final Limits limits;
    private final Stack stack;

    /** For each link that may be absorbed, the part that stands for it; the bulkiest first. */
    private final List<Integer> loose = new ArrayList<>();

    private final List<Integer> links = new ArrayList<>();

    private LoosePinRule(Bodies bodies, Stacks stacks, Draft draft, Limits limits, Stack stack) {
        this.bodies = bodies;
        this.stacks = stacks;
        this.draft = draft;
        this.limits = limits;
        this.stack = stack;
    }

    static void apply(Bodies bodies, Stacks stacks, Draft draft, Limits limits, Skeleton skeleton) {
        // Decided before any weld, since the skeleton knows the links as they are now.
        Set<Integer> guided = IntStream.range(0, bodies.count())
                .filter(part -> draft.link(part) == part
                        && skeleton.mountsOf(part).stream().anyMatch(mount -> mount.rule() == Rule.GUIDE))
                .boxed()
                .flatMap(link -> draft.partsWith(link).stream())
                .collect(Collectors.toSet());
        for (Stack stack : stacks.all()) {
            Progress.stopIfInterrupted();
            new LoosePinRule(bodies, stacks, draft, limits, stack).collapse(guided);
        }
    }

    private void collapse(Set<Integer> guided) {
        List<Integer> parts = new ArrayList<>(stacks.partsByLink(stack, draft).values());
        parts.sort(Comparator.comparingDouble(part -> -draft.volumeWith(part)));
        for (int part : parts) {
            boolean coupling = links.size() > 1 && draft.volumeWith(part) < SMALL * draft.volumeWith(links.get(1));
            (!guided.contains(part) && isFree(part, coupling) ? loose : links).add(part);
        }
        if (links.size() < 2) {
            keepRotors();
        }
        absorb(stack, links, draft).forEach(this::explain);
    }

    /** Returns whether a part's link has nothing but round or compact parts that are fitted on this axis alone. */
    private boolean isFree(int part, boolean anyShape) {
        return draft.partsWith(part).stream()
                .allMatch(member -> draft.role(member) != Part.Role.MEMBER
                        || (stacks.of(member).size() == 1
                                && stack.has(member)
                                && (anyShape || stacks.isLoose(member) || isWheel(member))));
    }

    private boolean isWheel(int part) {
        return Stacks.slenderness(bodies, part, stacks.fitsOf(part)) < Double.POSITIVE_INFINITY
                && bodies.spindle(part).filter(Spindle::round).isPresent();
    }

    /** With only one link to turn in, loose parts that fit each other are one rotor, if any of them has a reason to turn. */
    private void keepRotors() {
        boolean alone = links.isEmpty();
        if (alone) {
            links.add(loose.remove(0));
        }
        int base = links.get(0);
        List<Integer> rotors = loose.stream()
                .filter(part -> bodies.count() == 2 || isRotor(part, base) || (alone && isRotor(base, part)))
                .toList();
        if (rotors.isEmpty()) {
            return;
        }
        for (Fit fit : stack.fits()) {
            int a = fit.hole().part();
            int b = fit.other().part();
            if (fit.kind() == Fit.Kind.SHAFT
                    && draft.link(a) != draft.link(base)
                    && draft.link(b) != draft.link(base)
                    && draft.weld(a, b)) {
                explain(fit);
            }
        }
        links.addAll(rotors);
        loose.removeAll(rotors);
    }

    /** A rotor is a wheel, a shaft that comes out to drive something, or too big to be hardware. */
    private boolean isRotor(int part, int base) {
        Spindle spindle =
                bodies.spindle(part).filter(any -> !stacks.isFastener(part)).orElse(null);
        if (spindle == null) {
            return false;
        }
        List<Fit> journals = stacks.fitsOf(part).stream()
                .filter(fit -> fit.kind() == Fit.Kind.SHAFT && fit.other().part() == part)
                .toList();
        if (journals.isEmpty() || !stacks.isLoose(part)) {
            return spindle.reach() > Stacks.COMPACT * stack.radius() || bodies.volume(part) > draft.volumeWith(base);
        }
        if (stacks.runsInSlot(part) || (journals.size() == 1 && isOneOfSeveral(part, base))) {
            return false;
        }
        Span held = journals.stream()
                .map(fit -> fit.hole().along(spindle.axis()))
                .reduce(Span::with)
                .orElseThrow();
        double before = held.from() - spindle.span().from();
        double beyond = spindle.span().to() - held.to();
        double radius = journals.get(0).radius();
        return journals.stream().anyMatch(stack.room()::onRail)
                || (Math.max(before, beyond) > 2 * radius && Math.min(before, beyond) >= -limits.play(radius));
    }

    /** Like shafts that each stand in one hole of the same part are its legs, posts or pegs. */
    private boolean isOneOfSeveral(int part, int base) {
        return stacks.of(base).stream()
                .filter(other -> !other.has(part))
                .flatMap(other -> other.parts().stream())
                .anyMatch(other -> other != base && bodies.areAlike(part, other));
    }

    private void explain(Fit fit) {
        int a = fit.hole().part();
        int b = fit.other().part();
        boolean holeIsLesser = loose.contains(a) && (!loose.contains(b) || bodies.volume(a) < bodies.volume(b));
        int pin = holeIsLesser || (!loose.contains(b) && bodies.volume(a) < bodies.volume(b)) ? a : b;
        loose.remove((Integer) pin);
        if (stacks.isLoose(pin) && !stacks.isFastener(pin)) {
            draft.setRole(pin, Part.Role.BEARING);
        }
        draft.assume(
                Rule.LOOSE_PIN,
                bodies.name(pin) + " has no joint off its own axis, so its spin does not matter; it goes with "
                        + bodies.name(fit.partner(pin)) + ".",
                List.of(pin, fit.partner(pin)),
                fit.evidence());
    }

    /** Welds along a stack's fits, the tightest first, without ever joining two of the given parts; returns the fits used. */
    static List<Fit> absorb(Stack stack, List<Integer> anchors, Draft draft) {
        Set<Integer> anchored = anchors.stream().map(draft::link).collect(Collectors.toCollection(HashSet::new));
        List<Fit> used = new ArrayList<>();
        for (Fit fit : stack.fits().stream().sorted(tightestFirst(stack)).toList()) {
            int a = fit.hole().part();
            int b = fit.other().part();
            boolean first = anchored.contains(draft.link(a));
            boolean second = anchored.contains(draft.link(b));
            if (!(first && second) && draft.weld(a, b)) {
                used.add(fit);
                if (first || second) {
                    anchored.add(draft.link(a));
                }
            }
        }
        return used;
    }

    static Comparator<Fit> tightestFirst(Stack stack) {
        return Comparator.comparing(Fit::kind)
                .thenComparing(stack.room()::inMidStroke)
                .thenComparingLong(fit -> Math.round(fit.play() / Tolerance.DEFAULT.length()))
                .thenComparingDouble(fit -> -fit.engaged() * fit.radius());
    }
}
