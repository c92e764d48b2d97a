package org.articula.primitive;

import java.util.ArrayList;
import java.util.List;
import org.articula.geometry.Axis;
import org.articula.geometry.Pose;
import org.articula.geometry.Quaternion;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Wrench;
import org.articula.model.Assembly;
import org.articula.model.Mate;

/** A mate at the pose that its assembly gives the parts. */
public final class MateRows {
    private MateRows() {}

    /**
     * Returns the wrenches on the second part that the mate can carry, in world coordinates. Where the mate holds they
     * are independent, and each is a unit force or a unit couple.
     */
    public static List<Wrench> wrenches(Mate mate, Assembly assembly) {
        Pose first = assembly.part(mate.first()).frame();
        Pose second = assembly.part(mate.second()).frame();
        List<Wrench> wrenches = new ArrayList<>();
        for (Primitive primitive : Primitives.of(mate, assembly.tolerance())) {
            Reading reading = primitive.read(first, second);
            boolean carries = primitive.isLength()
                    || reading.couple().length() > assembly.tolerance().angle();
            if (carries && !Primitives.picksSense(primitive)) {
                wrenches.add(reading.wrench());
            }
        }
        return List.copyOf(wrenches);
    }

    /** Returns whether the parts lie as the mate says, within the assembly's tolerance. */
    public static boolean holds(Mate mate, Assembly assembly) {
        Pose first = assembly.part(mate.first()).frame();
        Pose second = assembly.part(mate.second()).frame();
        Tolerance tolerance = assembly.tolerance();
        double lever =
                first.apply(mate.a().origin()).distanceTo(second.apply(mate.b().origin()))
                        + lever(first, mate.a())
                        + lever(second, mate.b());
        for (Primitive primitive : Primitives.of(mate, tolerance)) {
            double allowed = primitive.isLength() ? tolerance.length() + tolerance.angle() * lever : tolerance.angle();
            if (Math.abs(primitive.read(first, second).value()) > allowed) {
                return false;
            }
        }
        return true;
    }

    /** Returns the length over which the rounding of a frame's rotation displaces a feature. */
    private static double lever(Pose frame, Axis feature) {
        return frame.rotation().equals(Quaternion.IDENTITY)
                ? 0
                : feature.origin().length();
    }
}
