package org.articula.view;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.articula.geometry.Axis;
import org.articula.geometry.Twist;
import org.articula.geometry.Vec3;
import org.articula.model.JointType;
import org.articula.result.Coordinate;
import org.articula.result.Freedom;
import org.articula.text.Words;

/**
 * One of a joint's freedoms, at the place where it is drawn and measured.
 *
 * @param turns whether it is a turn about the line, or else a slide along it
 */
record JointAxis(boolean turns, Axis line) {
    /** A joint's directions lie along its axis or well across it, so any cosine near 1 tells which. */
    private static final double ALIGNED = 0.99;

    /** Returns the turns and then the slides, each placed as near to the contacts as it can be. */
    static List<JointAxis> of(Freedom freedom, Vec3 contacts) {
        List<Twist> turns = freedom.twists().stream()
                .filter(twist -> twist.angular().length() > 0)
                .toList();
        List<JointAxis> axes = new ArrayList<>();
        if (turns.size() == 3 && freedom.type() != JointType.GENERAL) {
            Vec3 centre = freedom.origin().orElse(contacts);
            Stream.of(Vec3.X, Vec3.Y, Vec3.Z)
                    .forEach(direction -> axes.add(new JointAxis(true, new Axis(centre, direction))));
        } else {
            for (Twist turn : turns) {
                Vec3 at = freedom.type() == JointType.PLANAR
                        ? contacts
                        : lineOf(turn).nearestTo(contacts);
                axes.add(new JointAxis(true, new Axis(at, asReported(turn.angular(), freedom))));
            }
        }
        Vec3 at = axes.isEmpty() ? contacts : axes.get(0).line().origin();
        for (Twist slide : freedom.twists().subList(turns.size(), freedom.dof())) {
            axes.add(new JointAxis(false, new Axis(at, asReported(slide.linear(), freedom))));
        }
        return axes;
    }

    /** Returns the line about which a twist turns, which must not be a slide. */
    static Axis lineOf(Twist turn) {
        return new Axis(
                turn.angular().cross(turn.linear()).times(1 / turn.angular().dot(turn.angular())), turn.angular());
    }

    /** Gives a direction along the joint's axis that axis's sense, so that a slider's sign agrees with {@code move}. */
    private static Vec3 asReported(Vec3 direction, Freedom freedom) {
        return direction.unit().dot(freedom.axis().orElse(direction)) < -ALIGNED ? direction.negated() : direction;
    }

    /** Returns whether this is the same turn or slide, in the same sense. */
    boolean matches(Coordinate coordinate) {
        return turns == (coordinate.kind() == Coordinate.Kind.TURN)
                && line.direction().dot(coordinate.axis().direction()) > ALIGNED;
    }

    /** Returns such as {@code turn z}. */
    String action() {
        String direction = Words.direction(line.direction());
        return (turns ? "turn" : "slide") + (direction.startsWith("(") ? "" : " " + direction.replace("+", ""));
    }
}
