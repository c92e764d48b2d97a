package org.articula.proof;

import static org.articula.fixture.SmallModels.face;
import static org.articula.fixture.SmallModels.gearTrain;
import static org.articula.fixture.SmallModels.grounded;
import static org.articula.fixture.SmallModels.model;
import static org.articula.fixture.SmallModels.upAt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.articula.Analysis;
import org.articula.Articula;
import org.articula.cone.Push;
import org.articula.diagnostics.InputException;
import org.articula.fixture.LargeModels;
import org.articula.geometry.Axis;
import org.articula.geometry.Twist;
import org.articula.geometry.Vec3;
import org.articula.geometry.Wrench;
import org.articula.model.Assembly;
import org.articula.model.Contact;
import org.articula.model.Features;
import org.articula.model.Joint;
import org.articula.model.PointContact;
import org.articula.result.Proof;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VerifierTest {
    /** A peg that can turn and lift, beside a lid that its loop through a strut holds down. */
    private static final Assembly ASSEMBLY = grounded("Base", "Peg", "Lid", "Strut")
            .addAll(Features.pegInBlindHole("Base", "Peg", upAt(40, 0), 4, 10))
            .add(face("Base", "Lid", Vec3.ZERO, Vec3.Z))
            .add(face("Lid", "Strut", new Vec3(0, 0, 5), Vec3.Z))
            .add(Joint.fixed("Base", "Strut", new Vec3(0, 0, 9)))
            .build();

    private static final Proof PROOF = Articula.analyze(ASSEMBLY).questions().proof();

    private static String verdictOn(
            int oneSidedDof, List<List<Twist>> motions, List<Twist> opening, List<Proof.Force> forces) {
        return Articula.verify(ASSEMBLY, new Proof(PROOF.ground(), oneSidedDof, motions, opening, forces))
                .sentence();
    }

    private static String withMotions(List<List<Twist>> motions) {
        return verdictOn(1, motions, PROOF.opening(), PROOF.forces());
    }

    private static String withForces(Stream<Proof.Force> forces) {
        return verdictOn(1, PROOF.motions(), PROOF.opening(), forces.toList());
    }

    private static List<Twist> ofPeg(Twist twist) {
        return List.of(Twist.ZERO, twist, Twist.ZERO, Twist.ZERO);
    }

    @Test
    void theTrueProofHolds() {
        assertThat(PROOF.mobility()).isEqualTo(4);
        assertThat(PROOF.oneSidedDof()).isOne();
        assertThat(withMotions(PROOF.motions())).isEqualTo("The proof holds.");
    }

    @Test
    void tamperedMotionsAreRejected() {
        List<List<Twist>> three = PROOF.motions().subList(0, 3);
        Function<List<Twist>, String> asFourth = motion ->
                withMotions(Stream.concat(three.stream(), Stream.of(motion)).toList());
        assertThat(withMotions(three)).contains("mobility of 4, not 3");
        assertThat(asFourth.apply(three.get(0))).contains("not independent");
        assertThat(asFourth.apply(ofPeg(Twist.rotation(upAt(40.1, 0)))))
                .contains("does not keep Peg and Base together");
        assertThat(asFourth.apply(ofPeg(Twist.translation(new Vec3(Double.NaN, 0, 0)))))
                .startsWith("The proof fails");
        assertThat(asFourth.apply(List.of())).contains("one twist for each part");
    }

    @Test
    void aTamperedOpeningOrCountIsRejected() {
        assertThat(verdictOn(1, PROOF.motions(), ofPeg(Twist.translation(Vec3.Z.negated())), PROOF.forces()))
                .contains("not allowed between Peg and Base");
        assertThat(verdictOn(1, PROOF.motions(), ofPeg(Twist.ZERO), PROOF.forces()))
                .contains("neither opened nor held closed");
        assertThat(verdictOn(0, PROOF.motions(), PROOF.opening(), PROOF.forces()))
                .contains("one-sided freedom of 1, not 0");
    }

    @Test
    void tamperedForcesAreRejected() {
        List<Proof.Force> forces = PROOF.forces();
        assertThat(withForces(forces.stream().filter(force -> force.source() != 2)))
                .contains("do not balance");
        assertThat(withForces(forces.stream().filter(force -> force.source() == 0)))
                .contains("neither opened nor held closed");
        assertThat(withForces(forces.stream()
                        .map(force -> new Proof.Force(
                                force.source(), force.point(), force.wrench().times(-1)))))
                .contains("cannot exert");
        assertThat(withForces(forces.stream().map(force -> new Proof.Force(99, force.point(), force.wrench()))))
                .contains("cannot exert");
    }

    @Test
    void aLightPushCannotHideAmongHeavyForcesToHoldAnOpenContactShut() {
        Stream<Proof.Force> light = Push.of((Contact) ASSEMBLY.constraints().get(1)).stream()
                .map(push -> new Proof.Force(
                        1,
                        push.point(),
                        Wrench.forceAt(push.point(), push.normal().times(1e-9))));
        assertThat(verdictOn(
                        0,
                        PROOF.motions(),
                        ofPeg(Twist.ZERO),
                        Stream.concat(PROOF.forces().stream(), light).toList()))
                .startsWith("The proof fails");
    }

    @Test
    void aProofOfAnotherAssemblyIsRejected() {
        assertThat(Articula.verify(
                                model("door-hinges-1mm-off").assembly(),
                                model("door-hinges-aligned").questions().proof())
                        .holds())
                .isFalse();
        assertThat(Articula.verify(ASSEMBLY.withGround(List.of("Lid")), PROOF).holds())
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "crate-open",
                "lead-screw",
                "tongs",
                "lid-and-loose-block",
                "random-009-rounded",
                "random-010-far",
                "door-hinges-1mm-off"
            })
    void proofsOfTheModelsHold(String name) {
        Analysis analysis = model(name);
        assertThat(Articula.verify(analysis.assembly(), analysis.questions().proof())
                        .faults())
                .isEmpty();
    }

    @Test
    void gearsCarryTheForceBetweenTwoStops() {
        Assembly train = gearTrain(0.5)
                .add(new PointContact("Frame", "A", new Axis(new Vec3(0, 9, 0), Vec3.X)))
                .add(new PointContact("Frame", "B", new Axis(new Vec3(30, 9, 0), Vec3.X)))
                .build();
        Proof proof = Articula.analyze(train).questions().proof();
        assertThat(proof.forces()).extracting(Proof.Force::source).contains(2, 3, 4);
        assertThat(Articula.verify(train, proof).faults()).isEmpty();
    }

    @Test
    void aHugeAssemblyIsRefused() {
        assertThatThrownBy(() ->
                        Articula.analyze(LargeModels.chain(402)).questions().proof())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("limited to 400");
    }
}
