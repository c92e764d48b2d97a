package org.articula.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.articula.Analysis;
import org.articula.Articula;
import org.articula.geometry.Axis;
import org.articula.geometry.Pose;
import org.articula.geometry.Vec3;
import org.articula.model.Assembly;
import org.articula.model.Joint;
import org.articula.model.LengthUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BaselineTest {
    private static final Axis HINGE = new Axis(new Vec3(25.4, 0, 0), Vec3.Z);

    @TempDir
    Path folder;

    private static Assembly.Builder door(Axis hinge) {
        return Assembly.builder().parts("Frame", "Door").ground("Frame").add(Joint.revolute("Frame", "Door", hinge));
    }

    private List<String> differences(Assembly.Builder was, Assembly.Builder now) {
        Path file = folder.resolve("baseline.json");
        Baseline.of(Articula.analyze(was.build())).write(file);
        return Baseline.read(file).differences(Articula.analyze(now.build()));
    }

    private Baseline edited(String json) throws IOException {
        return Baseline.read(Files.writeString(folder.resolve("edited.json"), json.replace('\'', '"')));
    }

    @Test
    void theSameJointHoldsHoweverItIsDrawn() {
        assertThat(differences(door(HINGE), door(new Axis(HINGE.at(50), Vec3.Z.negated()))))
                .isEmpty();
        assertThat(differences(door(HINGE), door(new Axis(Vec3.X, Vec3.Z)).unit(LengthUnit.INCH)))
                .isEmpty();
        assertThat(differences(
                        door(HINGE),
                        Assembly.builder()
                                .parts("Handle", "Door", "Frame")
                                .ground("Frame")
                                .add(Joint.revolute("Door", "Frame", HINGE))
                                .add(Joint.fixed("Door", "Handle", Vec3.Y))))
                .isEmpty();
    }

    @Test
    void aMovedTiltedOrRetypedJointIsNamed() {
        assertThat(differences(door(HINGE), door(HINGE.moved(Pose.translation(Vec3.Y.times(0.1))))))
                .singleElement()
                .asString()
                .contains("Frame / Door has moved by 0.1");
        assertThat(differences(
                        door(HINGE), door(HINGE.moved(Pose.turn(new Axis(Vec3.ZERO, Vec3.X), Math.toRadians(1))))))
                .singleElement()
                .asString()
                .contains("has tilted by 1°");
        assertThat(differences(door(HINGE), screw(2)))
                .singleElement()
                .asString()
                .contains("is now helical");
        assertThat(differences(screw(2), screw(-2))).singleElement().asString().contains("has the lead -2, expected 2");
    }

    private static Assembly.Builder screw(double lead) {
        return Assembly.builder().parts("Frame", "Door").add(Joint.helical("Frame", "Door", HINGE, lead));
    }

    @Test
    void jointsThatComeAndGoAreNamed() {
        Assembly.Builder latched =
                door(HINGE).parts("Latch").add(Joint.revolute("Door", "Latch", new Axis(Vec3.ZERO, Vec3.X)));
        assertThat(differences(door(HINGE), latched))
                .contains("mobility is 2, expected 1")
                .anyMatch(line -> line.startsWith("there is a new joint Door / Latch"));
        assertThat(differences(latched, door(HINGE))).anyMatch(line -> line.endsWith("there is no part Latch"));
    }

    @Test
    void redundancyMayFallButNotRise() {
        Assembly.Builder twoHinges =
                door(HINGE).parts("Post").ground("Frame", "Post").add(Joint.revolute("Post", "Door", HINGE));
        assertThat(differences(door(HINGE), twoHinges)).containsExactly("redundancy is 5, expected at most 0");
        assertThat(differences(twoHinges, door(HINGE))).isEmpty();
    }

    @Test
    void onlyWhatIsWrittenIsChecked() throws IOException {
        Analysis door = Articula.analyze(door(HINGE).build());
        assertThat(edited("{'joints': [{'between': ['Door', 'Frame'], 'type': 'revolute'}]}")
                        .differences(door))
                .isEmpty();
        assertThatThrownBy(() -> edited("{'mobility': 3}").assertHolds(door))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("mobility is 1, expected 3");
    }

    @Test
    void aBaselineThatCannotFailOrIsNewerIsRefused() {
        assertThatThrownBy(() -> edited("{'version': 1}")).hasMessageContaining("checks nothing");
        assertThatThrownBy(() -> edited("{'mobilty': 1}")).hasMessageContaining("did you mean \"mobility\"");
        assertThatThrownBy(() -> edited("{'version': 2, 'mobility': 1}")).hasMessageContaining("newer");
    }
}
