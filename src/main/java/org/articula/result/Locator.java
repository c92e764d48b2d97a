package org.articula.result;

import java.util.List;
import org.articula.geometry.Surface;
import org.articula.geometry.Vec3;
import org.articula.model.Constraint;
import org.articula.model.Joint;
import org.articula.model.Mate;
import org.articula.model.Patch;
import org.articula.model.Tangency;
import org.articula.text.Words;

/**
 * One feature between two parts: all their contacts on one surface, or one point of contact, joint or mate.
 *
 * @param place about the middle of it
 */
public record Locator(List<Constraint> constraints, Vec3 place) {
    /** Copies the constraints. */
    public Locator {
        constraints = List.copyOf(constraints);
    }

    /** Returns a phrase such as {@code the bore at (0, 0, 5)}. */
    public String words() {
        return "the " + noun(constraints.get(0)) + " at " + Words.point(place);
    }

    static String noun(Constraint constraint) {
        if (constraint instanceof Patch patch) {
            return noun(patch.surface());
        }
        if (constraint instanceof Joint joint) {
            return joint.type().label() + " joint";
        }
        if (constraint instanceof Mate mate) {
            return mate.type().label() + " mate";
        }
        return constraint instanceof Tangency tangency && tangency.points().size() > 1
                ? "line of contact"
                : "point of contact";
    }

    private static String noun(Surface surface) {
        if (surface instanceof Surface.Plane) {
            return "face";
        }
        if (surface instanceof Surface.Cylinder) {
            return "bore";
        }
        if (surface instanceof Surface.Cone) {
            return "taper";
        }
        return surface instanceof Surface.Sphere ? "socket" : "groove";
    }
}
