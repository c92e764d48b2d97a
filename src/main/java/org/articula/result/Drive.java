package org.articula.result;

import org.articula.diagnostics.InputException;

/** The demand that a coordinate go steadily from 0 to a value. A value of 0 holds it still. */
public record Drive(Coordinate coordinate, double value) {
    /** Rejects a value that is not finite. */
    public Drive {
        if (!Double.isFinite(value)) {
            throw new InputException(
                    "the drive between " + coordinate.first() + " and " + coordinate.second() + " must be finite");
        }
    }
}
