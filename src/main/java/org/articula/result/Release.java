package org.articula.result;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.articula.geometry.Vec3;
import org.articula.text.Words;

/**
 * How the second part of a pair, taken alone, can start to leave the first.
 *
 * @param lift the direction in which it comes straight off, where there is one
 * @param generators the edges of its cone: every allowed motion is a sum of these, at positive rates, and of the pair's own freedoms
 * @param complete whether all the generators were found within the bound
 */
public record Release(Pair pair, Optional<Vec3> lift, List<Velocity> generators, boolean complete) {
    /** More generators than this come from a round rim, and listing them says nothing. */
    private static final int MOST_SPELT_OUT = 6;

    /** Copies the generators. */
    public Release {
        generators = List.copyOf(generators);
    }

    /** Returns a phrase for each generator, such as {@code tips about +x through (0, 5, 0)}. */
    public List<String> phrases() {
        return generators.stream()
                .map(way -> (way.type() == Velocity.Type.SLIDE ? "lifts " : "tips ") + way.course())
                .toList();
    }

    /** Returns it in words. */
    public String sentence() {
        if (pair.formClosed()) {
            return pair.second() + " cannot lift off " + pair.first() + ".";
        }
        Set<String> ways = new LinkedHashSet<>();
        lift.ifPresent(direction -> ways.add("lifts along " + Words.direction(direction)));
        if (complete && generators.size() <= MOST_SPELT_OUT) {
            ways.addAll(phrases());
        } else {
            boolean tips = generators.stream().anyMatch(way -> way.type() == Velocity.Type.TURN);
            ways.add((tips ? "tips" : "lifts aslant") + " over the rim of the contact (" + (complete ? "" : "at least ")
                    + Words.count(generators.size(), "generator") + ")");
        }
        return "To first order, " + pair.second() + " leaves " + pair.first() + " if it " + String.join(", or ", ways)
                + ".";
    }
}
