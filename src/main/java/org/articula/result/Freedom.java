package org.articula.result;

import java.util.List;
import java.util.Optional;
import org.articula.geometry.Axis;
import org.articula.geometry.Twist;
import org.articula.geometry.Vec3;
import org.articula.model.JointType;

/**
 * A space of relative motions with its name.
 *
 * @param twists independent motions that span it: the turns, then the slides
 * @param origin the centre, or a point on the axis, where the type has one
 * @param axis the unit direction that {@link JointType} describes, where the type has one; its first large component is positive, however the file drew it
 * @param lead the advance per right-handed turn of a helical motion, else 0
 */
public record Freedom(JointType type, List<Twist> twists, Optional<Vec3> origin, Optional<Vec3> axis, double lead) {
    /** Copies the twists. */
    public Freedom {
        twists = List.copyOf(twists);
    }

    /** Returns its degrees of freedom. */
    public int dof() {
        return twists.size();
    }

    /** Returns the axis through the origin, where it has both. */
    public Optional<Axis> line() {
        return origin.flatMap(point -> axis.map(direction -> new Axis(point, direction)));
    }
}
