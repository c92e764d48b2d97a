package org.articula.infer;

import static org.assertj.core.api.Assertions.assertThat;

import org.articula.geometry.Pose;
import org.articula.geometry.Vec3;
import org.articula.model.Part;
import org.articula.step.Profile;
import org.articula.step.StepSolid;
import org.junit.jupiter.api.Test;

class ClampRuleTest {
    private static StepSolid upright(StepSolid solid) {
        return solid.moved(Pose.frame(Vec3.ZERO, Vec3.X, Vec3.Z));
    }

    /** A floor and a wall with an angle between them, and a hole 12 from the corner in each leg. */
    private static Rig corner(double leg) {
        Profile hole = Profile.circle(12, 0, 2.5);
        StepSolid flange = StepSolid.extrusion(Profile.rectangle(0, -8, leg, 8), 0, 2, hole);
        StepSolid panel = StepSolid.extrusion(Profile.rectangle(0, -40, 100, 40), -5, 0, hole);
        return new Rig().add("Floor", panel).add("Wall", upright(panel)).add("Angle", flange, upright(flange));
    }

    @Test
    void anAngleWithOneHoleInEachLegIsFixedButALongBentLinkIsNot() {
        assertThat(corner(20).joints()).isEmpty();
        assertThat(corner(80).joints()).hasSize(2);
    }

    private static Rig ends(double radius, double tip) {
        Profile hole = Profile.circle(0, 0, 2.1);
        return new Rig()
                .add("Lower", StepSolid.extrusion(Profile.rectangle(-6, -6, 60, 6), -15, 0, hole))
                .add("Upper", StepSolid.extrusion(Profile.rectangle(-6, -6, 50, 6), 40, 55, hole))
                .add("Rod", StepSolid.cylinder(radius, -tip, 40 + tip));
    }

    @Test
    void aThreadThatEndsInTwoPartsTiesThemButAPinOrAThroughBoltDoesNot() {
        assertThat(ends(2.5, 10).joints()).isEmpty();
        assertThat(ends(2.1, 10).joints()).hasSize(1);
        assertThat(ends(2.5, 15).joints()).hasSize(1);
        assertThat(ends(2.5, 0.5).joints()).hasSize(1);
    }

    private static Part.Role roleOfBlock(double bore) {
        return new Rig()
                .add("Plate", Rig.base(3.2, 0))
                .add("Screw", Rig.screw(-16, 0))
                .add(
                        "Part 1",
                        StepSolid.extrusion(Profile.rectangle(-9, -5, 9, 5), -15, -11, Profile.circle(0, 0, bore)))
                .roleOf("Part 1");
    }

    @Test
    void aBlockWithNothingButATappedHoleIsANutWhateverItsName() {
        assertThat(roleOfBlock(2.5)).isEqualTo(Part.Role.FASTENER);
        assertThat(roleOfBlock(3.1)).isEqualTo(Part.Role.MEMBER);
    }
}
