package org.articula.infer;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.articula.contact.Scene;
import org.articula.geometry.Axis;
import org.articula.geometry.Pose;
import org.articula.geometry.Vec3;
import org.articula.model.Part;

/** Tries a small motion of one link against another, to see whether there is room for it whatever their shapes. */
record Clash(Bodies bodies, Draft draft, Limits limits) {
    private static final int SAMPLES = 200;

    /**
     * Returns whether a motion of a pivot's second link and its reverse both sink one link in the other by more than play.
     *
     * @param beyond what lies nearer to the axis than this is not tried
     */
    boolean bothWays(Pivot pivot, Pose motion, double beyond) {
        return Stream.of(motion, motion.inverse())
                .allMatch(way -> runsInto(pivot.second(), pivot.first(), pivot, way, beyond)
                        || runsInto(pivot.first(), pivot.second(), pivot, way.inverse(), beyond));
    }

    private boolean runsInto(int moved, int still, Pivot pivot, Pose motion, double beyond) {
        Axis axis = pivot.axis();
        Scene scene = bodies.scene();
        List<Integer> obstacles = bodies.meeting(scene.bounds(moved).moved(motion)).stream()
                .filter(part -> draft.link(part) == draft.link(still) && draft.role(part) == Part.Role.MEMBER)
                .toList();
        Predicate<Vec3> sunk = point -> obstacles.stream()
                .anyMatch(
                        part -> scene.contains(part, point) && !scene.isNear(part, point, limits.play(pivot.radius())));
        return bodies.samples(moved, SAMPLES).stream()
                .anyMatch(point ->
                        axis.distanceTo(point) > beyond && sunk.test(motion.apply(point)) && !sunk.test(point));
    }
}
