package org.articula.robot;

import java.util.ArrayList;
import java.util.List;
import org.articula.geometry.Axis;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Twist;
import org.articula.geometry.Vec3;
import org.articula.result.Freedom;

/**
 * One freedom of a joint, in the assembly's unit.
 *
 * @param pitch the advance per radian of a turn
 */
record Move(boolean turns, Axis axis, double pitch) {
    static Move turn(Axis axis) {
        return new Move(true, axis, 0);
    }

    static Move slide(Vec3 at, Vec3 direction) {
        return new Move(false, new Axis(at, direction), 0);
    }

    Twist twist() {
        return turns ? Twist.screw(axis, pitch) : Twist.translation(axis.direction());
    }

    /** Returns a slide and a turn for each that a freedom has, the slides first and the turns as near to a point as they can be. */
    static List<Move> spanning(Freedom freedom, Vec3 near, Tolerance tolerance) {
        List<Twist> turns = new ArrayList<>();
        List<Vec3> shifts = new ArrayList<>();
        for (Twist twist : freedom.twists()) {
            if (twist.angular().length() == 0) {
                shifts.add(twist.linear());
                continue;
            }
            Twist turn = twist.minus(about(twist.angular(), turns));
            turns.add(turn.times(1 / turn.angular().length()));
        }
        List<Vec3> slides = Directions.spanning(shifts);
        List<Move> moves = new ArrayList<>();
        slides.forEach(direction -> moves.add(slide(near, direction)));
        for (Vec3 direction :
                Directions.spanning(turns.stream().map(Twist::angular).toList())) {
            Vec3 velocity = Directions.across(about(direction, turns).velocityAt(near), slides);
            Vec3 offset = direction.cross(velocity);
            double pitch = direction.dot(velocity);
            boolean advances = freedom.lead() != 0 || Math.abs(pitch) > tolerance.length();
            moves.add(new Move(
                    true,
                    new Axis(offset.length() > tolerance.length() ? near.plus(offset) : near, direction),
                    advances ? pitch : 0));
        }
        return moves;
    }

    /** Returns the combination of some turns, whose angular velocities are orthonormal, that comes nearest to an angular velocity. */
    private static Twist about(Vec3 angular, List<Twist> turns) {
        return turns.stream()
                .map(turn -> turn.times(turn.angular().dot(angular)))
                .reduce(Twist.ZERO, Twist::plus);
    }
}
