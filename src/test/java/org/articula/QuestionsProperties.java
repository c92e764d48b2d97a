package org.articula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.articula.cone.Push;
import org.articula.fixture.Answers;
import org.articula.fixture.LargeModels;
import org.articula.fixture.RandomModels;
import org.articula.geometry.Axis;
import org.articula.geometry.Twist;
import org.articula.geometry.Vec3;
import org.articula.geometry.Wrench;
import org.articula.model.Assembly;
import org.articula.model.Constraint;
import org.articula.model.Contact;
import org.articula.model.Joint;
import org.articula.model.JointType;
import org.articula.result.Escape;
import org.articula.result.OverConstraint;
import org.articula.result.Pair;
import org.articula.result.Proof;
import org.articula.result.Redundancy;
import org.articula.result.Relaxation;
import org.articula.result.Relaxations;
import org.articula.result.Seating;
import org.articula.result.Velocity;

/** Ties each answer to the core's counts, or to the rows themselves. */
class QuestionsProperties {
    private static final double NOISE = 2e-3;

    /** Returns the least rate at which a motion opens any sampled point, as a share of the fastest point's speed. */
    private static double leastOpening(Assembly assembly, Function<String, Twist> motion) {
        double least = 0;
        double fastest = 1e-12;
        for (Constraint contact : assembly.constraints()) {
            for (Push push : Push.of((Contact) contact)) {
                Vec3 velocity = motion.apply(contact.second())
                        .minus(motion.apply(contact.first()))
                        .velocityAt(push.point());
                least = Math.min(least, velocity.dot(push.normal()));
                fastest = Math.max(fastest, velocity.length());
            }
        }
        return least / fastest;
    }

    private static Assembly only(Assembly assembly, List<Pair> pairs) {
        return assembly.toBuilder()
                .removeConstraints(constraint ->
                        pairs.stream().noneMatch(pair -> pair.constraints().contains(constraint)))
                .build();
    }

    @Property(tries = 200, seed = "1")
    void namedRedundanciesNumberExactlyTheCountAndEachSetHoldsItsOwn(@ForAll long seed) {
        Analysis analysis = Articula.analyze(RandomModels.of(seed));
        OverConstraint found = analysis.overConstraint();
        assertThat(found.unnamed()).isZero();
        assertThat(found.loops().stream().mapToInt(Redundancy::count).sum()).isEqualTo(analysis.redundancy());
        assertThat(found.kutzbach()).isEqualTo(analysis.mobility() - analysis.redundancy());
        for (Redundancy loop : found.loops()) {
            assertThat(Articula.analyze(only(analysis.assembly(), loop.pairs())).redundancy())
                    .isGreaterThanOrEqualTo(loop.count());
            for (Twist twist :
                    loop.pairs().get(loop.pairs().size() - 1).freedom().twists()) {
                assertThat(loop.reactions())
                        .allSatisfy(reaction ->
                                assertThat(reaction.wrench().power(twist)).isCloseTo(0, within(NOISE)));
            }
        }
    }

    /** Joints on a coarse grid, among enough parts that loops cross; some parts may float, and several be grounded. */
    private static Assembly linkage(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int count = random.nextInt(4, 16);
        Assembly.Builder builder = Assembly.builder()
                .parts(IntStream.range(0, count).mapToObj(i -> "P" + i).toArray(String[]::new))
                .ground("P0", "P" + random.nextInt(3));
        List<JointType> types = List.of(
                JointType.REVOLUTE,
                JointType.SPHERICAL,
                JointType.SPHERICAL,
                JointType.CYLINDRICAL,
                JointType.PLANAR,
                JointType.PRISMATIC);
        for (int joint = random.nextInt(count, 2 * count); joint > 0; joint--) {
            int part = random.nextInt(1, count);
            Vec3 at = new Vec3(random.nextInt(4), random.nextInt(4), random.nextInt(2)).times(25);
            builder.add(Joint.of(
                    types.get(random.nextInt(types.size())),
                    "P" + random.nextInt(part),
                    "P" + part,
                    new Axis(at, random.nextInt(4) > 0 ? Vec3.Z : Vec3.X)));
        }
        return builder.build();
    }

