package org.articula.redundancy;

import java.util.ArrayList;
import java.util.List;
import org.articula.geometry.Axis;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Twist;
import org.articula.geometry.Vec3;
import org.articula.result.Reaction;
import org.articula.screw.Directions;
import org.articula.screw.TwistSpace;

/** Writes the wrenches that do no work on some motions as plain forces and moments. */
final class Reactions {
    private Reactions() {}

    /** Returns a basis of them: the forces, each as near to a place as it can pass, then the moments. */
    static List<Reaction> against(TwistSpace motions, Vec3 near, Tolerance tolerance) {
        List<Twist> turns = new ArrayList<>();
        List<Vec3> slides = new ArrayList<>();
        for (Twist twist : motions.twists()) {
            if (turns.size() == motions.turnCount()) {
                slides.add(twist.linear().unit());
                continue;
            }
            Twist turn = twist;
            for (Twist earlier : turns) {
                turn = turn.minus(earlier.times(earlier.angular().dot(turn.angular())));
            }
            turns.add(turn.times(1 / turn.angular().length()));
        }
        List<Vec3> moments =
                Directions.across(turns.stream().map(Twist::angular).toList());
        double noise = motions.frame().noise(tolerance);
        List<Reaction> reactions = new ArrayList<>();
        for (Vec3 force : Directions.across(slides)) {
            Vec3 moment = Vec3.ZERO;
            for (Twist turn : turns) {
                moment = moment.minus(turn.angular().times(force.dot(turn.velocityAt(near))));
            }
            reactions.add(
                    force(force, moment, near, moments, noise * motions.frame().size()));
        }
        moments.forEach(moment -> reactions.add(new Reaction(Reaction.Type.MOMENT, new Axis(near, moment), 0)));
        return reactions;
    }

    /** Returns a force with its moment about a place, less any pitch that one of the spare moments can take off. */
    private static Reaction force(Vec3 force, Vec3 moment, Vec3 near, List<Vec3> spare, double leastPitch) {
        Vec3 plain = moment;
        for (Vec3 couple : spare) {
            // A moment nearly across the force would take the pitch off only by throwing the line far away.
            if (Math.abs(couple.dot(force)) > 0.1) {
                plain = plain.minus(couple.times(plain.dot(force) / couple.dot(force)));
            }
        }
        double pitch = plain.dot(force);
        return new Reaction(
                Reaction.Type.FORCE,
                new Axis(near.plus(force.cross(plain)), force),
                Math.abs(pitch) > leastPitch ? pitch : 0);
    }
}
