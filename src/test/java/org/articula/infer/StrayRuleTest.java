package org.articula.infer;

import static org.articula.infer.Rig.link;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.articula.Analysis;
import org.articula.geometry.Pose;
import org.articula.geometry.Vec3;
import org.articula.model.Part;
import org.articula.result.Link;
import org.articula.step.StepSolid;
import org.junit.jupiter.api.Test;

class StrayRuleTest {
    @Test
    void bodiesThatFloatOrLieBuriedAddNoFreedom() {
        Rig rig = new Rig()
                .fourBar()
                .add("Far", StepSolid.box(500, 0, 0, 510, 10, 10))
                .add("Marker", StepSolid.ball(2).moved(Pose.translation(new Vec3(50, 57.5, 7.5))));
        Analysis analysis = rig.analysis();
        assertThat(analysis.mobility()).isEqualTo(1);
        assertThat(analysis.links())
                .extracting(Link::parts)
                .contains(List.of("Base", "Far"), List.of("Coupler", "Marker"));
        assertThat(List.of(rig.roleOf("Far"), rig.roleOf("Marker"))).containsOnly(Part.Role.STRAY);
        assertThat(rig.off("stray").analysis().mobility()).isEqualTo(13);
    }

    @Test
    void aPartThatOnlyOverlapsIsStillAMember() {
        Rig rig = new Rig().fourBar().add("Knob", StepSolid.ball(6).moved(Pose.translation(new Vec3(50, 57.5, 13))));
        assertThat(rig.analysis().links()).extracting(Link::parts).contains(List.of("Coupler", "Knob"));
        assertThat(rig.roleOf("Knob")).isEqualTo(Part.Role.MEMBER);
    }

    @Test
    void aSecondMechanismKeepsItsJoint() {
        Rig rig = new Rig().fourBar().add("Leaf", link(500, 0, 560, 0, 0)).add("Flap", link(500, 0, 500, 40, 5));
        assertThat(rig.analysis().mobility()).isEqualTo(2);
    }
}
