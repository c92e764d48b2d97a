package org.articula.redundancy;

import static org.articula.fixture.SmallModels.face;
import static org.articula.fixture.SmallModels.grounded;
import static org.articula.fixture.SmallModels.mechanism;
import static org.articula.fixture.SmallModels.model;
import static org.articula.fixture.SmallModels.upAt;
import static org.assertj.core.api.Assertions.assertThat;

import org.articula.Analysis;
import org.articula.Articula;
import org.articula.fixture.Answers;
import org.articula.geometry.Axis;
import org.articula.geometry.Vec3;
import org.articula.model.Assembly;
import org.articula.model.Mate;
import org.articula.result.OverConstraint;
import org.articula.result.Relaxation;
import org.articula.result.Relaxations;
import org.junit.jupiter.api.Test;

class RelaxerTest {
    @Test
    void oneChangeFreesEachFourBar() {
        Analysis analysis = model("two-four-bars");
        Relaxations found = analysis.questions().relaxations();
        assertThat(found.changes()).extracting(Relaxation::removes).containsExactly(3, 3);
        assertThat(found.sentence())
                .isEqualTo("2 changes would remove 6 of 6 redundant constraints and leave the motion as it is.");
        Analysis again = Articula.analyze(found.relaxed());
        assertThat(again.redundancy()).isZero();
        assertThat(Answers.of(again).partDof()).isEqualTo(Answers.of(analysis).partDof());
    }

    @Test
    void aSecondShortPinGoesInASlotThatPointsAtTheFirst() {
        Axis other = upAt(30, 40);
        Assembly plate = grounded("Base", "Plate")
                .add(face("Base", "Plate", Vec3.ZERO, Vec3.Z))
                .add(new Mate(Mate.Type.POINT_ON_LINE, "Plate", "Base", upAt(0, 0), upAt(0, 0), 0))
                .add(new Mate(Mate.Type.POINT_ON_LINE, "Plate", "Base", other, other, 0))
                .build();
        Relaxations found = Articula.analyze(plate).questions().relaxations();
        assertThat(found.changes())
                .singleElement()
                .satisfies(change -> assertThat(change.becomes()).startsWith("one point that is held only along"));
        assertThat(Articula.analyze(found.relaxed()).overConstraint().verdict())
                .isEqualTo(OverConstraint.Verdict.EXACT);
    }

    @Test
    void aStoolLosesALeg() {
        assertThat(mechanism("four_legged_stool").questions().relaxations().changes())
                .singleElement()
                .satisfies(change -> assertThat(change.sentence()).contains("take away the point of contact"));
    }

    @Test
    void aCubeInACornerBecomesANest() {
        Relaxations found = mechanism("cube_in_corner").questions().relaxations();
        assertThat(found.changes()).extracting(Relaxation::removes).containsExactly(2, 1);
        assertThat(Articula.analyze(found.relaxed()).oneSidedDof()).isEqualTo(6);
    }

    @Test
    void aRedundancyThatExistsOnlyAtThisPoseStays() {
        Analysis analysis = model("stretched-four-bar");
        Relaxations found = analysis.questions().relaxations();
        assertThat(found.left()).isPositive();
        assertThat(Articula.analyze(found.relaxed()).finiteMobility()).isEqualTo(analysis.finiteMobility());
    }
}
