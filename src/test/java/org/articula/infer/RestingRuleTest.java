package org.articula.infer;

import static org.articula.infer.Rig.at;
import static org.articula.infer.Rig.base;
import static org.articula.infer.Rig.holes;
import static org.articula.infer.Rig.link;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.articula.Analysis;
import org.articula.geometry.Vec3;
import org.articula.model.Assumption;
import org.articula.model.JointType;
import org.articula.result.Freedom;
import org.articula.result.Link;
import org.articula.step.Profile;
import org.articula.step.StepSolid;
import org.junit.jupiter.api.Test;

class RestingRuleTest {
    @Test
    void aPadThatRestsOnALinkGoesWithIt() {
        Rig rig = new Rig().fourBar().add("Pad", StepSolid.box(45, 55, 10, 55, 60, 14));
        assertThat(rig.analysis().links()).extracting(Link::parts).contains(List.of("Coupler", "Pad"));
        assertThat(rig.assumed("resting").get(0).evidence().get("area")).isCloseTo(50, within(1e-6));
        assertThat(rig.off("resting").joints()).contains("planar");
    }

    @Test
    void aBlockOnATableAndNothingElseStaysPlanar() {
        assertThat(new Rig()
                        .add("Table", base(1))
                        .add("Block", StepSolid.box(0, 0, 0, 10, 10, 10))
                        .joints())
                .containsExactly("planar");
    }

    @Test
    void twoStandsThatRestOnOneFloorCloseTheLoop() {
        Analysis analysis = new Rig()
                .add("Floor", StepSolid.box(-40, -40, -10, 140, -30, 0))
                .add("StandA", StepSolid.extrusion(Profile.rectangle(-10, -30, 10, 10), -10, 0, holes(3, 0)))
                .add("StandB", StepSolid.extrusion(Profile.rectangle(90, -30, 110, 10), -10, 0, holes(3, 100)))
                .add("Crank", link(0, 0, 10, 45, 0))
                .add("Coupler", link(10, 45, 90, 70, 5))
                .add("Rocker", link(100, 0, 90, 70, 0))
                .analysis();
        assertThat(analysis.links().get(0).parts()).containsExactly("Floor", "StandA", "StandB");
        assertThat(analysis.mobility()).isEqualTo(1);
    }

    @Test
    void linksThatRubOrMeetAtAStopStayFree() {
        Rig rubbing = new Rig()
                .fourBar()
                .add("Post", StepSolid.box(40, 20, 0, 50, 30, 4), StepSolid.box(40, 30, 1, 50, 62, 5));
        assertThat(rubbing.joints()).hasSize(4).allMatch(joint -> joint.startsWith("revolute"));
        assertThat(rubbing.assumed("stop"))
                .singleElement()
                .extracting(Assumption::message)
                .asString()
                .contains("rub");
        Rig jaws = new Rig()
                .add("Base", base(3, 0, 100))
                .add(
                        "Left",
                        StepSolid.extrusion(Profile.polygon(-8, -8, 8, -8, 50, 60, 50, 80, -8, 80), 1, 6, holes(3, 0)))
                .add(
                        "Right",
                        StepSolid.extrusion(
                                Profile.polygon(108, -8, 92, -8, 50, 60, 50, 80, 108, 80), 1, 6, holes(3, 100)));
        assertThat(jaws.joints()).containsExactly("revolute 0,0", "revolute 100,0");
    }

    @Test
    void aSliderOnAFlatKeepsItsContact() {
        Analysis analysis = new Rig()
                .add("Base", base(3, 0), StepSolid.box(60, -20, 0, 130, -10, 5))
                .add("Crank", link(0, 0, 10, 25, 0.5))
                .add("Rod", link(10, 25, 90, 0, 6))
                .add("Slider", StepSolid.extrusion(Profile.rectangle(75, -10, 105, 10), 2, 5, holes(3, 90)))
                .analysis();
        assertThat(analysis.mobility()).isEqualTo(1);
        assertThat(analysis.joints())
                .flatExtracting(
                        joint -> joint.actsAs().stream().map(Freedom::type).toList())
                .containsExactly(JointType.PRISMATIC);
    }

    @Test
    void aWheelIsNotFixedToTheRoad() {
        Rig rig = new Rig()
                .add("Body", base(1), StepSolid.cylinder(4, 0, 7))
                .add("Wheel", StepSolid.tube(4, 40, 1, 7))
                .add("Road", StepSolid.box(-60, -45, 0, 60, -40, 8));
        Analysis analysis = rig.analysis();
        assertThat(analysis.links()).extracting(Link::parts).contains(List.of("Wheel"));
        assertThat(analysis.mobility()).isEqualTo(1);
    }

    @Test
    void aDiscWithoutAnAxleIsFixedAndItsAxisOffered() {
        Rig rig = new Rig().fourBar().add("Disc", at(50, 0, StepSolid.cylinder(20, -15, -10)));
        assertThat(rig.joints()).hasSize(4);
        assertThat(rig.assumed("resting").get(0).candidates())
                .singleElement()
                .matches(axis -> axis.distanceTo(new Vec3(50, 0, 0)) < 1e-9);
    }

    @Test
    void aBlockGoesWithTheFrameThatItSitsOnAndNotWithTheLeverThatItStops() {
        Rig rig = new Rig()
                .add("Base", base(3, 0))
                .add("Lever", Rig.bar(1, 3, 0))
                .add("Block", StepSolid.box(50, 8, 0, 80, 28, 3));
        assertThat(rig.analysis().links())
                .extracting(Link::parts)
                .containsExactly(List.of("Base", "Block"), List.of("Lever"));
    }
}
