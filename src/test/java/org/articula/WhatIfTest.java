package org.articula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.articula.diagnostics.InputException;
import org.articula.fixture.LargeModels;
import org.articula.geometry.Axis;
import org.articula.geometry.Vec3;
import org.articula.model.Assembly;
import org.articula.model.Coupling;
import org.articula.model.Joint;
import org.articula.model.JointType;
import org.articula.model.Patch;
import org.articula.result.Freedom;
import org.junit.jupiter.api.Test;

class WhatIfTest {
    private static final Analysis FOUR_BAR = Articula.analyze(Path.of("testdata/models/four-bar.json"));

    @Test
    void theFourBarWithNoOneAndTwoLinksGrounded() {
        assertThat(FOUR_BAR.whatIf().free("Ground").mobility()).isEqualTo(7);
        assertThat(FOUR_BAR.whatIf().mobility()).isEqualTo(1);
        assertThat(FOUR_BAR.whatIf().ground("Crank").mobility()).isZero();
        assertThat(FOUR_BAR.whatIf().ground("Crank").analysis().mobility()).isZero();
    }

    @Test
    void aQuestionLeavesTheOneBeforeItUnchanged() {
        WhatIf opened = FOUR_BAR.whatIf().separate("Rocker", "Ground");
        assertThat(opened.lock(opened.analysis().jointBetween("Crank", "Ground"))
                        .mobility())
                .isEqualTo(2);
        assertThat(opened.mobility()).isEqualTo(3);
        assertThat(FOUR_BAR.mobility()).isEqualTo(1);
    }

    @Test
    void theCouplerTurnsAboutItsInstantCentre() {
        Assembly skewed = Assembly.builder()
                .parts("Frame", "Crank", "Coupler", "Rocker")
                .ground("Frame")
                .add(Joint.revolute("Frame", "Crank", new Axis(Vec3.ZERO, Vec3.Z)))
                .add(Joint.revolute("Crank", "Coupler", new Axis(new Vec3(10, 10, 0), Vec3.Z)))
                .add(Joint.revolute("Coupler", "Rocker", new Axis(new Vec3(40, 30, 0), Vec3.Z)))
                .add(Joint.revolute("Rocker", "Frame", new Axis(new Vec3(40, 0, 0), Vec3.Z)))
                .build();
        Freedom coupler = Articula.analyze(skewed).motionOf("Coupler");
        assertThat(coupler.type()).isEqualTo(JointType.REVOLUTE);
        assertThat(coupler.line().orElseThrow().distanceTo(new Vec3(40, 40, 0))).isLessThan(1e-9);
    }

    @Test
    void aBlockHeldAtOnePointOfItsTableOnlyTurns() {
        Assembly table = Assembly.builder()
                .parts("Table", "Block")
                .add(Patch.disc("Table", "Block", new Axis(Vec3.ZERO, Vec3.Z), 10))
                .build();
        Freedom left = Articula.analyze(table)
                .whatIf()
                .hold("Block", new Vec3(3, 4, 5))
                .analysis()
                .motionOf("Block");
        assertThat(left.type()).isEqualTo(JointType.REVOLUTE);
        assertThat(left.line().orElseThrow().distanceTo(new Vec3(3, 4, 0))).isLessThan(1e-9);
    }

    @Test
    void aSlowGearTrainStillMovesItsLastWheel() {
        Assembly.Builder train = Assembly.builder().parts("Frame").ground("Frame");
        for (int i = 0; i < 6; i++) {
            Axis axis = new Axis(new Vec3(30.0 * i, 0, 0), Vec3.Z);
            train.parts("G" + i).add(Joint.revolute("Frame", "G" + i, axis));
            if (i > 0) {
                train.add(new Coupling(
                        Coupling.Type.GEAR,
                        "G" + (i - 1),
                        "G" + i,
                        "Frame",
                        new Axis(axis.origin().minus(Vec3.X.times(30)), Vec3.Z),
                        axis,
                        -0.1));
            }
        }
        Analysis analysis = Articula.analyze(train.build());
        assertThat(analysis.mobility()).isEqualTo(1);
        assertThat(analysis.redundancy()).isZero();
        assertThat(analysis.dofOf("G5")).isEqualTo(1);
        assertThat(analysis.whatIf().ground("G2").mobility()).isZero();
    }

    @Test
    void manyThreadsGetTheSameAnswers() {
        Analysis tongs = Articula.analyze(LargeModels.tongs(20, false));
        WhatIf shared = tongs.whatIf().remove("R9");
        // Without its partner the last bar swings by itself, which adds a freedom; a second grounded bar takes one.
        assertThat(IntStream.range(0, 64)
                        .parallel()
                        .map(i -> shared.ground("L" + (1 + i % 8)).mobility()))
                .containsOnly(1);
        assertThat(IntStream.range(0, 64).parallel().map(i -> shared.dofOf("L9")))
                .containsOnly(2);
    }

    @Test
    void aMistypedPartGetsASuggestion() {
        assertThatThrownBy(() -> FOUR_BAR.whatIf().ground("Crnak"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("did you mean \"Crank\"");
    }
}
