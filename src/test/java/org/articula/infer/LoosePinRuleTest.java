package org.articula.infer;

import static org.articula.infer.Rig.at;
import static org.articula.infer.Rig.bar;
import static org.articula.infer.Rig.base;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.articula.Analysis;
import org.articula.model.JointType;
import org.articula.model.Part;
import org.articula.result.Link;
import org.articula.result.LinkJoint;
import org.articula.step.Profile;
import org.articula.step.StepSolid;
import org.junit.jupiter.api.Test;

class LoosePinRuleTest {
    @Test
    void pinBushAndSpacerLeaveOneJoint() {
        Rig rig = new Rig()
                .add("Base", base(3, 0))
                .add("Spacer", StepSolid.tube(3.1, 6, 0, 4))
                .add("Arm", bar(4, 5, 0))
                .add("Bush", StepSolid.tube(3.05, 5, 4, 9))
                .add("Pin", StepSolid.cylinder(3, -10, 10));
        Analysis analysis = rig.analysis();
        assertThat(analysis.links())
                .extracting(Link::parts)
                .containsExactlyInAnyOrder(List.of("Base", "Spacer", "Pin"), List.of("Arm", "Bush"));
        assertThat(analysis.joints())
                .singleElement()
                .matches(joint -> joint.type() == JointType.REVOLUTE && !joint.idle());
        assertThat(rig.roleOf("Bush")).isEqualTo(Part.Role.BEARING);
        assertThat(rig.off("loose-pin").analysis().mobility()).isEqualTo(4);
    }

    @Test
    void aPlugIsIdleButAShaftThatComesOutIsNot() {
        Rig plugged = new Rig()
                .fourBar()
                .add(
                        "Block",
                        at(
                                50,
                                0,
                                StepSolid.extrusion(
                                        Profile.rectangle(-15, -15, 15, 15), 0, 10, Profile.circle(0, 0, 4))));
        assertThat(plugged.add("Plug", at(50, 0, StepSolid.cylinder(4, 1, 10))).joints())
                .hasSize(4);
        Rig shaft = new Rig()
                .add("Base", base(4, 0))
                .add("Foot", StepSolid.box(100, -30, -20, 130, 30, -10))
                .add("Shaft", collaredShaft());
        assertThat(shaft.joints()).containsExactly("revolute 0,0");
    }

    private static StepSolid collaredShaft() {
        return StepSolid.revolution(Profile.polygon(0, -30, 4, -30, 4, 0, 6, 0, 6, 3, 0, 3));
    }

    @Test
    void twoWheelsOnOneAxleAreOneRotor() {
        Analysis analysis = new Rig()
                .add("Base", base(4.1, 0))
                .add("Axle", StepSolid.cylinder(4, -17, 7))
                .add("Left", StepSolid.tube(4, 25, 1, 7))
                .add("Right", StepSolid.tube(4, 25, -17, -11))
                .analysis();
        assertThat(analysis.links())
                .extracting(Link::parts)
                .containsExactly(List.of("Base"), List.of("Axle", "Left", "Right"));
        assertThat(analysis.joints()).extracting(LinkJoint::type).containsExactly(JointType.REVOLUTE);
    }

    private static Rig bearing(int balls, double ballRadius) {
        Profile inner =
                Profile.from(10, -4).lineTo(14, -4).lineTo(14, 4).lineTo(10, 4).close();
        Rig rig = new Rig().add("Outer", StepSolid.tube(20, 25, -4, 4)).add("Inner", StepSolid.revolution(inner));
        for (int i = 0; i < balls; i++) {
            double angle = 2 * Math.PI * i / balls;
            rig.add("Ball" + i, at(17 * Math.cos(angle), 17 * Math.sin(angle), StepSolid.ball(ballRadius)));
        }
        return rig;
    }

    @Test
    void aBallBearingIsOneHinge() {
        Rig rig = bearing(7, 2.9);
        assertThat(rig.joints()).containsExactly("revolute 0,0");
        assertThat(rig.roleOf("Ball3")).isEqualTo(Part.Role.BEARING);
        assertThat(rig.assumed("rolling-bearing").get(0).evidence()).containsEntry("elements", 7.0);
    }

    @Test
    void ballsThatAreTooFewOrTooSmallAreNoBearing() {
        assertThat(bearing(2, 2.9).assumed("rolling-bearing")).isEmpty();
        assertThat(bearing(7, 2).assumed("rolling-bearing")).isEmpty();
    }

    @Test
    void aRollerBearingLeavesOneJointBetweenItsShaftAndItsHousing() {
        Rig rig = bearing(0, 0)
                .add(
                        "Housing",
                        StepSolid.extrusion(Profile.rectangle(-40, -40, 90, 40), -4, 4, Profile.circle(0, 0, 25)))
                .add("Crank", StepSolid.cylinder(10, -4, 8), StepSolid.box(-12, -12, 8, 80, 12, 14));
        for (int i = 0; i < 6; i++) {
            rig.add(
                    "Roller" + i,
                    at(17 * Math.cos(i * Math.PI / 3), 17 * Math.sin(i * Math.PI / 3), StepSolid.cylinder(3, -3, 3)));
        }
        Analysis analysis = rig.analysis();
        assertThat(analysis.joints()).extracting(LinkJoint::type).containsExactly(JointType.REVOLUTE);
        assertThat(analysis.links().get(0).parts()).containsExactly("Outer", "Housing");
    }
}