    @Property(tries = 60, seed = "7")
    void crossedLoopsAreTracedToSetsThatNeedEveryPair(@ForAll long seed) {
        Analysis analysis = Articula.analyze(linkage(seed));
        assertThat(analysis.overConstraint().unnamed()).isZero();
        List<Pair> named = new ArrayList<>();
        for (Redundancy loop : analysis.overConstraint().loops()) {
            int held = Articula.analyze(only(analysis.assembly(), loop.pairs())).redundancy();
            assertThat(held).isGreaterThanOrEqualTo(loop.count());
            assertThat(Articula.analyze(only(
                                    analysis.assembly(),
                                    loop.pairs().subList(1, loop.pairs().size())))
                            .redundancy())
                    .isLessThan(held);
            named.addAll(loop.pairs());
        }
        assertThat(Articula.analyze(only(analysis.assembly(), named)).redundancy())
                .isEqualTo(analysis.redundancy());
        assertThat(Articula.verify(analysis.assembly(), analysis.questions().proof())
                        .faults())
                .isEmpty();
    }

    @Property(tries = 100, seed = "2")
    void movingTheAssemblyChangesNoCount(@ForAll long seed) {
        Assembly assembly = RandomModels.of(seed);
        Assembly moved =
                RandomModels.reframed(assembly, frame -> RandomModels.rounded(LargeModels.GENERAL.times(frame)), 1);
        assertThat(Articula.analyze(moved).overConstraint().sentence())
                .isEqualTo(Articula.analyze(assembly).overConstraint().sentence());
    }

    @Property(tries = 100, seed = "3")
    void everyProofVerifies(@ForAll long seed, @ForAll boolean rounded) {
        Assembly assembly = RandomModels.reframed(
                RandomModels.of(seed),
                frame -> rounded ? RandomModels.rounded(LargeModels.GENERAL.times(frame)) : frame,
                1);
        Analysis analysis = Articula.analyze(assembly);
        Proof proof = analysis.questions().proof();
        assertThat(List.of(proof.mobility(), proof.oneSidedDof()))
                .containsExactly(analysis.mobility(), analysis.oneSidedDof());
        assertThat(Articula.verify(assembly, proof).faults()).isEmpty();
    }

    @Property(tries = 100, seed = "4")
    void whatComesOutPenetratesNothing(@ForAll long seed) {
        Assembly assembly = RandomModels.of(seed);
        Questions questions = Articula.analyze(assembly).questions();
        for (Escape escape : questions.escapes().all()) {
            for (Velocity way : escape.ways()) {
                assertThat(questions.attempt(escape.parts().get(0), way.twist()).allowed())
                        .isTrue();
                assertThat(leastOpening(assembly, part -> escape.parts().contains(part) ? way.twist() : Twist.ZERO)
                                > -NOISE)
                        .isEqualTo(escape.after().isEmpty());
            }
        }
    }

    @Property(tries = 100, seed = "5")
    void aLoadMovesPartsAsTheContactsAllowAndNoAllowedMotionDrawsWorkFromASeatedOne(@ForAll long seed) {
        Assembly assembly = RandomModels.of(seed);
        Questions questions = Articula.analyze(assembly).questions();
        Wrench load = Wrench.forceAt(new Vec3(3, -2, 5), new Vec3(1, 2, -4));
        Seating seating = questions.underLoads(Map.of("P1", load));
        assertThat(seating.undecided()).isEmpty();
        if (seating.seated()) {
            Proof proof = questions.proof();
            assertThat(load.power(proof.opening().get(1))).isLessThan(NOISE);
            assertThat(proof.motions())
                    .allSatisfy(motion -> assertThat(load.power(motion.get(1))).isCloseTo(0, within(NOISE)));
        } else {
            assertThat(load.power(seating.starts().get("P1").twist())).isPositive();
            assertThat(leastOpening(
                            assembly,
                            part -> seating.starts().containsKey(part)
                                    ? seating.starts().get(part).twist()
                                    : Twist.ZERO))
                    .isGreaterThan(-NOISE);
        }
    }

    @Property(tries = 25, seed = "6")
    void relaxingRemovesWhatItSaysAndKeepsTheMotion(@ForAll long seed) {
        Analysis before = Articula.analyze(RandomModels.of(seed));
        Relaxations found = before.questions().relaxations();
        Analysis after = Articula.analyze(found.relaxed());
        ToIntFunction<Analysis> total =
                analysis -> analysis.redundancy() + analysis.overConstraint().withinPairCount();
        assertThat(total.applyAsInt(after))
                .isEqualTo(found.left())
                .isEqualTo(total.applyAsInt(before)
                        - found.changes().stream().mapToInt(Relaxation::removes).sum());
        assertThat(Answers.of(after).partDof()).isEqualTo(Answers.of(before).partDof());
        assertThat(after.oneSidedDof()).isEqualTo(before.oneSidedDof());
    }
}
