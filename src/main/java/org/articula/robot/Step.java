package org.articula.robot;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.articula.geometry.Axis;

/**
 * A joint of a kind that simulators have.
 *
 * @param axis for a ball, only the origin counts
 * @param range how far it goes, where that is known
 */
public record Step(String name, Kind kind, Axis axis, Optional<Range> range) {
    /** How it moves. */
    public enum Kind {
        TURN,
        SLIDE,
        BALL
    }

    /** The least and the greatest value, in radians or metres. */
    public record Range(double lower, double upper) {
        boolean holds(double value) {
            return lower <= value && value <= upper;
        }

        public Range times(double factor) {
            return new Range(Math.min(factor * lower, factor * upper), Math.max(factor * lower, factor * upper));
        }
    }

    /** Returns the name for a link that a format must put after this step, to hang the next one from. */
    public String carrier() {
        return Names.derived(name, "link");
    }

    /** Returns this step, or the three turns that stand for a ball. */
    public List<Step> withoutBall() {
        return kind != Kind.BALL
                ? List.of(this)
                : IntStream.range(0, 3)
                        .mapToObj(i -> new Step(
                                Names.derived(name, "xyz".substring(i, i + 1)),
                                Kind.TURN,
                                new Axis(axis.origin(), Directions.WORLD.get(i)),
                                range))
                        .toList();
    }
}
