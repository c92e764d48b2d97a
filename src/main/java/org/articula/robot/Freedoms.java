package org.articula.robot;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.articula.Analysis;
import org.articula.diagnostics.InputException;
import org.articula.geometry.Axis;
import org.articula.geometry.Pose;
import org.articula.model.JointType;
import org.articula.result.Freedom;
import org.articula.result.LinkJoint;
import org.articula.result.Movement;

/**
 * What each joint is written as. A cylindrical joint that the rest of the assembly keeps from sliding or turning is the plainer joint on its axis, once a move has shown that this holds beyond the given pose. Other joints stay whole, since the axis that they are left with may wander.
 */
final class Freedoms {
    /** In radians, or as a share of the assembly's size: far enough for a motion of second order to show. */
    private static final double PROBE = 0.1;

    /** A joint must go this share of the probe for its other freedom's stillness to mean anything. */
    private static final double TELLING = 0.2;

    /** Each trial moves the whole mechanism. A joint that none of them settles stays cylindrical, which is never wrong. */
    private static final int MOST_TRIALS = 32;

    private final Analysis analysis;
    private final double size;
    private final Map<String, Boolean> narrowed = new HashMap<>();

    Freedoms(Analysis analysis, double size) {
        this.analysis = analysis;
        this.size = size;
        List<LinkJoint> candidates = analysis.joints().stream()
                .filter(joint -> joint.type() == JointType.CYLINDRICAL
                        && (actsAs(joint, JointType.REVOLUTE) || actsAs(joint, JointType.PRISMATIC)))
                .toList();
        int trials = 0;
        for (LinkJoint driven : candidates) {
            for (int sign : new int[] {1, -1}) {
                if (!narrowed.containsKey(driven.name()) && trials++ < MOST_TRIALS) {
                    moved(driven, sign).ifPresent(movement -> candidates.forEach(joint -> judge(joint, movement)));
                }
            }
        }
    }

    private static boolean actsAs(LinkJoint joint, JointType type) {
        return joint.actsAs().filter(narrower -> narrower.type() == type).isPresent();
    }

    private Optional<Movement> moved(LinkJoint joint, int sign) {
        double distance = sign * PROBE * (actsAs(joint, JointType.REVOLUTE) ? 1 : size);
        try {
            return Optional.of(analysis.move(
                    List.of(analysis.coordinate(joint.first(), joint.second()).to(distance))));
        } catch (InputException unassembled) {
            return Optional.empty();
        }
    }

    private void judge(LinkJoint joint, Movement movement) {
        Pose relative = Objects.requireNonNull(movement.poses().get(joint.first()))
                .inverse()
                .times(Objects.requireNonNull(movement.poses().get(joint.second())));
        Axis axis = joint.freedom().line().orElseThrow();
        double turn = relative.rotation().rotationVector().length();
        double slide = Math.abs(axis.coordinateOf(relative.apply(axis.origin()))) / size;
        boolean revolute = actsAs(joint, JointType.REVOLUTE);
        if ((revolute ? slide : turn) > analysis.assembly().tolerance().relativeAt(size)) {
            narrowed.put(joint.name(), false);
        } else if ((revolute ? turn : slide) >= TELLING * PROBE) {
            narrowed.putIfAbsent(joint.name(), true);
        }
    }

    Freedom of(LinkJoint joint) {
        return joint.actsAs()
                .filter(narrower -> narrowed.getOrDefault(joint.name(), false))
                .map(narrower -> new Freedom(
                        narrower.type(), narrower.twists(), joint.freedom().origin(), narrower.axis(), 0))
                .orElse(joint.freedom());
    }
}
