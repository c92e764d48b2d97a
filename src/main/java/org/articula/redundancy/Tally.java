package org.articula.redundancy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Vec3;
import org.articula.linear.RowBasis;
import org.articula.linear.Vectors;
import org.articula.result.Reaction;
import org.articula.screw.ScrewFrame;
import org.articula.screw.TwistSpace;

/** The reactions of one pair or feature that earlier ones have been found to carry as well. */
final class Tally {
    private final TwistSpace own;
    private final Vec3 place;
    private final Tolerance tolerance;
    /** The motions on which no reaction found so far does work. */
    private TwistSpace untouched;

    Tally(TwistSpace own, Vec3 place, Tolerance tolerance) {
        this.own = own;
        this.place = place;
        this.tolerance = tolerance;
        untouched = TwistSpace.all(own.frame());
    }

    /** Returns the slack against other constraints that allow the given motions. */
    TwistSpace slackWith(TwistSpace others) {
        return own.plus(others, tolerance);
    }

    int count() {
        return ScrewFrame.WIDTH - untouched.dimension();
    }

    /** Returns whether every reaction that it has is accounted for. */
    boolean full() {
        return untouched.dimension() <= own.dimension();
    }

    /** Returns whether a slack leaves a shared reaction that has not been found yet. */
    boolean gainsFrom(TwistSpace slack) {
        return slack.plus(untouched, tolerance).dimension() > slack.dimension();
    }

    /** Counts and returns the new reactions that a slack leaves. */
    List<Reaction> take(TwistSpace slack) {
        List<Reaction> shared = Reactions.against(slack, place, tolerance);
        if (count() == 0) {
            untouched = slack;
            return shared;
        }
        TwistSpace left = TwistSpace.common(List.of(untouched, slack), tolerance);
        int gain = Math.min(untouched.dimension() - Math.max(left.dimension(), own.dimension()), shared.size());
        if (gain <= 0) {
            return List.of();
        }
        List<Reaction> fresh = leastLikeTheFound(shared, gain, left.frame());
        untouched = left;
        return fresh;
    }

    private List<Reaction> leastLikeTheFound(List<Reaction> candidates, int count, ScrewFrame frame) {
        double[][] known = untouched.basisIn(frame).complement().vectors();
        List<Reaction> chosen = new ArrayList<>();
        while (chosen.size() < count) {
            RowBasis span = RowBasis.ofIndependent(known, ScrewFrame.WIDTH);
            Reaction best = Collections.max(candidates, Comparator.comparingDouble(reaction -> {
                double[] row = frame.coordinates(reaction.wrench());
                return Vectors.norm(span.remainderOf(row)) / Vectors.norm(row);
            }));
            chosen.add(best);
            known = Vectors.stacked(known, new double[][] {frame.coordinates(best.wrench())});
        }
        return candidates.stream().filter(chosen::contains).toList();
    }
}
