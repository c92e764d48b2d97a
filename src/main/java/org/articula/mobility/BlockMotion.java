package org.articula.mobility;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Twist;
import org.articula.graph.DisjointSets;
import org.articula.linear.RowBasis;
import org.articula.linear.Vectors;
import org.articula.screw.ScrewFrame;
import org.articula.screw.TwistSpace;
import org.articula.sparse.NullSpace;
import org.articula.sparse.Tie;

/**
 * The motions of one block with loops. A few of them, chosen at random, span the motions between any two of its bodies.
 */
public final class BlockMotion {
    /** Up to this many freedoms the samples are a basis. */
    private static final int MOST_EXACT = 24;
    /** Twice the six that could just span a body's motions, so that they span them well. */
    private static final int RANDOM_SAMPLES = 12;

    private static final long SEED = 0x5EED;

    private final NullSpace space;
    private final Tolerance tolerance;
    private final ScrewFrame whole;
    private final ScrewFrame[] frames;
    private final double scale;
    private final double slowest;
    private final List<Twist[]> samples = new ArrayList<>();

    /** Solves ties between places; {@code slowest} is how far declared ratios may slow a real motion, at most 1. */
    public BlockMotion(int bodyCount, List<Tie> ties, double slowest, Tolerance tolerance) {
        this.tolerance = tolerance;
        this.slowest = slowest;
        whole = Tie.frameOf(ties);
        frames = Tie.nodeFrames(bodyCount, ties, whole);
        scale = Arrays.stream(frames).mapToDouble(ScrewFrame::size).sorted().toArray()[(bodyCount - 1) / 2];
        space = NullSpace.of(bodyCount, ties, whole, tolerance);
        SplittableRandom random = new SplittableRandom(SEED);
        boolean exact = space.dimension() <= MOST_EXACT;
        for (int i = 0; i < (exact ? space.dimension() : RANDOM_SAMPLES); i++) {
            Twist[] motion = exact
                    ? space.motionOf(i)
                    : space.motion(random.doubles(space.dimension(), -1, 1).toArray());
            double speed = fastestTie(motion, ties);
            samples.add(
                    Arrays.stream(motion).map(twist -> twist.times(1 / speed)).toArray(Twist[]::new));
        }
    }

    private double fastestTie(Twist[] motion, List<Tie> ties) {
        double fastest = 0;
        for (Tie tie : ties) {
            for (int k = 1; k < tie.nodes().length; k++) {
                fastest = Math.max(
                        fastest,
                        Vectors.norm(rate(
                                motion[tie.nodes()[k]].minus(motion[tie.nodes()[0]]),
                                tie.frame().atLeast(scale))));
            }
        }
        return fastest;
    }

    /** Returns a twist as angular rates, which compare across frames of different sizes. */
    private static double[] rate(Twist twist, ScrewFrame frame) {
        return Vectors.scaled(frame.coordinates(twist), 1 / frame.size());
    }

    /** Returns all its motions, by place in the block. */
    public NullSpace space() {
        return space;
    }

    /** Returns the motions of one place against another. */
    public TwistSpace between(int first, int second) {
        return between(first, second, ScrewFrame.covering(List.of(frames[first], frames[second])));
    }

    /** Returns the motions of one place against another, judged near the given frame. */
    public TwistSpace between(int first, int second, ScrewFrame near) {
        ScrewFrame frame = near.atLeast(scale);
        double[][] rates = new double[samples.size()][];
        double reference = slowest;
        for (int i = 0; i < rates.length; i++) {
            rates[i] = rate(samples.get(i)[second].minus(samples.get(i)[first]), frame);
            reference = Math.max(reference, Vectors.norm(rates[i]));
        }
        return TwistSpace.of(
                frame, RowBasis.of(rates, ScrewFrame.WIDTH, reference * frame.noise(tolerance)), tolerance);
    }

    /** Labels the places so that those at rest against each other, touching or not, share a label. */
    public int[] movingAsOne() {
        double[] keys = new double[frames.length];
        SplittableRandom random = new SplittableRandom(SEED);
        for (Twist[] sample : samples) {
            double[] weights = random.doubles(ScrewFrame.WIDTH, -1, 1).toArray();
            for (int place = 0; place < keys.length; place++) {
                keys[place] += Vectors.dot(weights, rate(sample[place], whole.atLeast(scale)));
            }
        }
        // Places that move alike have keys no further apart than this, so only those need comparing.
        double window = ScrewFrame.WIDTH * samples.size() * tolerance.relativeAt(scale) * slowest;
        return DisjointSets.ofAlike(
                keys, window, (one, other) -> between(one, other).dimension() == 0);
    }
}
