package org.articula.infer;

import static org.articula.infer.Rig.base;
import static org.articula.infer.Rig.holes;
import static org.assertj.core.api.Assertions.assertThat;

import org.articula.geometry.Vec3;
import org.articula.step.Profile;
import org.articula.step.StepSolid;
import org.junit.jupiter.api.Test;

class MotorRuleTest {
    /** A block with a flange on top, bolted to a base below and to an arm on the flange. */
    static Rig drive(double height) {
        Profile[] circle = {
            Profile.circle(8, 0, 1.5), Profile.circle(0, 8, 1.5), Profile.circle(-8, 0, 1.5), Profile.circle(0, -8, 1.5)
        };
        return new Rig()
                .add("Base", base(2, -18, 40))
                .add(
                        "Unit",
                        StepSolid.extrusion(Profile.rectangle(-22, -15, 45, 15), 0, height, holes(2, -18, 40)),
                        StepSolid.extrusion(Profile.circle(0, 0, 12), height, height + 3, circle))
                .add("Arm", StepSolid.extrusion(Profile.rectangle(-12, -12, 12, 90), height + 3, height + 6, circle));
    }

    @Test
    void aMotorDrawnAsOneSolidGetsACandidateAndNoJoint() {
        Rig rig = drive(40);
        assertThat(rig.joints()).isEmpty();
        assertThat(rig.assumed("motor")).singleElement().satisfies(motor -> {
            assertThat(motor.parts()).containsExactly("Unit");
            assertThat(motor.candidates().get(0).distanceTo(Vec3.ZERO)).isLessThan(1e-9);
        });
    }

    @Test
    void aPlateWithABossIsNoMotor() {
        assertThat(drive(4).assumed("motor")).isEmpty();
    }
}
