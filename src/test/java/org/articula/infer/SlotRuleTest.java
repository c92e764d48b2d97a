package org.articula.infer;

import static org.articula.infer.Rig.at;
import static org.articula.infer.Rig.base;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.articula.geometry.Pose;
import org.articula.geometry.Vec3;
import org.articula.model.JointType;
import org.articula.result.LinkJoint;
import org.articula.step.Profile;
import org.articula.step.StepSolid;
import org.junit.jupiter.api.Test;

class SlotRuleTest {
    /** A crank about the origin, with its pin of radius 3 at (40, 0). */
    private static Rig crank(Pose pose) {
        return new Rig(pose)
                .add(
                        "Crank",
                        Rig.link(0, 0, -20, 20, 1),
                        StepSolid.box(10, -4, 1, 44, 4, 6),
                        at(40, 0, StepSolid.cylinder(3, 6, 16)));
    }

    private static Rig slottedLever(double halfWidth, Pose pose) {
        return crank(pose)
                .add("Base", base(3, 0, 100))
                .add(
                        "Lever",
                        StepSolid.extrusion(
                                Profile.slot(20, 100, 0, 10),
                                9,
                                14,
                                Profile.circle(100, 0, 3),
                                Profile.slot(25, 80, 0, halfWidth)),
                        at(100, 0, StepSolid.tube(3, 6, 1, 9)));
    }

    @Test
    void aPinWithPlayDrivesASlottedLeverInAnyOrientation() {
        for (Pose pose : List.of(Pose.IDENTITY, Pose.frame(new Vec3(5, -7, 9), new Vec3(1, 2, 3).unit()))) {
            Rig rig = slottedLever(3.2, pose);
            assertThat(rig.joints()).containsExactly("pin-in-slot", "revolute 0,0", "revolute 100,0");
            assertThat(rig.analysis().mobility()).isEqualTo(1);
            assertThat(rig.assumed("slot").get(0).evidence().get("play")).isCloseTo(0.2, within(1e-6));
        }
    }

    @Test
    void notInAWindowThatIsTooWideOrWithTheRuleOff() {
        assertThat(slottedLever(5, Pose.IDENTITY).analysis().mobility()).isEqualTo(2);
        assertThat(slottedLever(3.2, Pose.IDENTITY).off("slot").analysis().mobility())
                .isEqualTo(2);
    }

    private static StepSolid rodAlongY(StepSolid solid) {
        return solid.moved(Pose.frame(new Vec3(40, 0, 40), Vec3.Y));
    }

    private static Rig yoke(double halfWidth) {
        return crank(Pose.IDENTITY)
                .add("Base", base(3, 0), rodAlongY(StepSolid.tube(4.1, 8, 60, 80)))
                .add(
                        "Yoke",
                        StepSolid.extrusion(Profile.slot(-30, 60, 0, 10), 9, 14, Profile.slot(-30, 60, 0, halfWidth)),
                        rodAlongY(StepSolid.cylinder(4, 10, 130)));
    }

    @Test
    void aYokeOnARoundRodSlidesOnlyIfThePinCanPushIt() {
        assertThat(yoke(3.2).analysis().joints())
                .extracting(LinkJoint::type)
                .contains(JointType.CYLINDRICAL, JointType.PIN_IN_SLOT);
        assertThat(yoke(5).analysis().joints()).extracting(LinkJoint::type).containsOnly(JointType.REVOLUTE);
    }
}
