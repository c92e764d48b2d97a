package org.articula.infer;

import java.util.List;
import java.util.Map;
import org.articula.diagnostics.Progress;

/** A pin with play in a slot ties two links of a mechanism as one that is drawn touching does. */
final class SlotRule {
    private SlotRule() {}

    /** Ties the links that have no joint yet, unless that would lock them, as the screw of an adjustment does. */
    static void apply(List<Slot> slots, Bodies bodies, Draft draft, Skeleton skeleton, Verdict verdict) {
        for (Slot slot : slots) {
            Progress.stopIfInterrupted();
            int a = slot.part();
            int b = slot.pin().part();
            if (slot.hasPlay() && verdict.isOpen(a, b) && skeleton.connects(a, b) && !skeleton.locks(slot)) {
                verdict.tie(a, b, slot.joint(bodies.name(a), bodies.name(b)));
                draft.assume(
                        Rule.SLOT,
                        bodies.name(b) + " runs in a slot of " + bodies.name(a) + ".",
                        List.of(a, b),
                        Map.of("diameter", 2 * slot.pin().radius(), "play", slot.play()));
            }
        }
    }
}
