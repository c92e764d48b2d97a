package org.articula.infer;

import static org.articula.infer.Rig.at;
import static org.articula.infer.Rig.bar;
import static org.articula.infer.Rig.base;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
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
}
