package org.articula;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.articula.model.JointType;
import org.articula.report.Baseline;
import org.articula.result.LinkJoint;
import org.junit.jupiter.api.Test;

/** Files as users of a release have them. They are never regenerated: a new format version gets a folder of its own. */
class StoredFilesTest {
    private static final Path VERSION_1 = Path.of("src/test/resources/stored/v1");

    @Test
    void aModelOpensWithItsShapesAndHigherPairs() {
        Analysis cam = Articula.analyze(VERSION_1.resolve("eccentric_cam.json"));
        assertThat(cam.finiteMobility()).isEqualTo(1);
        assertThat(cam.joints())
                .extracting(LinkJoint::type)
                .containsExactlyInAnyOrder(JointType.REVOLUTE, JointType.PRISMATIC, JointType.LINE_ON_PLANE);
        assertThat(cam.assembly().parts()).allMatch(part -> part.shape().isPresent());
    }

    @Test
    void aBaselineStillTellsAChange() {
        Baseline baseline = Baseline.read(VERSION_1.resolve("gimbal.baseline.json"));
        Analysis gimbal = Articula.analyze(Path.of("testdata/mechanisms/gimbal.step"));
        assertThat(baseline.differences(gimbal)).isEmpty();
        assertThat(baseline.differences(gimbal.whatIf().ground("Support1").analysis()))
                .isNotEmpty();
    }

    @Test
    void aSideFileStillApplies() {
        Analysis linkage = Articula.analyze(
                Path.of("testdata/mechanisms/four_bar.step"),
                Options.DEFAULT.withOverrides(VERSION_1.resolve("four_bar.articula.json")));
        assertThat(linkage.ground()).containsExactly("Crank");
        assertThat(linkage.jointBetween("Frame", "Crank").name()).isEqualTo("input");
        assertThat(linkage.assembly().part("Rocker").density()).hasValue(1240);
    }
}
