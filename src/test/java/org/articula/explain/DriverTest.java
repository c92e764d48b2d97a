package org.articula.explain;

import static org.articula.fixture.SmallModels.face;
import static org.articula.fixture.SmallModels.gearTrain;
import static org.articula.fixture.SmallModels.grounded;
import static org.articula.fixture.SmallModels.model;
import static org.articula.fixture.SmallModels.upAt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.articula.Articula;
import org.articula.Questions;
import org.articula.diagnostics.InputException;
import org.articula.fixture.LargeModels;
import org.articula.geometry.Axis;
import org.articula.geometry.Twist;
import org.articula.geometry.Vec3;
import org.articula.model.Assembly;
import org.articula.model.Coupling;
import org.articula.model.Joint;
import org.articula.model.JointType;
import org.articula.model.Patch;
import org.articula.result.Attempt;
import org.articula.result.Follower;
import org.junit.jupiter.api.Test;

class DriverTest {
    private static final Twist EAST = Twist.translation(Vec3.X);
    private static final Patch WALL = face("Room", "Front", new Vec3(15, 0, 0), Vec3.X.negated());
    private static final Patch BETWEEN = face("Back", "Front", new Vec3(5, 0, 0), Vec3.X);

    /** Two blocks on a floor, one behind the other along x. */
    private static Assembly.Builder blocks() {
        return grounded("Room", "Back", "Front")
                .add(face("Room", "Back", new Vec3(0, 0, -5), Vec3.Z))
                .add(face("Room", "Front", new Vec3(10, 0, -5), Vec3.Z))
                .add(BETWEEN);
    }

    @Test
    void aBlockLeavesItsNeighbourOneWayAndPushesItTheOther() {
        Questions questions = Articula.analyze(blocks().build()).questions();
        assertThat(questions.attempt("Back", EAST.times(-3)).sentence())
                .isEqualTo("Back can slide along -x while all else stays still.");
        assertThat(questions.attempt("Back", EAST).sentence())
                .isEqualTo("Back can slide along +x, and moves Front as it does.");
    }

    @Test
    void aWallBehindTheNeighbourBlocksIt() {
        Attempt attempt =
                Articula.analyze(blocks().add(WALL).build()).questions().attempt("Back", EAST);
        assertThat(attempt.inTheWay()).containsExactly(BETWEEN);
        assertThat(attempt.sentence()).isEqualTo("Back cannot slide along +x: it is blocked by the face with Front.");
    }

    @Test
    void whatCanGiveWayIsNotBlamed() {
        Attempt attempt =
                Articula.analyze(blocks().build()).questions().attempt("Back", Twist.translation(new Vec3(1, 0, -1)));
        assertThat(attempt.sentence()).endsWith("blocked by the face with Room.");
    }

    @Test
    void aScrewAdvancesOnlyAtItsLead() {
        Questions questions = Articula.analyze(grounded("Nut", "Screw")
                        .add(Joint.helical("Nut", "Screw", upAt(7, 1), 2))
                        .build())
                .questions();
        assertThat(questions
                        .attempt("Screw", Twist.screw(upAt(7, 1), 1 / Math.PI))
                        .allowed())
                .isTrue();
        assertThat(questions.attempt("Screw", Twist.rotation(upAt(7, 1))).allowed())
                .isFalse();
    }

    @Test
    void theRockerOfAFourBarFollowsAtTheRatioOfTheArms() {
        assertThat(model("four-bar").questions().followers("Crank").followers())
                .extracting(Follower::sentence)
                .containsExactly(
                        "Coupler must slide along -x at ratio 10.",
                        "Rocker must turn about +z through (40, 0, 0) at ratio 0.33333.");
    }

    @Test
    void anotherLoopDoesNotFollow() {
        assertThat(model("two-four-bars").questions().followers("Crank2").followers())
                .extracting(Follower::part)
                .containsExactly("Coupler2", "Rocker2");
    }

    @Test
    void gearsAndARackMultiplyTheirRatios() {
        Axis line = new Axis(new Vec3(60, -8, 0), Vec3.X);
        Assembly train = gearTrain(0.5, 0.25)
                .parts("Rack")
                .add(Joint.of(JointType.PRISMATIC, "Frame", "Rack", line))
                .add(Coupling.rack("C", upAt(60, 0), "Rack", line, "Frame"))
                .build();
        Questions questions = Articula.analyze(train).questions();
        assertThat(questions.followers("A").followers())
                .extracting(Follower::sentence)
                .containsExactly(
                        "B must turn about -z through (30, 0, 0) at ratio 0.5.",
                        "C must turn about +z through (60, 0, 0) at ratio 0.125.",
                        "Rack must slide along +x at ratio 1.");
        assertThat(questions.attempt("Rack", EAST).pushed()).containsExactly("A", "B", "C");
    }

    @Test
    void theSlowEndOfALongTrainCanStillDriveIt() {
        Questions questions =
                Articula.analyze(gearTrain(0.1, 0.1, 0.1, 0.1).build()).questions();
        assertThat(questions.attempt("E", Twist.rotation(upAt(120, 0))).pushed())
                .containsExactly("A", "B", "C", "D");
        assertThat(questions.followers("A").followers().get(3).ratio()).isCloseTo(1e-4, within(1e-10));
    }

    @Test
    void aFollowerKeepsItsOwnFreedom() {
        assertThat(Articula.analyze(LargeModels.chain(3))
                        .questions()
                        .followers("P1")
                        .followers())
                .extracting(Follower::freedoms)
                .containsExactly(1);
    }

    @Test
    void badQuestionsSayWhy() {
        Questions questions = model("four-bar").questions();
        assertThatThrownBy(() -> questions.attempt("Crank", Twist.ZERO))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("not zero");
        assertThatThrownBy(() -> questions.attempt("Ground", EAST)).hasMessageContaining("it is grounded");
        assertThatThrownBy(() -> questions.attempt("Crnk", EAST)).hasMessageContaining("Crank");
        assertThatThrownBy(() -> questions.followers("Crank", EAST)).hasMessageContaining("cannot slide along +x");
        assertThatThrownBy(() -> Articula.analyze(blocks().build()).questions().followers("Back"))
                .hasMessageContaining("say which twist");
    }
}
