package org.articula.explain;

import static org.articula.fixture.SmallModels.cube;
import static org.articula.fixture.SmallModels.face;
import static org.articula.fixture.SmallModels.grounded;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.articula.Articula;
import org.articula.Questions;
import org.articula.diagnostics.InputException;
import org.articula.diagnostics.Warning;
import org.articula.fixture.LargeModels;
import org.articula.geometry.Pose;
import org.articula.geometry.Vec3;
import org.articula.geometry.Wrench;
import org.articula.model.Assembly;
import org.articula.model.Features;
import org.articula.result.Seating;
import org.articula.result.Velocity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoadsTest {
    private static final Vec3 DOWN = new Vec3(0, 0, -9810);

    /** A cube whose centre is a distance along x from that of the square that it stands on. */
    private static Assembly.Builder onLedge(double overhang) {
        return grounded("Ledge")
                .add(cube("Cube", new Vec3(overhang, 0, 5)))
                .add(face("Ledge", "Cube", Vec3.ZERO, Vec3.Z));
    }

    private static Seating settle(Assembly.Builder builder, Vec3 gravity) {
        return Articula.analyze(builder.build()).questions().underGravity(gravity);
    }

    @Test
    void aCubeStaysUntilItsCentrePassesTheEdge() {
        assertThat(settle(onLedge(4.9), DOWN).seated()).isTrue();
        Velocity tip = settle(onLedge(7), DOWN).starts().get("Cube");
        // With no friction the centre falls straight down, so the cube turns about a line level with it and above the
        // edge.
        assertThat(tip.words()).matches("turn about \\+y through \\(5, 0, 5\\)");
        assertThat(tip.rate()).isCloseTo(9810 * 2 / (100.0 / 6 + 4), within(0.1));
    }

    @Test
    void aCubeSlidesDownASlopeButNotDownRounding() {
        Velocity slide = settle(onLedge(0), new Vec3(3, 0, -4)).starts().get("Cube");
        assertThat(slide.words()).isEqualTo("slide along +x");
        assertThat(slide.rate()).isCloseTo(3, within(1e-9));
        assertThat(settle(onLedge(0), new Vec3(1e-6, 0, -1)).seated()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"1000, true", "3000, false"})
    void densityDecidesWhetherAStackTopples(double density, boolean seated) {
        Assembly.Builder stack = onLedge(4)
                .add(cube("Top", new Vec3(8, 0, 15)).withDensity(density))
                .add(face("Cube", "Top", new Vec3(4, 0, 10), Vec3.Z));
        Seating seating = settle(stack, DOWN);
        assertThat(seating.seated()).isEqualTo(seated);
        assertThat(seating.warnings()).extracting(Warning::parts).containsExactly(List.of("Cube"));
    }

    @Test
    void aPartThatTouchesNothingFalls() {
        assertThat(settle(onLedge(0).add(cube("Loose", new Vec3(50, 0, 0))), DOWN)
                        .sentence())
                .isEqualTo("To first order and without friction, Loose starts to slide along -z.");
    }

    @Test
    void aNestHoldsAgainstAPushIntoItsCornerOnly() {
        Questions nest = Articula.analyze(grounded("Nest", "Block")
                        .addAll(Features.nest321("Nest", "Block", Pose.IDENTITY, new Vec3(40, 30, 20)))
                        .build())
                .questions();
        Wrench clamp = Wrench.forceAt(new Vec3(20, 15, 10), new Vec3(-1, -1, -3));
        assertThat(nest.underLoads(Map.of("Block", clamp)).seated()).isTrue();
        assertThat(nest.underLoads(Map.of("Block", clamp.times(-1))).starts()).containsOnlyKeys("Block");
        assertThatThrownBy(() -> nest.underGravity(DOWN))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("gravity needs solids");
    }

    @Test
    void oneCubeOfACrateLiftsOnlyThoseAboveIt() {
        Vec3 up = LargeModels.GENERAL.zAxis();
        Questions crate = Articula.analyze(LargeModels.crate(4, false)).questions();
        assertThat(crate.underLoads(Map.of("C21", Wrench.forceAt(Vec3.ZERO, up)))
                        .starts())
                .containsOnlyKeys("C21", "C37", "C53");
        assertThat(crate.underLoads(Map.of("C21", Wrench.forceAt(Vec3.ZERO, up.negated())))
                        .seated())
                .isTrue();
    }

    @Test
    void aLongChainIsDecidedJointByJoint() {
        Questions chain = Articula.analyze(LargeModels.chain(400)).questions();
        assertThat(chain.underLoads(Map.of("P399", Wrench.couple(LargeModels.GENERAL.xAxis())))
                        .seated())
                .isTrue();
        Seating turned = chain.underLoads(Map.of("P399", Wrench.couple(LargeModels.GENERAL.zAxis())));
        assertThat(turned.starts()).containsKey("P399");
        assertThat(turned.warnings()).anyMatch(warning -> warning.message().contains("one way to start"));
    }
}
