package org.articula.robot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.articula.Articula;
import org.articula.diagnostics.Warning;
import org.articula.geometry.Axis;
import org.articula.geometry.Vec3;
import org.articula.model.Assembly;
import org.articula.model.Joint;
import org.articula.model.JointType;
import org.articula.model.Part;
import org.articula.model.Patch;
import org.articula.result.Link;
import org.articula.result.LinkJoint;
import org.junit.jupiter.api.Test;

class EssentialsTest {
    private static final Axis AXIS = new Axis(Vec3.ZERO, Vec3.Z);

    private static Essentials of(Assembly.Builder assembly) {
        return Essentials.of(Articula.analyze(assembly.ground("Base").build()));
    }

    private static Part part(String name, Part.Role role) {
        return Part.named(name).withRole(role);
    }

    @Test
    void aLoosePinAndTheLeavesThatRubOnItBecomeOneHinge() {
        Essentials hinge = of(Assembly.builder()
                .parts("Base", "Leaf", "Pin")
                .add(Patch.bore("Base", "Pin", AXIS, 3, 10))
                .add(Patch.bore("Leaf", "Pin", new Axis(AXIS.at(10), Vec3.Z), 3, 10))
                .add(Patch.disc("Base", "Leaf", new Axis(AXIS.at(10), Vec3.Z), 8)));
        assertThat(hinge.analysis().joints()).extracting(LinkJoint::type).containsExactly(JointType.REVOLUTE);
        assertThat(hinge.warnings()).singleElement().extracting(Warning::parts).isEqualTo(List.of("Pin"));
    }

    @Test
    void anArmThatHangsOnABushAloneStaysALink() {
        Essentials arm = of(Assembly.builder()
                .parts("Base", "Arm")
                .add(part("Bush", Part.Role.BEARING))
                .add(Joint.revolute("Base", "Bush", AXIS))
                .add(Joint.revolute("Bush", "Arm", AXIS)));
        assertThat(arm.analysis().links()).extracting(Link::name).containsExactly("Base", "Arm");
        assertThat(arm.analysis().mobility()).isEqualTo(1);
    }

    @Test
    void aScrewThatDrivesANutIsKeptAndItsWasherIsNot() {
        Essentials stage = of(Assembly.builder()
                .parts("Base", "Nut")
                .add(part("Screw", Part.Role.FASTENER))
                .add(part("Washer", Part.Role.FASTENER))
                .add(Joint.revolute("Base", "Screw", AXIS))
                .add(Joint.revolute("Screw", "Washer", AXIS))
                .add(Joint.helical("Screw", "Nut", AXIS, 2))
                .add(Joint.of(JointType.PRISMATIC, "Base", "Nut", AXIS)));
        assertThat(stage.analysis().links()).extracting(Link::name).containsExactly("Base", "Nut", "Screw");
        assertThat(stage.analysis().dofOf("Nut")).isEqualTo(1);
    }

    @Test
    void aStrayIsLeftOutAndALoneMemberIsNot() {
        Essentials scene = of(Assembly.builder().parts("Base", "Lid").add(part("Logo", Part.Role.STRAY)));
        assertThat(scene.analysis().links()).extracting(Link::name).containsExactly("Base", "Lid");
        assertThat(scene.warnings()).singleElement().extracting(Warning::parts).isEqualTo(List.of("Logo"));
    }
}
