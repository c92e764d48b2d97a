package org.articula.infer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.articula.cone.Push;
import org.articula.geometry.Axis;
import org.articula.geometry.Pose;
import org.articula.geometry.Twist;
import org.articula.geometry.Vec3;

/** A key, a flat or a pocket that stops a pivot in both directions takes its turn away. One that stops it one way does not. */
final class KeyRule {
    /** Flats and keys lie within this many radii of the axis. */
    private static final double HUB = 1.5;

    /** No hinge is built for less swing than this to either side. */
    private static final double SWING = Math.toRadians(6);

    /** Within this many radii of the axis, a clash is only the corner of a link that nobody rounded. */
    private static final double CORNER = 6;

    private static final int SAMPLES = 200;

    private final Bodies bodies;
    private final Limits limits;
    private final Map<Couple, Boolean> nested = new HashMap<>();

    KeyRule(Bodies bodies, Limits limits) {
        this.bodies = bodies;
        this.limits = limits;
    }

    /** Returns whether faces that touch or nearly touch stop both ways of turning. */
    boolean holds(Pivot pivot, Seam seam) {
        Fit fit = pivot.fit();
        Axis axis = pivot.axis();
        List<Push> pushes = new ArrayList<>(hasKnuckle(pivot) ? List.of() : seam.drawn());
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

    /** Who rounds a link about its hole means it to turn, even where its back lies flat against the other link. */
    private boolean hasKnuckle(Pivot pivot) {
        return pivot.stack().fits().stream()
                .flatMap(fit -> Stream.of(fit.hole(), fit.other()))
                .anyMatch(round ->
                        (round.part() == pivot.first() || round.part() == pivot.second()) && bodies.hasKnuckle(round));
    }

    /** Returns whether one part lies in a pocket of the other, of any shape, that leaves it no swing either way. */
    boolean isNested(Pivot pivot) {
        return nested.computeIfAbsent(
                Couple.of(pivot.first(), pivot.second()),
                pair -> !hasKnuckle(pivot)
                        && Stream.of(SWING, -SWING)
                                .allMatch(angle -> runsInto(pair.low(), pair.high(), pivot, angle)
                                        || runsInto(pair.high(), pair.low(), pivot, -angle)));
    }

    private boolean runsInto(int moved, int still, Pivot pivot, double angle) {
        Axis axis = pivot.axis();
        Pose turn = Pose.turn(axis, angle);
        double radius = pivot.fit().radius();
        Predicate<Vec3> sunk = point ->
                bodies.scene().contains(still, point) && !bodies.scene().isNear(still, point, limits.play(radius));
        return bodies.samples(moved, SAMPLES).stream()
                .anyMatch(point ->
                        axis.distanceTo(point) > CORNER * radius && sunk.test(turn.apply(point)) && !sunk.test(point));
    }

    /** Returns in how many of its two directions a turn is stopped. */
    static int stoppedWays(List<Push> pushes, Axis axis) {
        Twist turn = Twist.rotation(axis);
        return (int) Stream.of(turn, turn.times(-1))
                .filter(way -> pushes.stream().anyMatch(push -> Seam.blocks(push, way)))
                .count();
    }
}
