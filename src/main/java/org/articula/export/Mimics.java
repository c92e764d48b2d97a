package org.articula.export;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.articula.robot.Ratio;

/** Ratios as URDF holds them: a step follows one other, which itself follows none. */
final class Mimics {
    /** Ratios round a ring of gears that agree do so to rounding. */
    private static final double AGREEMENT = 1e-6;

    private final Map<String, Ratio.Term> leaders = new HashMap<>();

    /** Says whether the ratio could be held. */
    boolean add(Ratio ratio) {
        if (ratio.terms().size() != 2) {
            return false;
        }
        Ratio.Term leader = resolved(ratio.terms().get(0));
        Ratio.Term follower = resolved(ratio.terms().get(1));
        double multiplier = -leader.factor() / follower.factor();
        if (leader.step().equals(follower.step())) {
            return Math.abs(multiplier - 1) < AGREEMENT;
        }
        leaders.put(follower.step(), new Ratio.Term(leader.step(), multiplier));
        return true;
    }

    /** Returns the step that one follows, with the multiplier. */
    Optional<Ratio.Term> leaderOf(String step) {
        return leaders.containsKey(step) ? Optional.of(resolved(new Ratio.Term(step, 1))) : Optional.empty();
    }

    private Ratio.Term resolved(Ratio.Term term) {
        Ratio.Term resolved = term;
        for (Ratio.Term next = leaders.get(term.step()); next != null; next = leaders.get(next.step())) {
            resolved = new Ratio.Term(next.step(), resolved.factor() * next.factor());
        }
        return resolved;
    }
}
