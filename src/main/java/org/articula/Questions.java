package org.articula;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.articula.diagnostics.InputException;
import org.articula.explain.Driver;
import org.articula.explain.EscapeSearch;
import org.articula.explain.Loads;
import org.articula.explain.Releases;
import org.articula.geometry.Twist;
import org.articula.geometry.Vec3;
import org.articula.geometry.Wrench;
import org.articula.mobility.Lift;
import org.articula.mobility.Mobility;
import org.articula.proof.Prover;
import org.articula.redundancy.NearMissSearch;
import org.articula.redundancy.Relaxer;
import org.articula.result.Attempt;
import org.articula.result.Escapes;
import org.articula.result.Freedom;
import org.articula.result.NearMisses;
import org.articula.result.Pair;
import org.articula.result.Proof;
import org.articula.result.Relaxations;
import org.articula.result.Release;
import org.articula.result.Seating;
import org.articula.result.Transmission;
import org.articula.work.Lazy;

/**
 * A designer's questions about an analysed assembly. Every answer is first-order, names parts and directions, and has a sentence. Immutable and safe across threads.
 *
 * <p>An unknown name throws {@link InputException}.
 */
public final class Questions {
    private final Analysis analysis;
    private final Mobility mobility;
    private final Lazy<Lift> lift;

    Questions(Analysis analysis, Mobility mobility, Lazy<Lift> lift) {
        this.analysis = analysis;
        this.mobility = mobility;
        this.lift = lift;
    }

    /**
     * Tells whether a part can move with a twist against the ground, what it pushes if so, and what blocks it if not.
     *
     * @throws InputException if the twist is zero, the part is grounded, or no part is
     */
    public Attempt attempt(String part, Twist twist) {
        return new Driver(mobility, part, twist).attempt();
    }

    /**
     * Tells which parts must move when one moves in the only way that it can, and at what ratio.
     *
     * @throws InputException unless the part has exactly one degree of freedom
     */
    public Transmission followers(String part) {
        Freedom freedom = analysis.motionOf(part);
        if (freedom.dof() != 1) {
            throw new InputException("\"" + part + "\" "
                    + (freedom.dof() == 0
                            ? "cannot move"
                            : "has " + freedom.dof() + " degrees of freedom, so say which twist to drive"));
        }
        return followers(part, freedom.twists().get(0));
    }

    /**
     * Tells which parts must move when one moves with a twist, and at what ratio.
     *
     * @throws InputException if the part cannot move so while its contacts stay closed
     */
    public Transmission followers(String part, Twist twist) {
        return new Driver(mobility, part, twist).transmission();
    }

    /** Tells how each pair that can lift off does so, taken alone. */
    public List<Release> releases() {
        List<Pair> pairs = analysis.pairs();
        return IntStream.range(0, pairs.size())
                .filter(i -> !pairs.get(i).formClosed())
                .mapToObj(i -> Releases.of(mobility.linkage().pairs().get(i), pairs.get(i), analysis.assembly()))
                .toList();
    }

    /** Tells which parts and groups can come out, and which way. */
    public Escapes escapes() {
        return EscapeSearch.of(mobility);
    }

    /**
     * Tells whether their weights keep the parts seated without friction. A part with no density is steel.
     *
     * @param gravity its acceleration, in whose units the answer's are
     * @throws InputException if no part that could move has solids
     */
    public Seating underGravity(Vec3 gravity) {
        return underLoads(gravity, Map.of());
    }

    /** Tells whether a wrench on each of some parts keeps all of them seated without friction. */
    public Seating underLoads(Map<String, Wrench> loads) {
        return underLoads(Vec3.ZERO, loads);
    }

    /** Tells the same of weights and wrenches together. Masses are in kilograms, so in millimetres and seconds a force is in millinewtons. */
    public Seating underLoads(Vec3 gravity, Map<String, Wrench> loads) {
        return new Loads(mobility, lift.get()).under(gravity, loads);
    }

    /** Proposes changes that take the redundancy away and leave the motion as it is. The search is bounded, and may take some seconds. */
    public Relaxations relaxations() {
        return Relaxer.of(mobility, analysis.overConstraint());
    }

    /** Looks for axes and faces that are slightly out of line, and lock a motion by it. */
    public NearMisses nearMisses() {
        return NearMissSearch.of(mobility);
    }

    /**
     * Returns the evidence for the mobility and the one-sided freedom, for {@link Articula#verify}.
     *
     * @throws InputException if more than 400 parts are not grounded
     */
    public Proof proof() {
        return Prover.of(mobility, lift.get());
    }
}
