package org.articula.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.articula.cone.PairCone;
import org.articula.cone.PairRows;
import org.articula.diagnostics.InputException;
import org.articula.geometry.Twist;
import org.articula.geometry.Wrench;
import org.articula.linear.Vectors;
import org.articula.mobility.Lift;
import org.articula.mobility.Linkage;
import org.articula.mobility.Mobility;
import org.articula.model.Assembly;
import org.articula.model.Constraint;
import org.articula.model.Joint;
import org.articula.model.JointType;
import org.articula.result.Attempt;
import org.articula.result.Follower;
import org.articula.result.Transmission;
import org.articula.result.Velocity;
import org.articula.screw.ScrewFrame;
import org.articula.screw.TwistSpace;
import org.articula.sparse.NullSpace;
import org.articula.sparse.Tie;

/** One part that is made to move in one way. A joint to the ground that allows nothing else turns each question about it into an analysis. */
public final class Driver {
    /** With more neighbours in the way than this, they are not tried one by one for which can give way. */
    private static final int MOST_SORTED_OUT = 16;
    /** Of this many random motions, the one in which the driver is fastest loses least to rounding. */
    private static final int SAMPLES = 8;

    private static final long SEED = 0x5EED;

    private final Mobility mobility;
    private final Linkage linkage;
    private final String name;
    private final int part;
    private final ScrewFrame[] frames;
    private final Velocity motion;

    public Driver(Mobility mobility, String name, Twist twist) {
        this.mobility = mobility;
        this.name = name;
        linkage = mobility.linkage();
        part = linkage.assembly().indexOf(name);
        if (!twist.angular().isFinite()
                || !twist.linear().isFinite()
                || twist.angular().length() + twist.linear().length() == 0) {
            throw new InputException("a twist must be finite and not zero");
        }
        if (mobility.ground().isEmpty() || mobility.ground().get(part)) {
            throw new InputException("\"" + name + "\" cannot be driven while "
                    + (mobility.ground().isEmpty() ? "no part" : "it") + " is grounded");
        }
        frames = Velocities.framesOf(linkage);
        motion = Velocities.of(twist, frames[part], linkage.tolerance()).at(1);
    }

    /** Returns the linkage with the guiding joint, and without some constraints. */
    private Mobility guided(Collection<Constraint> without) {
        Assembly assembly = linkage.assembly();
        String ground = assembly.parts().get(mobility.ground().nextSetBit(0)).name();
        Joint guide = motion.pitch() != 0
                ? Joint.helical(ground, name, motion.axis(), 2 * Math.PI * motion.pitch())
                : Joint.of(
                        motion.type() == Velocity.Type.TURN ? JointType.REVOLUTE : JointType.PRISMATIC,
                        ground,
                        name,
                        motion.axis());
        return new Mobility(
                linkage.edited(assembly.toBuilder()
                        .removeConstraints(without::contains)
                        .add(guide)
                        .build()),
                mobility.ground());
    }

    /** Tries the motion, with contacts free to open. */
    public Attempt attempt() {
        List<List<Constraint>> inTheWay = IntStream.range(0, linkage.pairs().size())
                .filter(pair -> linkage.firstOf(pair) == part || linkage.secondOf(pair) == part)
                .mapToObj(pair -> violated(linkage.pairs().get(pair)))
                .filter(violated -> !violated.isEmpty())
                .toList();
        List<Constraint> all = inTheWay.stream().flatMap(List::stream).toList();
        if (all.isEmpty()
                && linkage.ties().stream().skip(linkage.pairs().size()).noneMatch(this::violates)) {
            return new Attempt(name, motion, Attempt.Outcome.FREE, List.of(), List.of());
        }
        Attempt attempt = push(List.of(), all);
        if (attempt.outcome() != Attempt.Outcome.BLOCKED || inTheWay.size() < 2 || inTheWay.size() > MOST_SORTED_OUT) {
            return attempt;
        }
        List<Constraint> unyielding = inTheWay.stream()
                .filter(own -> !push(
                                all.stream()
                                        .filter(other -> !own.contains(other))
                                        .toList(),
                                own)
                        .allowed())
                .flatMap(List::stream)
                .toList();
        return unyielding.isEmpty()
                ? attempt
                : new Attempt(name, motion, Attempt.Outcome.BLOCKED, unyielding, List.of());
    }

    private List<Constraint> violated(PairCone pair) {
        PairRows rows = PairRows.of(pair.constraints(), linkage.assembly());
        double[] twist =
                rows.frame().coordinates(motion.twist().times(pair.second().equals(name) ? 1 : -1));
        double noise = rows.frame().noise(linkage.tolerance()) * Vectors.norm(twist);
        return rows.groups().stream()
                .filter(group -> Arrays.stream(Vectors.times(group.rows(), twist))
                        .anyMatch(rate -> rate < -noise || (!group.oneSided() && rate > noise)))
                .map(PairRows.Group::constraint)
                .toList();
    }

