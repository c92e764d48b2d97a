package org.articula.infer;

import static org.articula.infer.Rig.at;
import static org.articula.infer.Rig.bar;
import static org.articula.infer.Rig.base;
import static org.articula.infer.Rig.nut;
import static org.articula.infer.Rig.screw;
import static org.assertj.core.api.Assertions.assertThat;

import org.articula.Analysis;
import org.articula.geometry.Pose;
import org.articula.geometry.Vec3;
import org.articula.model.Part;
import org.articula.step.Profile;
import org.articula.step.StepSolid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FastenerRuleTest {
    private static Rig bolted(double... xs) {
        Rig rig = new Rig().add("Base", base(3.4, xs)).add("Arm", bar(0, 3.4, xs));
        for (int i = 0; i < xs.length; i++) {
            rig.add("A" + i, at(xs[i], 0, screw(-18, 6)))
                    .add("B" + i, at(xs[i], 0, StepSolid.tube(3.2, 9, 5, 6)))
                    .add("C" + i, at(xs[i], 0, nut(-10)));
        }
        return rig;
    }

    @Test
    void screwWasherAndNutAreKnownWithoutNames() {
        assertThat(bolted(0).assembly().parts())
                .extracting(Part::role)
                .containsExactly(
                        Part.Role.MEMBER, Part.Role.MEMBER, Part.Role.FASTENER, Part.Role.FASTENER, Part.Role.FASTENER);
    }

    @Test
    void oneBoltIsAPivotAndTwoAreAClamp() {
        assertThat(bolted(0).joints()).containsExactly("revolute 0,0");
        Analysis clamped = bolted(0, 40).analysis();
        assertThat(clamped.links()).hasSize(1);
        assertThat(clamped.redundancy()).isZero();
        assertThat(bolted(0, 40).assumed("pattern"))
                .singleElement()
                .satisfies(pattern -> assertThat(pattern.evidence())
                        .containsEntry("screws", 2.0)
                        .containsEntry("spacing", 40.0));
    }

    @Test
    void oneBoltClampsAClip() {
        Rig rig = new Rig()
                .add("Base", base(2.5, 0))
                .add("Clip", StepSolid.extrusion(Profile.rectangle(-6, -6, 18, 6), 0, 5, Profile.circle(0, 0, 3.3)))
                .add("Thing", screw(-9, 5));
        assertThat(rig.joints()).isEmpty();
        assertThat(rig.roleOf("Thing")).isEqualTo(Part.Role.FASTENER);
    }

    @ParameterizedTest
    @CsvSource({
        "Schraube, FASTENER",
        "Винт М6, FASTENER",
        "Écrou, FASTENER",
        "DIN 912, FASTENER",
        "M6x20, FASTENER",
        "Pin, BEARING",
        "Visor, BEARING",
        "Lead screw, BEARING"
    })
    void aNameDecidesWhatAPlainPinIs(String name, Part.Role role) {
        assertThat(new Rig()
                        .add("Base", base(3, 0))
                        .add("Arm", bar(0, 3, 0))
                        .add(name, screw(-10, 5))
                        .roleOf(name))
                .isEqualTo(role);
    }

    @Test
    void aNameDoesNotMakeALinkAFastener() {
        Rig rig = new Rig().add("Base", base(3, 0)).add("Bolt lever", bar(0, 3, 0));
        assertThat(rig.roleOf("Bolt lever")).isEqualTo(Part.Role.MEMBER);
        assertThat(rig.joints()).containsExactly("revolute 0,0");
    }

    @ParameterizedTest
    @CsvSource({"-14, 0", "-2, 1"})
    void aScrewDrivenIntoSolidMaterialFixesASlideButOneThatIsTooLongDoesNot(double tip, int joints) {
        Profile saddle = Profile.polygon(-20, -10, -10, -10, -10, 0, 10, 0, 10, -10, 20, -10, 20, 8, -20, 8);
        Pose upright = Pose.frame(Vec3.ZERO, Vec3.X, Vec3.Y);
        Rig rig = new Rig()
                .add("Beam", StepSolid.box(-100, -10, -30, 100, 10, 0))
                .add("Saddle", StepSolid.extrusion(saddle, -15, 15).moved(upright), StepSolid.tube(3.3, 8, 8, 12))
                .add("Screw", screw(tip, 12));
        assertThat(rig.joints()).hasSize(joints);
    }
}
