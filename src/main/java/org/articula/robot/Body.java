package org.articula.robot;

import java.util.List;
import java.util.Optional;
import org.articula.geometry.Inertia;
import org.articula.geometry.Pose;
import org.articula.geometry.Vec3;
import org.articula.result.Link;

/**
 * A link with its mass and its looks. Its frame has the world's axes.
 *
 * @param joint what it hangs from; empty for the ground and for a body that floats
 * @param inertia in the world's frame
 */
public record Body(
        String name, Link link, Optional<Connection> joint, Vec3 origin, Inertia inertia, List<Piece> pieces) {
    /** Light enough to leave the dynamics alone, and heavy enough for a solver. */
    private static final double CARRIER_SHARE = 1e-3;

    public boolean floats() {
        return joint.isEmpty() && !link.grounded();
    }

    /** Returns the centre of mass in the body's frame. */
    public Vec3 centreOfMass() {
        return inertia.centre().minus(origin);
    }

    /** Returns the frame of one of its pieces in the body's frame. */
    public Pose frameOf(Piece piece) {
        return Pose.translation(origin.negated()).times(piece.frame());
    }

    /** Returns a token body to go between a step on the way to this body and the next step. */
    public Body carrierAfter(Step step) {
        Vec3 at = step.axis().origin();
        double moment = inertia.moments().dot(new Vec3(1, 1, 1)) / 3;
        Inertia token = new Inertia(inertia.mass(), at, new Vec3(moment, moment, moment), Vec3.ZERO);
        return new Body(step.carrier(), link, joint, at, token.times(CARRIER_SHARE), List.of());
    }
}
