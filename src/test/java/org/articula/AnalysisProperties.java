package org.articula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.DoubleRange;
import org.articula.cone.Push;
import org.articula.diagnostics.Progress;
import org.articula.fixture.Answers;
import org.articula.fixture.PlainMethod;
import org.articula.fixture.RandomModels;
import org.articula.geometry.Axis;
import org.articula.geometry.Pose;
import org.articula.geometry.Quaternion;
import org.articula.geometry.Surface;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Twist;
import org.articula.geometry.Vec3;
import org.articula.mobility.Lift;
import org.articula.mobility.Linkage;
import org.articula.mobility.Mobility;
import org.articula.model.Assembly;
import org.articula.model.Constraint;
import org.articula.model.Contact;
import org.articula.model.Joint;
import org.articula.model.JointType;
import org.articula.model.Part;
import org.articula.model.Patch;
import org.articula.model.PointContact;
import org.articula.model.Region;
import org.articula.result.Pair;

@PropertyDefaults(tries = 150, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class AnalysisProperties {
    private static Pose farAway(long seed) {
        SplittableRandom random = new SplittableRandom(~seed);
        Supplier<Vec3> vector =
                () -> new Vec3(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1));
        return new Pose(vector.get().times(1e5), Quaternion.about(vector.get(), random.nextDouble(3)));
    }

    @Property(seed = "1")
    void movingChangesNoAnswer(@ForAll long seed) {
        Assembly model = RandomModels.of(seed);
        assertThat(Answers.of(RandomModels.reframed(model, farAway(seed)::times, 1)))
                .isEqualTo(Answers.of(model));
    }

    @Property(seed = "2")
    void roundingAsFilesDoChangesNoAnswer(@ForAll long seed) {
        Assembly model = RandomModels.of(seed);
        Assembly printed = RandomModels.reframed(
                model, frame -> RandomModels.rounded(farAway(seed).times(frame)), 1);
        assertThat(Answers.of(printed)).isEqualTo(Answers.of(model));
    }

    @Property(seed = "3")
    void scalingChangesNoAnswer(@ForAll long seed, @ForAll @DoubleRange(min = -3, max = 4) double exponent) {
        Assembly model = RandomModels.of(seed);
        double scale = Math.pow(10, exponent);
        Assembly scaled =
                RandomModels.reframed(model, frame -> new Pose(frame.position().times(scale), frame.rotation()), scale);
        // Shrunk far enough, any feature drowns in a fixed tolerance, so that shrinks with it.
        assertThat(Answers.of(scaled.toBuilder()
                        .tolerance(Tolerance.DEFAULT.scaled(Math.min(1, scale)))
                        .build()))
                .isEqualTo(Answers.of(model));
    }

    @Property(seed = "4")
    void reorderingChangesNoAnswer(@ForAll long seed) {
        Assembly model = RandomModels.of(seed);
        List<Part> parts = new ArrayList<>(model.parts());
        List<Constraint> constraints = new ArrayList<>(model.constraints());
        Collections.shuffle(parts, new Random(seed));
        Collections.shuffle(constraints, new Random(seed));
        Assembly.Builder shuffled = Assembly.builder().ground(model.ground()).addAll(constraints);
        parts.forEach(shuffled::add);
        assertThat(Answers.of(shuffled.build())).isEqualTo(Answers.of(model));
    }

    @Property(seed = "5")
    void swappingSidesChangesNoAnswer(@ForAll long seed) {
        Assembly model = RandomModels.of(seed);
        Assembly swapped = RandomModels.replacing(model, contact -> {
            if (contact instanceof Patch patch
                    && patch.surface() instanceof Surface.Plane plane
                    && patch.region() instanceof Region.Rectangle box) {
                Pose flipped = plane.frame().times(Pose.turn(new Axis(Vec3.ZERO, Vec3.X), Math.PI));
                return List.of(new Patch(
                        patch.second(),
                        patch.first(),
                        new Surface.Plane(flipped),
                        new Region.Rectangle(box.uFrom(), box.uTo(), -box.vTo(), -box.vFrom())));
            }
            return Push.of((Contact) contact).stream()
                    .map(push -> new PointContact(
                            contact.second(),
                            contact.first(),
                            new Axis(push.point(), push.normal().negated())))
                    .toList();
        });
        // A curved patch has sides of its own, so it was swapped as points, which match it only to first order.
        assertThat(Answers.toFirstOrder(swapped)).isEqualTo(Answers.toFirstOrder(model));
    }

    @Property(seed = "6")
    void splittingAPatchChangesNoAnswer(@ForAll long seed) {
        Assembly model = RandomModels.of(seed);
        Assembly split = RandomModels.replacing(model, contact -> {
            if (!(contact instanceof Patch patch && patch.region() instanceof Region.Rectangle box)) {
                return List.of(contact);
            }
            double u = (box.uFrom() + box.uTo()) / 2;
            double v = (box.vFrom() + box.vTo()) / 2;
            return Stream.of(
                            new Region.Rectangle(box.uFrom(), u, box.vFrom(), box.vTo()),
                            new Region.Rectangle(u, box.uTo(), box.vFrom(), v),
                            new Region.Rectangle(u, box.uTo(), v, box.vTo()))
                    .map(piece -> new Patch(patch.first(), patch.second(), patch.surface(), piece))
                    .toList();
        });
        assertThat(Answers.of(split)).isEqualTo(Answers.of(model));
    }

    @Property(seed = "7")
    void anotherContactNeverAddsFreedom(@ForAll long seed) {
        Assembly model = RandomModels.of(seed);
        SplittableRandom random = new SplittableRandom(~seed);
        int part = random.nextInt(1, model.parts().size());
        Answers before = Answers.of(model);
        Answers after = Answers.of(model.toBuilder()
                .add(RandomModels.contact("P" + part, "P" + random.nextInt(part), random))
                .build());
        assertThat(after.mobility()).isLessThanOrEqualTo(before.mobility());
        assertThat(after.mobility() + after.oneSidedDof())
                .isLessThanOrEqualTo(before.mobility() + before.oneSidedDof());
        after.partDof()
                .forEach((name, dof) ->
                        assertThat(dof).isLessThanOrEqualTo(before.partDof().get(name)));
    }

    @Property(seed = "8", tries = 60)
    void reportedMotionsNeverPenetrate(@ForAll long seed) {
        Assembly model = RandomModels.of(seed);
        Analysis analysis = Articula.analyze(model);
        BitSet ground = new BitSet();
        ground.set(0);
        List<Twist> opening =
                Lift.of(new Mobility(Linkage.of(model, Progress.NONE), ground)).opening();
        for (Pair pair : analysis.pairs()) {
            List<Twist> sliding = new ArrayList<>(pair.freedom().twists());
            sliding.addAll(analysis.motionBetween(pair.first(), pair.second()).twists());
            for (Constraint contact : pair.constraints()) {
                Twist lifting =
                        opening.get(model.indexOf(contact.second())).minus(opening.get(model.indexOf(contact.first())));
                for (Axis push : denselySampled(contact)) {
                    sliding.forEach(
                            twist -> assertThat(twist.velocityAt(push.origin()).dot(push.direction()))
                                    .isCloseTo(0, within(1e-7)));
                    Vec3 velocity = lifting.velocityAt(push.origin());
                    // Between samples a circle lies outside its polygon by 0.2% of the radius.
                    assertThat(velocity.dot(push.direction())).isGreaterThan(-0.0022 * velocity.length() - 1e-9);
                }
            }
        }
    }

    private static List<Axis> denselySampled(Constraint contact) {
        if (!(contact instanceof Patch patch && patch.region() instanceof Region.Rectangle box)) {
            return List.of(((PointContact) contact).normal());
        }
        List<Axis> pushes = new ArrayList<>();
        for (int i = 0; i <= 101; i++) {
            for (int j = 0; j <= 7; j++) {
                double u = box.uFrom() + (box.uTo() - box.uFrom()) * i / 101;
                double v = box.vFrom() + (box.vTo() - box.vFrom()) * j / 7;
                pushes.add(new Axis(patch.surface().point(u, v), patch.normal(u, v)));
            }
        }
        return pushes;
    }

    @Property(seed = "9", maxDiscardRatio = 1)
    void theReducedMethodEqualsThePlainOne(@ForAll long seed) {
        Assembly model = RandomModels.of(seed);
        Assume.that(PlainMethod.jacobian(model).length < 200);
        Optional<PlainMethod.Answer> plain = PlainMethod.solve(model);
        Assume.that(plain.isPresent());
        Analysis analysis = Articula.analyze(model);
        assertThat(new PlainMethod.Answer(analysis.mobility(), analysis.oneSidedDof()))
                .isEqualTo(plain.get());
    }

    @Property(seed = "10")
    void aWhatIfEqualsAFreshAnalysisOfTheChangedModel(@ForAll long seed) {
        Assembly model = RandomModels.of(seed);
        SplittableRandom random = new SplittableRandom(~seed);
        String part = "P" + random.nextInt(1, model.parts().size());
        Constraint contact =
                model.constraints().get(random.nextInt(model.constraints().size()));
        Vec3 point = new Vec3(20, 0, -20);
        WhatIf base = Articula.analyze(model).whatIf();
        Map<WhatIf, Assembly.Builder> changes = Map.of(
                base.ground(part), model.toBuilder().ground("P0", part),
                base.ground(part).free("P0"), model.toBuilder().ground(part),
                base.remove(part), model.toBuilder().removePart(part),
                base.remove(contact).ground(part),
                        model.toBuilder().removeConstraints(contact::equals).ground("P0", part),
                base.lock(contact.first(), contact.second()),
                        model.toBuilder().add(Joint.fixed(contact.first(), contact.second(), point)),
                base.hold(part, point),
                        model.toBuilder().add(Joint.of(JointType.SPHERICAL, "P0", part, new Axis(point, Vec3.X))));
        changes.forEach((question, changed) -> assertThat(question.mobility())
                .isEqualTo(Articula.analyze(changed.build()).mobility()));
        changes.forEach((question, changed) ->
                assertThat(Answers.of(question.analysis())).isEqualTo(Answers.of(changed.build())));
    }
}
