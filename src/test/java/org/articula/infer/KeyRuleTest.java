package org.articula.infer;

import static org.articula.infer.Rig.bar;
import static org.articula.infer.Rig.base;
import static org.assertj.core.api.Assertions.assertThat;

import org.articula.step.Profile;
import org.articula.step.StepSolid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyRuleTest {
    private static Profile flatted(double radius, double flat) {
        double y = Math.sqrt(radius * radius - flat * flat);
        return Profile.from(flat, y)
                .arcAbout(0, 0, 360 - 2 * Math.toDegrees(Math.atan2(y, flat)))
                .close();
    }

    private static Rig leverOn(Profile shaft, Profile hole) {
        return new Rig()
                .add("Base", base(1), StepSolid.extrusion(shaft, 0, 6))
                .add("Lever", StepSolid.extrusion(Profile.rectangle(-10, -8, 70, 8), 0, 5, hole));
    }

    @Test
    void aFlatOnBothSidesOfAFitIsAKey() {
        assertThat(leverOn(flatted(4, 3), flatted(4.1, 3.1)).joints()).isEmpty();
        assertThat(leverOn(flatted(4, 3), Profile.circle(0, 0, 4.1)).joints()).containsExactly("revolute 0,0");
    }

    @Test
    void aLeverAtItsStopIsStillAHinge() {
        Rig rig = new Rig()
                .add("Base", base(1), StepSolid.cylinder(4, 0, 6), StepSolid.box(50, 8, 0, 60, 18, 5))
                .add("Lever", bar(0, 4, 0));
        assertThat(rig.joints()).containsExactly("revolute 0,0");
        assertThat(rig.assumed("stop")).hasSize(1);
        assertThat(rig.off("stop").joints()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0.2, 0", "2, 0", "12, 1"})
    void aPartWithOneScrewIsFixedWhereItsPocketLeavesNoSwing(double gap, int joints) {
        Rig rig = new Rig()
                .add(
                        "Base",
                        base(3, 0),
                        StepSolid.box(40, 8 + gap, 0, 90, 30, 9),
                        StepSolid.box(40, -30, 0, 90, -8 - gap, 9))
                .add("Part", bar(2, 3, 0));
        assertThat(rig.joints()).hasSize(joints);
    }

    @ParameterizedTest
    @CsvSource({"Servo, 14, 1", "Block, 14, 0", "Block, 6, 1"})
    void whatIsKeyedToTheOutputOfAMotorTurnsWithIt(String name, double shaft, int joints) {
        // A short shaft is a small body of its own, which tells of a motor without any name.
        Rig rig = new Rig()
                .add(name, StepSolid.box(-6, -6, -12, 12, 6, 0), StepSolid.extrusion(flatted(3, 2), 0, shaft))
                .add("Horn", StepSolid.extrusion(Profile.rectangle(-10, -8, 40, 8), 1, 5, flatted(3, 2)));
        assertThat(rig.joints()).hasSize(joints);
    }
}
