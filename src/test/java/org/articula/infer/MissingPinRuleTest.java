package org.articula.infer;

import static org.articula.infer.Rig.at;
import static org.articula.infer.Rig.bar;
import static org.articula.infer.Rig.base;
import static org.articula.infer.Rig.link;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.articula.Analysis;
import org.articula.geometry.Pose;
import org.articula.geometry.Vec3;
import org.articula.model.Assumption;
import org.articula.model.JointType;
import org.articula.result.Link;
import org.articula.result.LinkJoint;
import org.articula.step.Profile;
import org.articula.step.StepSolid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MissingPinRuleTest {
    private static Rig stacked(double radius, double offset, double gap) {
        return new Rig().add("Base", base(3, 0)).add("Arm", at(offset, 0, bar(gap, radius, 0)));
    }

    @ParameterizedTest
    @CsvSource({"3, 0, 0", "4, 0, 0", "3, 0.3, 1", "3, 0, 15"})
    void holesThatFaceEachOtherAreAHinge(double radius, double offset, double gap) {
        Rig rig = stacked(radius, offset, gap);
        assertThat(rig.analysis().joints()).extracting(LinkJoint::type).containsExactly(JointType.REVOLUTE);
        assertThat(rig.assumed("missing-pin").get(0).evidence().get("gap")).isCloseTo(gap, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"6, 0, 1", "3, 2, 1", "3, 0.3, 15", "3, 0, 40"})
    void holesThatAreUnlikeOutOfLineOrFarApartAreNot(double radius, double offset, double gap) {
        assertThat(stacked(radius, offset, gap).joints()).isEmpty();
    }

    @Test
    void theEyeOfALinkMayMissItsHoleByLessThanARadius() {
        assertThat(new Rig()
                        .add("Base", base(3, 0))
                        .add("Arm", link(2, 0, 40, 50, 0))
                        .assumed("missing-pin"))
                .hasSize(1);
        assertThat(new Rig()
                        .add("Base", base(3, 0))
                        .add("Arm", link(4, 0, 40, 50, 0))
                        .assumed("missing-pin"))
                .isEmpty();
    }

    @Test
    void twoAxesFixThePair() {
        Rig rig = new Rig().add("Base", base(3, 0, 40)).add("Arm", bar(0, 3, 0, 40));
        assertThat(rig.joints()).isEmpty();
        assertThat(rig.assumed("pattern").get(0).evidence()).containsEntry("empty", 2.0);
    }

    @Test
    void twoPairsOfHolesOnOneAxisAreStillOneHinge() {
        assertThat(new Rig()
                        .add("Fork", base(3, 0), bar(6, 3, 0))
                        .add("Arm", bar(0.5, 3, 0))
                        .joints())
                .containsExactly("revolute 0,0");
    }

    @Test
    void blindPocketsAreForADowel() {
        Rig rig = new Rig()
                .add("Base", base(3, 0), StepSolid.box(-30, -30, -15, 130, 30, -10))
                .add("Lid", bar(0, 3, 0), StepSolid.box(-10, -8, 5, 70, 8, 10));
        assertThat(rig.joints()).isEmpty();
    }

    @Test
    void aFourBarWithoutPinsIsTheSameInAnyPose() {
        Pose anywhere = Pose.frame(new Vec3(900, -400, 77), new Vec3(1, 2, 3), new Vec3(-2, 1, 5));
        for (Rig rig : List.of(new Rig().fourBar(), new Rig(anywhere).fourBar())) {
            assertThat(rig.joints())
                    .containsExactly("revolute 0,0", "revolute 10,45", "revolute 100,0", "revolute 90,70");
            assertThat(rig.analysis().mobility()).isEqualTo(1);
        }
    }

    @Test
    void doubledLinksAreOneLink() {
        Analysis analysis =
                new Rig().fourBar().add("Twin", link(0, 0, 10, 45, 10)).analysis();
        assertThat(analysis.links()).extracting(Link::parts).contains(List.of("Crank", "Twin"));
        assertThat(analysis.joints()).hasSize(4);
    }

    @Test
    void aHingeThatIsScrewedShutIsOfferedAsACandidate() {
        Rig rig = new Rig()
                .add("Box", link(0, 0, 60, 0, 0), link(0, 0, 0, 60, 10))
                .add("Lid", link(0, 0, 60, 0, 5));
        assertThat(rig.joints()).isEmpty();
        assertThat(rig.assumed("pattern"))
                .flatExtracting(Assumption::candidates)
                .singleElement()
                .satisfies(axis -> assertThat(axis.distanceTo(Vec3.ZERO)).isLessThan(1e-9));
    }

    @Test
    void holesThatEachHaveAPinLackNone() {
        Rig rig =
                stacked(3, 0, 2).add("Lower", StepSolid.cylinder(3, -10, 0)).add("Upper", StepSolid.cylinder(3, 2, 7));
        assertThat(rig.joints()).isEmpty();
    }

    @Test
    void theBoreOfABallIsAPassageAndThatOfADiscIsForAPin() {
        StepSolid seat = Rig.base(6, 0).moved(Pose.translation(new Vec3(0, 0, -8)));
        StepSolid ball = StepSolid.revolution(Profile.from(6, -8)
                .arcAbout(0, 0, 2 * Math.toDegrees(Math.asin(0.8)))
                .close());
        assertThat(new Rig().add("Seat", seat).add("Ball", ball).assumed("missing-pin"))
                .isEmpty();
        assertThat(new Rig()
                        .add("Seat", seat)
                        .add("Disc", StepSolid.tube(6, 10, -8, 8))
                        .assumed("missing-pin"))
                .hasSize(1);
    }
}
