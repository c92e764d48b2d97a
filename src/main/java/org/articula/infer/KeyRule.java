package org.articula.infer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.articula.cone.Push;
import org.articula.geometry.Axis;
import org.articula.geometry.Pose;
import org.articula.geometry.Twist;

/** A key, a flat or a pocket that stops a pivot in both directions takes its turn away. One that stops it one way does not. */
final class KeyRule {
    /** Flats and keys lie within this many radii of the axis. */
    private static final double HUB = 1.5;

    /** No hinge is built for less swing than this to either side. */
    private static final double SWING = Math.toRadians(6);

    /** Within this many radii of the axis, a clash is only the corner of a link that nobody rounded. */
    private static final double CORNER = 6;

    private final Bodies bodies;
    private final Limits limits;

    /** Answers, by the two parts and the sizes that their links had. */
    private final Map<List<Integer>, Boolean> nested = new HashMap<>();

    KeyRule(Bodies bodies, Limits limits) {
        this.bodies = bodies;
        this.limits = limits;
    }

    /** Returns whether faces that touch or nearly touch stop both ways of turning. */
    boolean holds(Pivot pivot, Seam seam) {
        Fit fit = pivot.fit();
        Axis axis = pivot.axis();
        List<Push> pushes = new ArrayList<>(pivot.hasKnuckle(bodies) ? List.of() : seam.tight());
        for (Seam.Wall wall : seam.walls()) {
            double distance =
                    Math.abs(wall.normal().dot(wall.pushes().get(0).point().minus(axis.origin())));
            boolean onShaft = distance < fit.radius()
                    && wall.pushes().stream().allMatch(push -> axis.distanceTo(push.point()) <= HUB * fit.radius());
            if (onShaft || seam.isOpposed(wall)) {
                pushes.addAll(wall.pushes());
            }
        }
        return stoppedWays(pushes, axis) == 2 && !MotorRule.isOutput(fit.other(), bodies);
    }

    /** Returns whether one link lies in a pocket of the other, of any shape, that leaves it no swing either way. */
    boolean isNested(Pivot pivot, Draft draft) {
        int a = pivot.first();
        int b = pivot.second();
        return nested.computeIfAbsent(
                List.of(a, b, draft.partsWith(a).size(), draft.partsWith(b).size()),
                state -> !pivot.hasKnuckle(bodies)
                        && new Clash(bodies, draft, limits)
                                .bothWays(pivot, Pose.turn(pivot.axis(), SWING), CORNER * pivot.radius()));
    }

    /** Returns in how many of its two directions a turn is stopped. */
    static int stoppedWays(List<Push> pushes, Axis axis) {
        Twist turn = Twist.rotation(axis);
        return (int) Stream.of(turn, turn.times(-1))
                .filter(way -> pushes.stream().anyMatch(push -> Seam.blocks(push, way)))
                .count();
    }
}
