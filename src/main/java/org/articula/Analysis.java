package org.articula;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.articula.cone.PairCone;
import org.articula.diagnostics.InputException;
import org.articula.diagnostics.Progress;
import org.articula.diagnostics.Warning;
import org.articula.joint.Bulk;
import org.articula.joint.FreedomNamer;
import org.articula.joint.Mechanism;
import org.articula.mobility.Lift;
import org.articula.mobility.Linkage;
import org.articula.mobility.Mobility;
import org.articula.model.Assembly;
import org.articula.motion.FiniteMobility;
import org.articula.motion.JointCoordinates;
import org.articula.motion.PathFollower;
import org.articula.motion.Sweeper;
import org.articula.redundancy.Redundancies;
import org.articula.result.Coordinate;
import org.articula.result.Drive;
import org.articula.result.Freedom;
import org.articula.result.Link;
import org.articula.result.LinkJoint;
import org.articula.result.Movement;
import org.articula.result.OverConstraint;
import org.articula.result.Pair;
import org.articula.result.Sweep;
import org.articula.result.Travel;
import org.articula.travel.TravelFinder;
import org.articula.work.Lazy;

/**
 * How an assembly can move at the pose in which it is given. Immutable and safe across threads; dearer answers are worked out when first asked for.
 */
public final class Analysis {
    private final Mobility mobility;
    private final Assembly assembly;
    private final Lazy<List<Pair>> pairs;
    private final Lazy<Lift> lift;
    private final Lazy<FiniteMobility> finite;
    private final Lazy<OverConstraint> overConstraint;
    private final Lazy<Mechanism> mechanism;
    private final Lazy<TravelFinder> travel;
    private final Lazy<List<Warning>> warnings;

    Analysis(Linkage linkage, Assembly assembly, List<String> ground) {
        BitSet grounded = new BitSet();
        ground.forEach(part -> grounded.set(assembly.indexOf(part)));
        this.assembly = assembly;
        mobility = new Mobility(linkage, grounded);
        pairs = new Lazy<>(() -> linkage.pairs().stream().map(this::named).toList());
        overConstraint = new Lazy<>(() -> Redundancies.of(mobility, pairs.get()));
        lift = new Lazy<>(() -> Lift.of(mobility));
        finite = new Lazy<>(() -> new FiniteMobility(mobility));
        mechanism = new Lazy<>(
                () -> Mechanism.of(mobility, pairs.get(), finite.get().movingAsOne(), finite.get()::across));
        travel = new Lazy<>(() -> new TravelFinder(assembly, links(), joints(), this::follower));
        warnings = new Lazy<>(() -> Stream.of(
                        assembly.warnings(),
                        linkage.warnings(),
                        mobility.warnings(),
                        finite.get().warnings(),
                        lift.get().warnings())
                .flatMap(List::stream)
                .toList());
    }

    static Analysis of(Assembly assembly, Progress progress) {
        return new Analysis(Linkage.of(assembly, progress), assembly, groundOf(assembly));
    }

    static List<String> groundOf(Assembly assembly) {
        return assembly.ground().isEmpty()
                ? List.of(Bulk.bulkiest(assembly.parts()).name())
                : assembly.ground();
    }

    private Pair named(PairCone cone) {
        return new Pair(
                cone.first(),
                cone.second(),
                FreedomNamer.name(cone.free(), assembly.tolerance()),
                cone.oneSidedDof(),
                cone.constraints());
    }

    /** Returns what was analysed. */
    public Assembly assembly() {
        return assembly;
    }

    /** Returns the parts that stand still: the assembly's, or its bulkiest part if it names none. */
    public List<String> ground() {
        return mobility.ground().stream()
                .mapToObj(part -> assembly.parts().get(part).name())
                .toList();
    }

    /** Returns the dimension of the first-order motions that keep every contact closed. */
    public int mobility() {
        return mobility.dimension();
    }

    /** Returns the degrees of freedom of real, finite motion. It is less than {@link #mobility} at a singular or shaky pose. */
    public int finiteMobility() {
        return finite.get().dimension();
    }

    /** Returns how many more dimensions of motion there are once contacts may open. */
    public int oneSidedDof() {
        return lift.get().dimension() - mobility();
    }

    /** Returns how many of the constraints that the pairs and couplings impose repeat others. */
    public int redundancy() {
        return mobility.redundancy();
    }

    /** Returns a part's first-order degrees of freedom against the ground. */
    public int dofOf(String part) {
        return mobility.motionOf(assembly.indexOf(part)).dimension();
    }

