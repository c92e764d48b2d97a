package org.articula.explain;

import static org.articula.fixture.SmallModels.face;
import static org.articula.fixture.SmallModels.grounded;
import static org.articula.fixture.SmallModels.mechanism;
import static org.articula.fixture.SmallModels.model;
import static org.articula.fixture.SmallModels.upAt;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.articula.Analysis;
import org.articula.Articula;
import org.articula.geometry.Axis;
import org.articula.geometry.Vec3;
import org.articula.model.Assembly;
import org.articula.model.Features;
import org.articula.model.Joint;
import org.articula.model.Patch;
import org.articula.model.PointContact;
import org.articula.result.Escape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EscapeSearchTest {
    private static List<String> sentences(Analysis analysis) {
        return analysis.questions().escapes().all().stream()
                .map(Escape::sentence)
                .toList();
    }

    @Test
    void aStackComesOutFromTheTop() {
        Assembly stack = grounded("Tube", "Lower", "Upper")
                .addAll(Features.pegInBlindHole("Tube", "Lower", upAt(0, 0), 4, 10))
                .addAll(Features.pinInHole("Tube", "Upper", new Axis(new Vec3(0, 0, 10), Vec3.Z), 4, 10))
                .add(Patch.disc("Lower", "Upper", new Axis(new Vec3(0, 0, 10), Vec3.Z), 4))
                .build();
        assertThat(sentences(Articula.analyze(stack)))
                .containsExactly("Upper can come out along +z.", "Lower can come out along +z, after Upper.");
    }

    @Test
    void aShaftTakesItsKeyAlong() {
        assertThat(sentences(mechanism("keyed_shaft")))
                .contains("Shaft and Key can come out together along +x or along -x.");
    }

    @Test
    void aGroupSlidesAlongFacesThatItsPartsTouchOneEach() {
        Assembly.Builder channel = grounded("Channel", "A", "B").add(Joint.fixed("A", "B", Vec3.ZERO));
        for (int side : new int[] {1, -1}) {
            channel.add(face("Channel", "A", new Vec3(0, 0, -5 * side), Vec3.Z.times(side)))
                    .add(face("Channel", "B", new Vec3(5, -5, 0).times(-side), new Vec3(side, -side, 0)));
        }
        assertThat(Articula.analyze(channel.build()).questions().escapes().all())
                .singleElement()
                .satisfies(escape -> {
                    assertThat(escape.parts()).containsExactly("A", "B");
                    assertThat(escape.ways())
                            .hasSize(2)
                            .allMatch(way -> way.axis()
                                            .direction()
                                            .cross(new Vec3(1, 1, 0))
                                            .length()
                                    < 1e-9);
                });
    }

    @Test
    void aPartThatNoSlideFreesMayStillTipOut() {
        Assembly.Builder trap = grounded("Trap", "Bar");
        for (Vec3 normal : List.of(Vec3.X, Vec3.Y, Vec3.Z)) {
            Vec3 arm = normal.perpendicular().times(20);
            trap.add(new PointContact("Trap", "Bar", new Axis(arm, normal)))
                    .add(new PointContact("Trap", "Bar", new Axis(arm.negated(), normal.negated())));
        }
        assertThat(sentences(Articula.analyze(trap.build())))
                .singleElement()
                .asString()
                .startsWith("Bar can come out by tipping");
    }

    @ParameterizedTest
    @ValueSource(strings = {"crate-shut", "four-bar", "carriage-on-two-rails"})
    void nothingLeavesAClosedAssemblyOrADeclaredJoint(String name) {
        assertThat(model(name).questions().escapes().sentence()).isEqualTo("To first order, no part can come out.");
    }

    @Test
    void aPartThatTouchesNothingIsSaidTo() {
        assertThat(sentences(model("lid-and-loose-block"))).containsExactly("Block is not tied to the ground at all.");
    }
}
