package org.articula.result;

import java.util.List;
import java.util.Optional;
import org.articula.model.JointType;

/**
 * All that lies between two touching links.
 *
 * @param name unique in its analysis
 * @param first the name of one link
 * @param second the name of the other
 * @param freedom what its pairs together allow
 * @param actsAs what the rest of the assembly narrows that to, where it does
 * @param idle whether it only lets a loose pin, washer or ball spin or slide
 */
public record LinkJoint(
        String name,
        String first,
        String second,
        Freedom freedom,
        Optional<Freedom> actsAs,
        boolean idle,
        List<Pair> pairs) {
    /** Copies the pairs. */
    public LinkJoint {
        pairs = List.copyOf(pairs);
    }

    /** Returns the name of {@link #freedom}. */
    public JointType type() {
        return freedom.type();
    }
}