    /** Returns how a part can move against the ground to first order, named as a joint. */
    public Freedom motionOf(String part) {
        return FreedomNamer.name(mobility.motionOf(assembly.indexOf(part)), assembly.tolerance());
    }

    /** Returns how the second part can move against the first to first order, named as a joint. They need not touch. */
    public Freedom motionBetween(String first, String second) {
        return FreedomNamer.name(
                mobility.between(assembly.indexOf(first), assembly.indexOf(second)), assembly.tolerance());
    }

    /** Returns each pair of touching parts, taken alone. */
    public List<Pair> pairs() {
        return pairs.get();
    }

    /** Returns the groups of parts that move as one under finite motion, the grounded one first. */
    public List<Link> links() {
        return mechanism.get().links();
    }

    /** Returns the link that holds a part. */
    public Link linkOf(String part) {
        return links().get(mechanism.get().linkOf()[assembly.indexOf(part)]);
    }

    /** Returns one joint for each pair of touching links. */
    public List<LinkJoint> joints() {
        return mechanism.get().joints();
    }

    /**
     * Returns the joint between the links of two parts, given in either order.
     *
     * @throws InputException if the parts move as one, or their links do not touch
     */
    public LinkJoint jointBetween(String part, String other) {
        String a = linkOf(part).name();
        String b = linkOf(other).name();
        return joints().stream()
                .filter(joint -> (joint.first().equals(a) && joint.second().equals(b))
                        || (joint.first().equals(b) && joint.second().equals(a)))
                .findFirst()
                .orElseThrow(() -> new InputException("there is no joint between \"" + part + "\" and \"" + other
                        + "\": " + (a.equals(b) ? "they move as one" : "their links do not touch")));
    }

    /**
     * Returns the coordinate of the joint between the links of two parts: the second's turn against the first about the
     * reported axis, or else its slide. Where the joint acts as a narrower one, that one's axis counts.
     *
     * @throws InputException if there is no such joint, or it has no one axis
     */
    public Coordinate coordinate(String first, String second) {
        return JointCoordinates.pick(jointBetween(first, second), first, second, EnumSet.allOf(Coordinate.Kind.class));
    }

    /**
     * Returns the turn or the slide of the joint between the links of two parts.
     *
     * @throws InputException if there is no such joint, or it does not move in that way
     */
    public Coordinate coordinate(String first, String second, Coordinate.Kind kind) {
        return JointCoordinates.pick(jointBetween(first, second), first, second, EnumSet.of(kind));
    }

    /**
     * Runs drives together from the given pose, to their end or to a toggle. Contacts stay closed, and the freedoms that
     * are not driven move as little as they can.
     *
     * @throws InputException if a mate does not hold, or a drive is between parts that move as one
     */
    public Movement move(List<Drive> drives) {
        return follower(drives).move();
    }

    /**
     * Moves as {@link #move} does, and records the start and the end of each of some equal steps.
     *
     * @throws InputException as {@link #move} does, or if there are no steps or too many to keep
     */
    public Sweep sweep(int steps, List<Drive> drives) {
        return Sweeper.sweep(assembly, follower(drives), JointCoordinates.ofAll(drives, joints()), steps);
    }

    /**
     * Drives a coordinate each way, as {@link #move} does, until parts collide, a contact runs off its face, or the linkage
     * reaches a toggle. Only parts with a shape can collide or run off. The search is done anew on each call.
     *
     * @throws InputException as {@link #move} does
     */
    public Travel travel(Coordinate coordinate) {
        return travel.get().find(coordinate);
    }

    /** Returns the {@link #travel(Coordinate) travel} of a joint's turn, its slide, or both; none if it has no one axis. */
    public List<Travel> travel(LinkJoint joint) {
        return JointCoordinates.of(joint, joint.first(), joint.second()).stream()
                .map(this::travel)
                .toList();
    }

    PathFollower follower(List<Drive> drives) {
        return new PathFollower(mobility.linkage(), mechanism.get().linkOf(), drives);
    }

    /** Returns whether there are too few constraints or too many, and names those that repeat others. */
    public OverConstraint overConstraint() {
        return overConstraint.get();
    }

    /** Returns the way to ask what blocks a motion, what follows it, what can come out, what a load does, what to relax, and for proof. */
    public Questions questions() {
        return new Questions(this, mobility, lift);
    }

    /** Returns what was skipped, and where an answer is in doubt. */
    public List<Warning> warnings() {
        return warnings.get();
    }

    /** Starts a question about a changed assembly, which reuses what is already known. */
    public WhatIf whatIf() {
        return new WhatIf(mobility, assembly, ground());
    }
}
