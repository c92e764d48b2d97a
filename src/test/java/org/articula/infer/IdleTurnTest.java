package org.articula.infer;

import static org.articula.infer.Rig.at;
import static org.articula.infer.Rig.base;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.articula.geometry.Axis;
import org.articula.geometry.Pose;
import org.articula.geometry.Vec3;
import org.articula.model.Part;
import org.articula.step.Profile;
import org.articula.step.StepSolid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Round things that could turn, and whether anybody means them to. */
class IdleTurnTest {
    private static List<String> posts(double otherLength) {
        return new Rig()
                .add("Seat", base(5, 0, 100))
                .add("One", StepSolid.cylinder(5, -10, 80))
                .add("Other", at(100, 0, StepSolid.cylinder(5, -10, otherLength)))
                .joints();
    }

    @Test
    void likePostsAreLegsAndUnlikeOnesShafts() {
        assertThat(posts(80)).isEmpty();
        assertThat(posts(50)).hasSize(2);
    }

    /** Two discs on a pin, each with a lever on its outer face. */
    private static List<String> discs(double upperRadius) {
        Profile[] holes = {Profile.circle(0, 0, 6), Profile.circle(30, 0, 3)};
        Pose across = Pose.turn(new Axis(Vec3.ZERO, Vec3.Z), Math.PI);
        return new Rig()
                .add("Lower", StepSolid.extrusion(Profile.circle(0, 0, 40), -10, 0, holes))
                .add(
                        "Upper",
                        StepSolid.extrusion(Profile.circle(0, 0, upperRadius), 0, 10, holes)
                                .moved(across))
                .add("Spacer", StepSolid.cylinder(6, -10, 10))
                .add("Lower lever", Rig.link(30, 0, 90, 0, -15))
                .add("Upper lever", Rig.link(-30, 0, -90, 0, 10))
                .joints();
    }

    @Test
    void likeDiscsBackToBackAreOneWheelAndUnlikeOnesATurntable() {
        assertThat(discs(40)).hasSize(2).doesNotContain("revolute 0,0");
        assertThat(discs(36)).hasSize(3).contains("revolute 0,0");
    }

    private static StepSolid ring(double radius, double height, double otherSide) {
        double start = Math.sqrt(radius * radius - height * height);
        return StepSolid.revolution(Profile.from(start, -height)
                .arcAbout(0, 0, 2 * Math.toDegrees(Math.asin(height / radius)))
                .lineTo(otherSide, height)
                .lineTo(otherSide, -height)
                .close());
    }

    @Test
    void theBallOfARodEndGoesWithItsPin() {
        Rig rig = new Rig()
                .add("Base", base(3, 0).moved(Pose.translation(new Vec3(0, 0, -8))))
                .add("Pin", StepSolid.cylinder(3, -18, 6))
                .add("Ball", ring(6.5, 5, 3))
                .add("Eye", ring(6.7, 3, 10), StepSolid.box(10, -2, -2, 60, 2, 2));
        assertThat(rig.joints()).containsExactly("spherical");
        assertThat(rig.off("loose-pin").joints()).contains("revolute 0,0");
    }

    @ParameterizedTest
    @CsvSource({"Ball, 120, 1", "Ball stud, 110, 1", "Ball stud, 40, 0"})
    void aBallTurnsInADeepSocketAndUnderAFastenersName(String name, double wrap, int joints) {
        double rim = -10.2 * Math.cos(Math.toRadians(wrap));
        Profile socket = Profile.from(0, -10.2)
                .arcAbout(0, 0, wrap)
                .lineTo(20, rim)
                .lineTo(20, -20)
                .lineTo(0, -20)
                .close();
        Rig rig = new Rig()
                .add("Socket", StepSolid.revolution(socket))
                .add(name, StepSolid.ball(10), StepSolid.cylinder(3, 10, 40));
        assertThat(rig.joints()).hasSize(joints).allMatch("spherical"::equals);
    }

    private static Rig coveredHinge() {
        return new Rig()
                .add("Base", base(3, 0))
                .add("Lever", Rig.link(0, 0, 60, 0, 2))
                .add("Pin", StepSolid.cylinder(3, -10, 7))
                .add("Block", StepSolid.box(40, 8, 0, 70, 28, 7));
    }

    @Test
    void aBlockThatTouchesBothSidesOfALoosePinDoesNotWeldTheHinge() {
        assertThat(coveredHinge().joints()).containsExactly("revolute 0,0");
    }

    @Test
    void aRaceWithASquareFlangeIsNoFastener() {
        Rig rig = new Rig()
                .add("Lower", StepSolid.cylinder(20, -8, 8), StepSolid.box(-25, -25, -12, 25, 25, -8))
                .add("Upper", StepSolid.tube(26, 40, -4, 8));
        for (int i = 0; i < 6; i++) {
            rig.add("Ball " + i, at(23 * Math.cos(i * Math.PI / 3), 23 * Math.sin(i * Math.PI / 3), StepSolid.ball(3)));
        }
        assertThat(rig.roleOf("Lower")).isEqualTo(Part.Role.MEMBER);
        assertThat(rig.analysis().joints()).singleElement().matches(joint -> !joint.idle());
    }
}