    private boolean violates(Tie coupling) {
        double[] twist = coupling.frame().coordinates(motion.twist());
        return IntStream.range(0, coupling.nodes().length)
                .filter(k -> coupling.nodes()[k] == part)
                .anyMatch(k -> {
                    double[] wrench =
                            Arrays.copyOfRange(coupling.rows()[0], ScrewFrame.WIDTH * k, ScrewFrame.WIDTH * (k + 1));
                    return Math.abs(Vectors.dot(wrench, twist))
                            > coupling.frame().noise(linkage.tolerance()) * Vectors.norm(wrench) * Vectors.norm(twist);
                });
    }

    /** Loads the guided part along its motion, which moves as little else as it can. */
    private Attempt push(List<Constraint> without, List<Constraint> inTheWay) {
        Mobility guided = guided(without);
        List<Wrench> loads = new ArrayList<>(Collections.nCopies(frames.length, Wrench.ZERO));
        loads.set(part, frames[part].wrench(frames[part].coordinates(motion.twist()), 0));
        Descent descent = new Descent(
                guided,
                Lift.of(guided),
                Arrays.stream(frames).map(frame -> Loads.filling(frame, 1)).toList(),
                loads);
        if (!descent.startOf(part).equals(Twist.ZERO)) {
            List<String> pushed = IntStream.range(0, frames.length)
                    .filter(other -> other != part && !descent.startOf(other).equals(Twist.ZERO))
                    .mapToObj(other -> linkage.assembly().parts().get(other).name())
                    .toList();
            return new Attempt(name, motion, Attempt.Outcome.PUSHES, inTheWay, pushed);
        }
        // The slow end of a long gear train barely moves under a load, but it can.
        if (guided.motionOf(part).dimension() > 0) {
            return new Attempt(
                    name,
                    motion,
                    Attempt.Outcome.PUSHES,
                    inTheWay,
                    followers(guided).stream().map(Follower::part).toList());
        }
        return new Attempt(
                name,
                motion,
                descent.undecided(part) ? Attempt.Outcome.UNDECIDED : Attempt.Outcome.BLOCKED,
                inTheWay,
                List.of());
    }

    /** Returns what must follow the motion while every contact stays closed. */
    public Transmission transmission() {
        Mobility guided = guided(List.of());
        if (guided.motionOf(part).dimension() == 0) {
            throw new InputException("\"" + name + "\" cannot " + motion.words() + " while its contacts stay closed");
        }
        return new Transmission(name, motion, followers(guided));
    }

    /** A part follows if holding the driver takes a freedom from it. */
    private List<Follower> followers(Mobility guided) {
        BitSet still = mobility.ground();
        still.set(part);
        Mobility held = new Mobility(linkage, still);
        Twist[] twists = oneMotion(guided);
        List<Follower> followers = new ArrayList<>();
        for (int other = 0; other < frames.length; other++) {
            TwistSpace own = held.motionOf(other);
            if (other != part && guided.motionOf(other).dimension() > own.dimension()) {
                double[] least = own.basisIn(frames[other]).remainderOf(frames[other].coordinates(twists[other]));
                Velocity velocity = Velocities.of(frames[other].twist(least, 0), frames[other], linkage.tolerance());
                followers.add(new Follower(linkage.assembly().parts().get(other).name(), velocity, own.dimension()));
            }
        }
        return followers;
    }

    /** Returns each part's twist in some motion in which the driver has rate 1. */
    private Twist[] oneMotion(Mobility guided) {
        int[] bodyOf = guided.tree().bodyOf();
        List<Tie> ties = guided.linkage().ties().stream()
                .map(tie -> tie.renamed(node -> bodyOf[node]))
                .toList();
        NullSpace space = NullSpace.of(guided.tree().bodyCount(), ties, Tie.frameOf(ties), linkage.tolerance());
        double[] unit = frames[part].coordinates(motion.twist());
        ToDoubleFunction<Twist[]> rateIn =
                sample -> Vectors.dot(unit, frames[part].coordinates(sample[bodyOf[part]].minus(sample[0])))
                        / Vectors.dot(unit, unit);
        SplittableRandom random = new SplittableRandom(SEED);
        Twist[] best = Stream.generate(() ->
                        space.motion(random.doubles(space.dimension(), -1, 1).toArray()))
                .limit(SAMPLES)
                .max(Comparator.comparingDouble(sample -> Math.abs(rateIn.applyAsDouble(sample))))
                .orElseThrow();
        double rate = rateIn.applyAsDouble(best);
        return Arrays.stream(bodyOf)
                .mapToObj(body -> best[body].minus(best[0]).times(1 / rate))
                .toArray(Twist[]::new);
    }
}
