package org.articula.infer;

import static org.articula.infer.Rig.at;
import static org.articula.infer.Rig.bar;
import static org.articula.infer.Rig.base;
import static org.articula.infer.Rig.link;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.articula.Analysis;
import org.articula.geometry.Axis;
import org.articula.geometry.Pose;
import org.articula.geometry.Vec3;
import org.articula.model.Assembly;
import org.articula.model.Patch;
import org.articula.step.Profile;
import org.articula.step.StepSolid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitRuleTest {
    private static Rig pinned(double pin, double hole, double offset, double gap) {
        return new Rig()
                .add("Base", base(1), StepSolid.cylinder(pin, 0, 7 + gap))
                .add("Arm", at(offset, 0, bar(gap, hole, 0)));
    }

    @ParameterizedTest
    @CsvSource({"4, 4.3, 0, 0", "4, 3.8, 0, 0", "4, 4.2, 0.3, 0", "4, 4, 0, 2", "4, 4.5, 0, 0.3"})
    void playOverlapOffsetAndStandOffAllMakeAHinge(double pin, double hole, double offset, double gap) {
        Rig rig = pinned(pin, hole, offset, gap);
        assertThat(rig.joints()).containsExactly("revolute 0,0");
        assertThat(rig.assumed("fit")).singleElement().satisfies(fit -> {
            assertThat(fit.parts()).containsExactly("Base", "Arm");
            assertThat(fit.evidence().get("play")).isCloseTo(hole - pin, within(1e-9));
            assertThat(fit.evidence().get("offset")).isCloseTo(offset, within(1e-9));
        });
    }

    @Test
    void aPinInAFarWiderHoleIsNoFit() {
        assertThat(pinned(4, 5.5, 0, 0).joints()).containsExactly("planar");
    }

    @Test
    void theLimitFollowsTheSizeOfTheFeature() {
        assertThat(pinned(6, 6.6, 0, 0).joints()).containsExactly("revolute 0,0");
        assertThat(pinned(1, 1.6, 0, 0).joints()).containsExactly("planar");
    }

    @Test
    void theClearanceOptionReplacesTheLimit() {
        assertThat(pinned(4, 5.5, 0, 0).clearance(2).joints()).containsExactly("revolute 0,0");
        assertThat(pinned(4, 4.3, 0, 0).clearance(0.1).joints()).containsExactly("planar");
    }

    @Test
    void anExactHingeIsLeftAsDrawn() {
        Assembly assembly = pinned(4, 4, 0, 0).assembly();
        assertThat(assembly.constraints()).hasSize(2).allMatch(Patch.class::isInstance);
        assertThat(assembly.assumptions())
                .noneMatch(assumption -> assumption.rule().equals("fit"));
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 1", "3, 0, 1", "12, 0, 0", "3, 0.3, 0"})
    void aShaftThatStopsShortOfItsBoreCountsOnlyIfNearAndExactlyInLine(double gap, double offset, int joints) {
        Rig rig = new Rig()
                .add("Base", base(1), StepSolid.cylinder(4, 0, 7))
                .add("Arm", at(offset, 0, bar(7 + gap, 4, 0)));
        assertThat(rig.joints()).hasSize(joints);
    }

    @Test
    void aHingeThatIsSlightlyOutOfTrueDoesNotLockItsLoop() {
        Pose tilt = Pose.turn(new Axis(new Vec3(100, 0, 0), Vec3.X), Math.toRadians(0.2));
        Analysis analysis = new Rig()
                .add("Base", base(3, 0, 100))
                .add("Crank", link(0, 0, 10, 45, 1))
                .add("Coupler", link(10, 45, 90, 70, 7))
                .add("Rocker", link(100, 0, 90, 70, 1).moved(tilt))
                .analysis();
        assertThat(analysis.mobility()).isEqualTo(1);
        assertThat(analysis.joints()).hasSize(4);
    }

    @Test
    void aPistonSlidesButALeverOnALongPinOnlyTurns() {
        Rig piston = new Rig()
                .add(
                        "Barrel",
                        StepSolid.extrusion(Profile.rectangle(-15, -15, 60, 15), 0, 80, Profile.circle(0, 0, 10)))
                .add("Piston", StepSolid.revolution(Profile.polygon(0, 30, 10.1, 30, 10.1, 45, 3, 45, 3, 120, 0, 120)));
        assertThat(piston.joints()).containsExactly("cylindrical 0,0");
        assertThat(pinned(4, 4.1, 0, 30).joints()).containsExactly("revolute 0,0");
    }

    @ParameterizedTest
    @CsvSource({"60, cylindrical", "12, revolute"})
    void aRodThatBottomsInALongBoreIsARamButInAShortOneAPivot(double depth, String type) {
        Rig rig = new Rig()
                .add(
                        "Barrel",
                        StepSolid.box(-15, -15, -5, 60, 15, 0),
                        StepSolid.extrusion(Profile.rectangle(-15, -15, 60, 15), 0, depth, Profile.circle(0, 0, 5)))
                .add("Rod", StepSolid.cylinder(5, 0, 100));
        assertThat(rig.joints()).containsExactly(type + " 0,0");
    }

    @Test
    void aSplitBearingHoldsItsShaftButTheEndOfASlotDoesNot() {
        Profile half = Profile.from(-30, 0)
                .lineTo(-4.2, 0)
                .arcAbout(0, 0, -180)
                .lineTo(30, 0)
                .lineTo(30, 20)
                .lineTo(-30, 20)
                .close();
        StepSolid shell = StepSolid.extrusion(half, 1, 9);
        Rig rig = new Rig().add("Base", base(1), StepSolid.cylinder(4, 0, 10)).add("Rod", shell);
        assertThat(rig.assumed("fit")).isEmpty();
        assertThat(rig.add("Cap", shell.moved(Pose.turn(new Axis(Vec3.ZERO, Vec3.Z), Math.PI)))
                        .joints())
                .containsOnly("revolute 0,0")
                .isNotEmpty();
    }
}
