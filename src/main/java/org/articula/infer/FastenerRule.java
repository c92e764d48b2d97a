package org.articula.infer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.articula.diagnostics.Progress;
import org.articula.geometry.Vec3;
import org.articula.model.Part;
import org.articula.text.Words;

/** Fasteners move with what holds them, and clamp what they pass through. */
final class FastenerRule {
    /** A screw that is this many radii deep in solid material is driven into it; one that is merely too long is not. */
    private static final double BITE = 3;

    private FastenerRule() {}

    /** Fixes each fastener to the part that holds it most tightly. */
    static void apply(Bodies bodies, Stacks stacks, Draft draft) {
        IntStream.range(0, bodies.count())
                .filter(stacks::isFastener)
                .forEach(part -> draft.setRole(part, Part.Role.FASTENER));
        for (Stack stack : stacks.all()) {
            List<Integer> fasteners =
                    stack.parts().stream().filter(stacks::isFastener).toList();
            if (fasteners.isEmpty()) {
                continue;
            }
            List<Integer> held = stack.parts().stream()
                    .filter(part -> !stacks.isFastener(part))
                    .toList();
            LoosePinRule.absorb(stack, held, draft);
            Fit tightest = Collections.min(stacks.fitsOf(fasteners.get(0)), LoosePinRule.tightestFirst(stack));
            String verb = fasteners.size() == 1 ? " is a fastener" : " are fasteners";
            String place = held.isEmpty() ? "" : " in " + Words.list(bodies.names(held));
            draft.assume(
                    Rule.FASTENER,
                    Words.list(bodies.names(fasteners)) + verb + place + ".",
                    Stream.concat(fasteners.stream(), held.stream()).toList(),
                    tightest.evidence());
        }
    }

    /** Returns a touch for each part that a screw is driven into where no hole is drawn. */
    static List<Touch> bites(Bodies bodies, Stacks stacks, Draft draft) {
        List<Touch> bites = new ArrayList<>();
        IntStream.range(0, bodies.count()).filter(stacks::isFastener).forEach(screw -> {
            Progress.stopIfInterrupted();
            Spindle spindle = bodies.spindle(screw).orElseThrow();
            double depth = BITE
                    * stacks.fitsOf(screw).stream()
                            .mapToDouble(Fit::radius)
                            .min()
                            .orElse(spindle.reach());
            for (int other : bodies.near(screw, 0)) {
                if (!stacks.isFastener(other)
                        && !stacks.isScrewIn(screw, other)
                        && hasTipIn(spindle, depth, point -> bodies.scene().contains(other, point))) {
                    bites.add(Touch.bite(screw, other));
                }
            }
        });
        return bites;
    }

    private static boolean hasTipIn(Spindle screw, double depth, Predicate<Vec3> material) {
        Span span = screw.span();
        return span.length() > depth
                && Stream.of(new Span(span.from(), span.from() + depth), new Span(span.to() - depth, span.to()))
                        .anyMatch(tip -> Stream.of(tip.from(), tip.middle(), tip.to())
                                .map(screw.axis()::at)
                                .allMatch(material));
    }
}
