package org.articula.result;

import java.util.List;
import org.articula.model.Constraint;

/**
 * Two parts that touch, taken alone.
 *
 * @param freedom how the second can move against the first while every contact stays closed
 * @param oneSidedDof how many more dimensions of motion there are once contacts may open
 * @param constraints the contacts, joints and mates between them
 */
public record Pair(String first, String second, Freedom freedom, int oneSidedDof, List<Constraint> constraints) {
    /** Copies the constraints. */
    public Pair {
        constraints = List.copyOf(constraints);
    }

    /** Returns whether shape alone keeps them together; if not, it takes a force. */
    public boolean formClosed() {
        return oneSidedDof == 0;
    }
}
