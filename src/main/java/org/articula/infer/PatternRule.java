package org.articula.infer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.articula.diagnostics.Progress;
import org.articula.geometry.Vec3;
import org.articula.model.Assumption;

/** Two links that share two or more axes cannot turn about any of them: they are fixed, unless they slide on rails. */
final class PatternRule {
    /** In a stack, each link is compared with this many neighbours, which keeps a shaft of a thousand discs linear. */
    private static final int NEIGHBOURS = 12;

    /** A stack with the parts that stand for two of its links, and whether it has a fastener. */
    record Share(Stack stack, int first, int second, boolean screwed) {
        boolean slides() {
            return stack.slides(first, second);
        }
    }

    private PatternRule() {}

    /** Returns, for each two links with a stack in common, one stack on each of the axes that they share. */
    static Map<Couple, List<Share>> shares(Stacks stacks, Draft draft, Limits limits) {
        Map<Couple, List<Share>> shares = new LinkedHashMap<>();
        for (Stack stack : stacks.all()) {
            Progress.stopIfInterrupted();
            List<Integer> parts = List.copyOf(stacks.partsByLink(stack, draft).values());
            boolean screwed = stack.parts().stream().anyMatch(stacks::isFastener);
            for (int i = 0; i < parts.size(); i++) {
                for (int j = i + 1; j < Math.min(parts.size(), i + 1 + NEIGHBOURS); j++) {
                    List<Share> known =
                            shares.computeIfAbsent(draft.links(parts.get(i), parts.get(j)), key -> new ArrayList<>());
                    if (known.stream()
                            .limit(NEIGHBOURS)
                            .noneMatch(share -> share.stack().inLineWith(stack, limits))) {
                        known.add(new Share(stack, parts.get(i), parts.get(j), screwed));
                    }
                }
            }
        }
        return shares;
    }

    /** Returns whether the axes are parallel and at least two of them are rails; one more may be a lead screw, but two screws bolt the links together. */
    static boolean areRails(List<Share> shares) {
        Vec3 direction = shares.get(0).stack().axis().direction();
        return shares.stream().filter(Share::slides).count() >= 2
                && shares.stream()
                                .filter(share -> share.screwed() && !share.slides())
                                .count()
                        < 2
                && shares.stream()
                        .allMatch(share ->
                                Limits.parallel(direction, share.stack().axis().direction()));
    }

    /** Fixes pairs of links until none is left that shares two axes. */
    static void apply(Stacks stacks, Draft draft, Limits limits) {
        int known = -1;
        while (known < draft.welds().size()) {
            known = draft.welds().size();
            shares(stacks, draft, limits).values().stream()
                    .filter(shares -> shares.size() > 1 && !areRails(shares))
                    // The most screws first, so that the weakest evidence is what yields to a declared joint.
                    .sorted(Comparator.comparingInt(shares -> -shares.size()))
                    .forEach(shares -> fix(shares, draft));
        }
    }

    private static void fix(List<Share> shares, Draft draft) {
        int a = shares.get(0).first();
        int b = shares.get(0).second();
        if (!draft.canWeld(a, b)) {
            return;
        }
        long screws = shares.stream().filter(Share::screwed).count();
        if (screws == 0 && draft.seam(a, b).drawnFreedom().dof() == 0) {
            draft.weldAsDrawn(a, b);
            return;
        }
        long empty = shares.stream()
                .filter(share -> share.stack().fits().stream().allMatch(fit -> fit.kind() == Fit.Kind.FACING))
                .count();
        draft.weld(a, b);
        draft.assume(
                Rule.PATTERN,
                draft.both(a, b) + " are fixed: they share " + shares.size() + " axes"
                        + (screws > 0 ? ", " + screws + " with screws" : "")
                        + (empty > 0 ? ", " + empty + " with empty holes." : "."),
                List.of(a, b),
                Map.of(
                        "axes",
                        (double) shares.size(),
                        "screws",
                        (double) screws,
                        "empty",
                        (double) empty,
                        "spacing",
                        shares.get(0)
                                .stack()
                                .axis()
                                .distanceTo(shares.get(1).stack().axis().origin())));
    }

    /** Offers the axis of each hinge that something else holds shut, such as the screws of a lid. */
    static void noteHeldHinges(Bodies bodies, Stacks stacks, Draft draft) {
        for (Stack stack : stacks.all()) {
            Map<Couple, Fit> first = new HashMap<>();
            stack.fits().stream()
                    .filter(fit -> draft.link(fit.hole().part())
                            == draft.link(fit.other().part()))
                    .filter(fit -> Stream.of(fit.hole(), fit.other())
                            .allMatch(hole -> !stacks.isLoose(hole.part()) && bodies.hasKnuckle(hole)))
                    .filter(fit -> fit.engaged() < fit.radius())
                    // Knuckles that interlock meet in two places; two bosses for a screw meet in one.
                    .filter(fit -> first.computeIfAbsent(fit.parts(), parts -> fit)
                                    .axis()
                                    .origin()
                                    .distanceTo(fit.axis().origin())
                            > fit.radius())
                    .findFirst()
                    .ifPresent(fit -> draft.assume(new Assumption(
                            Rule.PATTERN.label(),
                            draft.both(fit.hole().part(), fit.other().part())
                                    + " interlock like a hinge, but are held shut; to open it, declare its joint on the candidate axis.",
                            bodies.names(List.of(fit.hole().part(), fit.other().part())),
                            fit.evidence(),
                            List.of(stack.axis()))));
        }
    }
}
