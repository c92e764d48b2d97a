package org.articula.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.articula.Articula;
import org.articula.diagnostics.Warning;
import org.articula.fixture.LargeModels;
import org.articula.geometry.Pose;
import org.articula.geometry.Vec3;
import org.articula.model.Assembly;
import org.articula.model.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GltfTest {
    @TempDir
    Path folder;

    @Test
    void aCrankGoesRightRoundWithItsLoopClosed() throws IOException {
        Glb glb = Glb.of(Samples.model("four-bar"), folder);
        assertThat(glb.animations()).containsExactly("Ground-Crank");
        List<Pose> crank = glb.track(0, "Crank");
        assertThat(crank).hasSize(73);
        assertThat(crank.get(36).apply(new Vec3(0, 0.01, 0)).y()).isCloseTo(-0.01, within(1e-7));
        Vec3 pin = new Vec3(0.04, 0.03, 0);
        assertThat(glb.track(0, "Coupler"))
                .zipSatisfy(
                        glb.track(0, "Rocker"),
                        (coupler, rocker) -> assertThat(coupler.apply(pin).distanceTo(rocker.apply(pin)))
                                .isLessThan(1e-7));
    }

    @Test
    void aLinkageThatCannotGoRoundSwingsAndComesBack() throws IOException {
        List<Pose> crank = Glb.of(Samples.model("short-swing-four-bar"), folder).track(0, "Crank");
        List<Double> angles =
                crank.stream().map(pose -> pose.rotation().rotationVector().z()).toList();
        assertThat(angles).anyMatch(angle -> angle > 0.1).anyMatch(angle -> angle < -0.1);
        assertThat(angles.get(angles.size() - 1)).isCloseTo(0, within(1e-6));
    }

    @Test
    void eachFreedomMovesAlone() throws IOException {
        Glb glb = Glb.of(Articula.analyze(LargeModels.chain(3)), folder);
        assertThat(glb.animations()).containsExactly("P0-P1", "P1-P2");
        assertThat(glb.track(0, "P2"))
                .isNotEmpty()
                .zipSatisfy(
                        glb.track(0, "P1"),
                        (outer, inner) -> assertThat(outer.apply(Vec3.X).distanceTo(inner.apply(Vec3.X)))
                                .isLessThan(1e-6));
        assertThat(glb.track(1, "P1")).isEmpty();
    }

    @Test
    void equalPartsShareTheirVerticesAndKeepTheirNames() throws IOException {
        Shape cube = Samples.cube(10);
        Assembly pair = Assembly.builder()
                .add(Samples.solid("軸 \"1\"", cube, 0, 0))
                .add(Samples.solid("B", cube, 50, 0))
                .build();
        Glb glb = Glb.of(Articula.analyze(pair), folder);
        assertThat(glb.json().findValues("POSITION"))
                .hasSize(2)
                .containsOnly(glb.json().findValue("POSITION"));
        assertThat(glb.json().at("/accessors/0/max/0").asDouble()).isCloseTo(0.005, within(1e-9));
        assertThat(glb.json().get("nodes").findValuesAsText("name")).contains("軸 \"1\"");
        assertThat(glb.warnings()).singleElement().extracting(Warning::parts).isEqualTo(List.of("B"));
    }
}
