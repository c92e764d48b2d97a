package org.articula.infer;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.articula.geometry.Axis;
import org.articula.graph.DisjointSets;

/**
 * Everything that is threaded on one axis: a bolt with its washers, nut and plates, or a hinge with its pin and bushes.
 *
 * @param axis that of its best fit
 * @param parts in order along the axis
 * @param trains for each part, a number that it shares with those that cannot slide against it
 */
record Stack(Axis axis, double radius, List<Fit> fits, List<Integer> parts, Map<Integer, Integer> trains, Room room) {
    /** @param isEye whether a hole is the thin eye of a link, which turns on its axle however much room it has */
    static Stack of(List<Fit> fits, Room room, Predicate<Round> isEye) {
        Fit best = Collections.max(
                fits,
                Comparator.comparing((Fit fit) -> fit.kind() != Fit.Kind.FACING).thenComparingDouble(Fit::engaged));
        Axis axis = best.axis();
        List<Integer> parts = fits.stream()
                .flatMap(fit -> Stream.of(fit.hole(), fit.other()))
                .sorted(Comparator.comparingDouble(round -> round.along(axis).middle()))
                .map(Round::part)
                .distinct()
                .toList();
        Map<Integer, Integer> trains = new HashMap<>();
        parts.forEach(part -> trains.put(part, trains.size()));
        DisjointSets held = new DisjointSets(parts.size());
        for (Fit fit : fits) {
            if (!room.onRail(fit) || isEye.test(fit.hole())) {
                held.join(
                        trains.getOrDefault(fit.hole().part(), 0),
                        trains.getOrDefault(fit.other().part(), 0));
            }
        }
        trains.replaceAll((part, place) -> held.find(place));
        return new Stack(axis, fits.stream().mapToDouble(Fit::radius).min().orElseThrow(), fits, parts, trains, room);
    }

    boolean slides(int a, int b) {
        return !Objects.equals(trains.get(a), trains.get(b));
    }

    boolean has(int part) {
        return trains.containsKey(part);
    }

    boolean inLineWith(Stack other, Limits limits) {
        return limits.inLine(axis, other.axis, Math.min(radius, other.radius));
    }
}
