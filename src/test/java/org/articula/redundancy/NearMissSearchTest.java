package org.articula.redundancy;

import static org.articula.fixture.SmallModels.grounded;
import static org.articula.fixture.SmallModels.model;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.articula.Analysis;
import org.articula.Articula;
import org.articula.fixture.LargeModels;
import org.articula.fixture.RandomModels;
import org.articula.geometry.Axis;
import org.articula.geometry.Vec3;
import org.articula.model.Assembly;
import org.articula.model.Joint;
import org.articula.result.Locator;
import org.articula.result.NearMisses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NearMissSearchTest {
    @Test
    void hingesOneMillimetreOutOfLineAreNamed() {
        assertThat(model("door-hinges-1mm-off").questions().nearMisses().all())
                .singleElement()
                .satisfies(miss -> {
                    assertThat(miss.sentence())
                            .startsWith("B would turn about +z")
                            .endsWith("1 mm apart, were in line.");
                    assertThat(Articula.analyze(miss.corrected()).mobility()).isOne();
                });
    }

    @Test
    void threeDrawnHingesOnSeparateLeavesAreBroughtIntoOneLine() {
        Assembly.Builder door = grounded("Frame", "Door");
        for (int i = 0; i < 3; i++) {
            Vec3 at = new Vec3(0.4 * i * i, 0, 600.0 * i);
            door.parts("Leaf" + i)
                    .addAll(LargeModels.hinge("Frame", "Leaf" + i, at, 4))
                    .add(Joint.fixed("Leaf" + i, "Door", LargeModels.GENERAL.apply(at)));
        }
        assertThat(Articula.analyze(door.build()).questions().nearMisses().all())
                .singleElement()
                .satisfies(miss -> {
                    assertThat(miss.misplaced()).hasSize(2);
                    assertThat(miss.offset()).isCloseTo(1.6, within(1e-6));
                });
    }

    @Test
    void aTiltedAxisLocksAFourBar() {
        Assembly bent = RandomModels.replacing(
                model("four-bar").assembly(),
                constraint ->
                        constraint instanceof Joint joint && joint.second().equals("Coupler")
                                ? List.of(Joint.revolute(
                                        joint.first(),
                                        joint.second(),
                                        new Axis(joint.axis().origin(), new Vec3(0.01, 0, 1))))
                                : List.of(constraint));
        assertThat(Articula.analyze(bent).mobility()).isZero();
        assertThat(Articula.analyze(bent).questions().nearMisses().all())
                .singleElement()
                .satisfies(miss -> {
                    assertThat(miss.tilt()).isCloseTo(Math.atan(0.01), within(1e-9));
                    assertThat(miss.misplaced()).extracting(Locator::place).containsExactly(new Vec3(0, 10, 0));
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"door-hinges-aligned", "carriage-on-two-rails", "nest-3-2-1", "four-bar"})
    void soundDesignsHaveNone(String name) {
        assertThat(model(name).questions().nearMisses()).isEqualTo(new NearMisses(List.of(), true));
    }

    @Test
    void aMissThatLocksNothingIsNotReported() {
        Analysis screwedShut =
                model("door-hinges-1mm-off").whatIf().lock("A", "B").analysis();
        assertThat(screwedShut.questions().nearMisses().all()).isEmpty();
    }
}
