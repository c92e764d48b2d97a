package org.articula.explain;

import java.util.Arrays;
import java.util.List;
import org.articula.geometry.Axis;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Twist;
import org.articula.geometry.Vec3;
import org.articula.mobility.Linkage;
import org.articula.result.Velocity;
import org.articula.screw.ScrewFrame;
import org.articula.sparse.Tie;

/** Reads twists as slides and turns. */
final class Velocities {
    private Velocities() {}

    /** Returns a frame for each part that covers its pairs, or lies at the part if it has none. */
    static ScrewFrame[] framesOf(Linkage linkage) {
        ScrewFrame nowhere = new ScrewFrame(Vec3.ZERO, 0);
        ScrewFrame[] frames = Tie.nodeFrames(linkage.partCount(), linkage.ties(), nowhere);
        Arrays.setAll(
                frames,
                part -> frames[part].size() > 0
                        ? frames[part]
                        : ScrewFrame.around(
                                List.of(linkage.assembly()
                                        .parts()
                                        .get(part)
                                        .frame()
                                        .position()),
                                linkage.tolerance()));
        return frames;
    }

    /** Names a twist other than zero by what it does within a frame; a turn or a pitch that is noise there is dropped. */
    static Velocity of(Twist twist, ScrewFrame frame, Tolerance tolerance) {
        Vec3 linear = twist.velocityAt(frame.centre());
        double rate = twist.angular().length();
        double noise = frame.noise(tolerance);
        if (rate * frame.size() <= noise * linear.length()) {
            return slide(frame.centre(), linear);
        }
        Vec3 along = twist.angular().unit();
        Vec3 shift = along.cross(linear).times(1 / rate);
        double pitch = along.dot(linear) / rate;
        boolean plain = Math.abs(pitch) <= noise * Math.max(frame.size(), shift.length());
        return new Velocity(Velocity.Type.TURN, new Axis(frame.centre().plus(shift), along), rate, plain ? 0 : pitch);
    }

    static Velocity slide(Vec3 near, Vec3 velocity) {
        return new Velocity(Velocity.Type.SLIDE, new Axis(near, velocity), velocity.length(), 0);
    }
}
