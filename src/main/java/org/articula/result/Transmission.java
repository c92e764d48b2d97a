package org.articula.result;

import java.util.List;
import org.articula.text.Words;

/**
 * The parts that must move with a driver while every contact stays closed, to first order.
 *
 * @param motion the driver's, at rate 1
 */
public record Transmission(String driver, Velocity motion, List<Follower> followers) {
    /** Copies the followers. */
    public Transmission {
        followers = List.copyOf(followers);
    }

    /** Returns who follows in words; each follower has a sentence for how. */
    public String sentence() {
        return "If " + driver + " is to " + motion.words() + ", "
                + (followers.isEmpty()
                        ? "no other part need"
                        : Words.list(followers.stream().map(Follower::part).toList()) + " must")
                + " move.";
    }
}
