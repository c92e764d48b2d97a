package org.articula.result;

import java.math.BigDecimal;
import java.math.MathContext;
import org.articula.text.Words;

/**
 * A part that must move when another does.
 *
 * @param motion what it does while the driver moves at rate 1
 * @param freedoms how many degrees of freedom it keeps while the driver is held; if any, {@code motion} is the least that it must do
 */
public record Follower(String part, Velocity motion, int freedoms) {
    /** Returns its radians or lengths for each of the driver's. The sense is that of the motion's axis. */
    public double ratio() {
        return motion.rate();
    }

    /** Returns it in words. */
    public String sentence() {
        return part + " must " + motion.words() + " at ratio "
                + new BigDecimal(ratio())
                        .round(new MathContext(5))
                        .stripTrailingZeros()
                        .toPlainString()
                + (freedoms == 0 ? "." : ", and keeps " + Words.count(freedoms, "freedom") + " of its own.");
    }
}
