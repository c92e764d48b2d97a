package org.articula.infer;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.articula.geometry.Surface;
import org.articula.model.Flank;
import org.articula.model.JointType;
import org.articula.model.Tangency;

/** Links that happen to touch in the saved pose, at a stop or side by side, are not joined there. */
final class StopRule {
    private StopRule() {}

    /** Returns whether two links only meet in planes in which one of them swings. */
    static boolean rubs(Seam seam, List<Mount> mounts) {
        return !seam.isScrewed()
                && mounts.stream()
                        .anyMatch(mount -> mount.type() == JointType.REVOLUTE
                                && seam.all()
                                        .allMatch(push -> Limits.parallel(
                                                push.normal(), mount.axis().direction())));
    }

    /** Returns whether a link meets another only with a rim that is centred on its own hinge, as a wheel does. */
    static boolean rolls(Seam seam, List<Mount> mounts) {
        return !seam.drawn().isEmpty()
                && mounts.stream()
                        .filter(Mount::turns)
                        .anyMatch(mount -> seam.contacts().stream()
                                .allMatch(contact -> contact instanceof Tangency tangency
                                        && Stream.of(tangency.firstFlank(), tangency.secondFlank())
                                                .map(Flank::surface)
                                                .anyMatch(rim -> !(rim instanceof Surface.Plane)
                                                        && Limits.EXACT.inLine(rim.axis(), mount.axis(), 0))));
    }

    /** Returns whether to drop the drawn contacts of two links that have no joint of their own, and says so if it is. */
    static boolean releases(int a, int b, Draft draft, Skeleton skeleton) {
        Seam seam = draft.seam(a, b);
        if (seam.drawn().isEmpty()) {
            return false;
        }
        long wheels = Stream.of(a, b)
                .filter(part -> rolls(seam, skeleton.mountsOf(part)))
                .count();
        boolean inLoop = skeleton.connects(a, b);
        String how;
        if (wheels >= (inLoop ? 2 : 1)) {
            how = " only roll on each other";
        } else if (inLoop && rubs(seam, skeleton.mountsOf(a)) && rubs(seam, skeleton.mountsOf(b))) {
            how = " only rub side by side";
        } else if (inLoop && skeleton.contactLocks(a, b, seam)) {
            how = " touch at a stop, which would lock their joints";
        } else {
            return false;
        }
        draft.assume(
                Rule.STOP,
                draft.both(a, b) + how + "; the contact is left out.",
                List.of(a, b),
                Map.of("area", seam.area()));
        return true;
    }

    /** Says that a hinge stands at its stop, where it does. */
    static void note(Mount mount, Seam seam, Draft draft) {
        if (mount.turns() && KeyRule.stoppedWays(seam.drawn(), mount.axis()) == 1) {
            draft.assume(
                    Rule.STOP,
                    "The hinge between " + draft.both(mount.first(), mount.second())
                            + " stands at a stop, and opens one way; the contact is left out.",
                    List.of(mount.first(), mount.second()),
                    Map.of("area", seam.area()));
        }
    }
}
