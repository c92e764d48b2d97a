package org.articula.result;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.articula.diagnostics.Warning;

/**
 * How far a joint can be driven each way from the pose in which it is given.
 *
 * @param coordinate the turn or slide that is driven
 * @param lower what stops it in the negative direction; empty if nothing does within a full turn, or twice the assembly's size
 * @param upper the same in the positive direction
 * @param warnings what could not be tested
 */
public record Travel(Coordinate coordinate, Optional<Limit> lower, Optional<Limit> upper, List<Warning> warnings) {
    /** Copies the warnings. */
    public Travel {
        warnings = List.copyOf(warnings);
    }

    /** Why a joint goes no further. Later releases may add causes, so give a switch a default. */
    public enum Cause {
        /** Two parts run into each other. */
        COLLISION,
        /** Two parts slide off the faces that guide them. */
        RUN_OFF,
        /** The linkage is stretched out or folded up, so this joint must turn back. */
        TOGGLE;

        /** Returns the name used in JSON and in reports, such as {@code run-off}. */
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /**
     * One end of a joint's travel.
     *
     * @param value of the coordinate: radians, or the assembly's unit
     * @param parts the two that collide or come apart; for a toggle, the two that are driven
     */
    public record Limit(double value, Cause cause, List<String> parts) {
        /** Copies the parts. */
        public Limit {
            parts = List.copyOf(parts);
        }
    }
}
