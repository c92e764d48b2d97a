package org.articula.infer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.articula.diagnostics.Progress;
import org.articula.geometry.Axis;
import org.articula.graph.DisjointSets;
import org.articula.model.JointType;

/**
 * Two links that bear on each other in a stack.
 *
 * @param first the part that stands for the bulkier link
 * @param fits those between the two links, the best first
 */
record Pivot(int first, int second, Stack stack, List<Fit> fits) {
    /** Returns just enough pivots to connect the links of each stack, and one for any two links. */
    static List<Pivot> all(Stacks stacks, Draft draft) {
        Map<Couple, Pivot> pivots = new LinkedHashMap<>();
        Comparator<Pivot> weakestFirst = Comparator.comparing(
                        (Pivot pivot) -> pivot.fit().kind() == Fit.Kind.ROLLING)
                .thenComparing(pivot -> pivot.fit().kind() == Fit.Kind.SHAFT)
                .thenComparingDouble(pivot -> pivot.fit().radius());
        for (Stack stack : stacks.all()) {
            Progress.stopIfInterrupted();
            for (Pivot pivot : in(stack, stacks.partsByLink(stack, draft), draft)) {
                pivots.merge(draft.links(pivot.first, pivot.second), pivot, BinaryOperator.maxBy(weakestFirst));
            }
        }
        return List.copyOf(pivots.values());
    }

    private static List<Pivot> in(Stack stack, Map<Integer, Integer> partsByLink, Draft draft) {
        Map<Couple, List<Fit>> between = new LinkedHashMap<>();
        stack.fits().stream()
                .sorted(Comparator.comparing((Fit fit) -> fit.kind() != Fit.Kind.ROLLING)
                        .thenComparing(Fit::kind)
                        .thenComparingDouble(fit -> -fit.engaged()))
                .forEach(fit -> between.computeIfAbsent(
                                draft.links(fit.hole().part(), fit.other().part()), key -> new ArrayList<>())
                        .add(fit));
        List<Integer> links = List.copyOf(partsByLink.keySet());
        List<Integer> parts = List.copyOf(partsByLink.values());
        DisjointSets connected = new DisjointSets(links.size());
        List<Pivot> pivots = new ArrayList<>();
        between.forEach((pair, fits) -> {
            int a = links.indexOf(pair.low());
            int b = links.indexOf(pair.high());
            if (connected.join(a, b)) {
                boolean bulkier = draft.volumeWith(pair.low()) >= draft.volumeWith(pair.high());
                pivots.add(new Pivot(parts.get(bulkier ? a : b), parts.get(bulkier ? b : a), stack, fits));
            }
        });
        return pivots;
    }

    /** Returns the joint that this pivot is taken to be. */
    Mount as(JointType type, Rule rule, String reason) {
        boolean plain = fit().kind() == Fit.Kind.SHAFT && fit().parts().equals(Couple.of(first, second));
        return new Mount(first, second, type, axis(), radius(), plain, rule, reason, fit().evidence());
    }

    double radius() {
        return fit().radius();
    }

    boolean lacksPin() {
        return fit().kind() == Fit.Kind.FACING;
    }

    boolean isParallelTo(Pivot other) {
        return Limits.parallel(stack.axis().direction(), other.stack.axis().direction());
    }

    Fit fit() {
        return fits.get(0);
    }

    /** Returns the stack's axis, at this fit. */
    Axis axis() {
        return new Axis(
                stack.axis().nearestTo(fit().axis().origin()), stack.axis().direction());
    }

    /** Who rounds a link about its hole means it to turn, even where its back lies flat against the other link. */
    boolean hasKnuckle(Bodies bodies) {
        return stack.fits().stream()
                .flatMap(fit -> Stream.of(fit.hole(), fit.other()))
                .anyMatch(round -> (round.part() == first || round.part() == second) && bodies.hasKnuckle(round));
    }
}
