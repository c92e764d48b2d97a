package org.articula.infer;

import static org.articula.infer.Rig.at;
import static org.articula.infer.Rig.bar;
import static org.articula.infer.Rig.base;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.articula.Analysis;
import org.articula.step.Profile;
import org.articula.step.StepSolid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GuideRuleTest {
    /** A channel along z, and a block 20 long in it. */
    private static Rig channel(double length, double play, double blockAt, StepSolid... more) {
        Profile section = Profile.polygon(-20, -10, 20, -10, 20, 15, 10, 15, 10, 0, -10, 0, -10, 15, -20, 15);
        List<StepSolid> bodies = new ArrayList<>(List.of(more));
        bodies.add(StepSolid.extrusion(section, 0, length));
        return new Rig()
                .add("Channel", bodies.toArray(StepSolid[]::new))
                .add("Block", StepSolid.box(-10 + play, play, blockAt, 10 - play, 12, blockAt + 20));
    }

    @Test
    void aBlockWithPlayInALongChannelSlides() {
        Rig rig = channel(100, 0.2, 30);
        assertThat(rig.joints()).containsExactly("prismatic");
        assertThat(rig.assumed("guide").get(0).evidence().get("travel")).isCloseTo(80, within(1e-6));
    }

    @Test
    void oneThatFillsItsChannelOrIsLostInItDoesNot() {
        assertThat(channel(22, 0.2, 1).joints()).isEmpty();
        assertThat(channel(100, 3, 30).joints()).isEmpty();
    }

    @Test
    void aSliderMayStandAtItsStopIfItHasItsLengthToRun() {
        StepSolid end = StepSolid.box(-20, -10, -5, 20, 15, 0);
        assertThat(channel(100, 0, 0, end).joints()).containsExactly("prismatic");
        assertThat(channel(30, 0, 0, end).joints()).isEmpty();
    }

    private static Rig rods(double carriageAt) {
        return new Rig()
                .add("Base", base(4, 0, 40))
                .add("Left", StepSolid.cylinder(4, -10, 100))
                .add("Right", at(40, 0, StepSolid.cylinder(4, -10, 100)))
                .add("Carriage", bar(carriageAt, 4.1, 0, 40));
    }

    @Test
    void aCarriageRunsOnTwoRodsButAnEndBlockDoesNot() {
        assertThat(rods(40).joints()).containsExactly("prismatic");
        assertThat(rods(95).joints()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"110, 1", "40, 0"})
    void aBallWithPlayIsAJointInASocketButNotInADimple(double wrap, int joints) {
        Profile.Pen pen = Profile.from(0, -10.2).arcAbout(0, 0, wrap);
        double rim = -10.2 * Math.cos(Math.toRadians(wrap));
        Rig rig = new Rig()
                .add(
                        "Socket",
                        StepSolid.revolution(pen.lineTo(20, rim)
                                .lineTo(20, -20)
                                .lineTo(0, -20)
                                .close()))
                .add("Ball", StepSolid.ball(10));
        assertThat(rig.joints()).hasSize(joints).allMatch("spherical"::equals);
    }

    @ParameterizedTest
    @CsvSource({"0.2, 1", "3, 3"})
    void aSliderWithPlayBetweenTwoWallsIsGuidedByThem(double play, int mobility) {
        Profile frame = Profile.rectangle(-30, -30, 150, 30);
        Analysis analysis = new Rig()
                .add(
                        "Frame",
                        StepSolid.extrusion(
                                frame,
                                -10,
                                0,
                                Profile.circle(0, 0, 3),
                                Profile.rectangle(40, -10 - play, 140, 10 + play)))
                .add("Crank", Rig.link(0, 0, 25, 0, 2))
                .add("Rod", Rig.link(25, 0, 90, 0, 8))
                .add(
                        "Slider",
                        StepSolid.extrusion(Profile.rectangle(75, -10, 105, 10), -10, 7, Profile.circle(90, 0, 3)))
                .analysis();
        assertThat(analysis.finiteMobility()).isEqualTo(mobility);
    }

    @ParameterizedTest
    @CsvSource({"0.3, 1", "3, 0"})
    void aConeWithPlayTurnsInItsSeat(double lift, int joints) {
        Rig rig = new Rig()
                .add("Seat", StepSolid.revolution(Profile.polygon(0, -10, 20, -10, 20, 8, 8, 8, 0, 0)))
                .add("Plug", StepSolid.revolution(Profile.polygon(0, lift, 12, 12 + lift, 0, 12 + lift)));
        assertThat(rig.joints()).hasSize(joints).allMatch("revolute 0,0"::equals);
    }
}
