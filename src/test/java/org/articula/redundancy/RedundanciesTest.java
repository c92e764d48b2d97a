package org.articula.redundancy;

import static org.articula.fixture.SmallModels.face;
import static org.articula.fixture.SmallModels.gearTrain;
import static org.articula.fixture.SmallModels.grounded;
import static org.articula.fixture.SmallModels.mechanism;
import static org.articula.fixture.SmallModels.model;
import static org.articula.fixture.SmallModels.upAt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import org.articula.Articula;
import org.articula.fixture.LargeModels;
import org.articula.geometry.Axis;
import org.articula.geometry.Vec3;
import org.articula.model.Assembly;
import org.articula.model.Coupling;
import org.articula.model.Mate;
import org.articula.model.Patch;
import org.articula.result.OverConstraint;
import org.articula.result.Reaction;
import org.articula.result.Redundancy;
import org.articula.text.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RedundanciesTest {
    @Test
    void eachOfTwoFourBarsHasItsOwnThree() {
        OverConstraint found = model("two-four-bars").overConstraint();
        assertThat(found.loops())
                .extracting(loop -> Set.copyOf(loop.parts()))
                .containsExactly(
                        Set.of("Ground", "Crank", "Coupler", "Rocker"),
                        Set.of("Ground", "Crank2", "Coupler2", "Rocker2"));
        assertThat(found.loops())
                .allSatisfy(loop -> assertThat(loop.sentence())
                        .containsPattern(
                                "fights over a force along z through .*, a moment about x and a moment about y"));
        assertThat(found.sentence())
                .isEqualTo("The assembly is both under- and over-constrained: mobility 2 (Grübler-Kutzbach count -4), "
                        + "6 redundant constraints around loops and 0 within pairs.");
    }

    @Test
    void theFourthLegOfAStoolFightsTheOtherThree() {
        assertThat(mechanism("four_legged_stool").overConstraint().withinPairs())
                .singleElement()
                .satisfies(legs -> {
                    assertThat(legs.locators()).hasSize(4);
                    assertThat(legs.reactions())
                            .extracting(Reaction::words)
                            .containsExactly("a force along z through "
                                    + Words.point(legs.locators().get(3).place()));
                });
    }

    @Test
    void twoDowelsFightAlongTheLineBetweenThem() {
        assertThat(mechanism("plate_on_dowels").overConstraint().loops())
                .filteredOn(loop -> loop.parts().size() == 4)
                .singleElement()
                .satisfies(loop -> {
                    assertThat(loop.count()).isOne();
                    assertThat(loop.reactions()
                                    .get(0)
                                    .axis()
                                    .direction()
                                    .cross(new Vec3(3, 1, 0))
                                    .length())
                            .isCloseTo(0, within(1e-6));
                });
    }

    @Test
    void aNestIsExactlyConstrained() {
        assertThat(model("nest-3-2-1").overConstraint().verdict()).isEqualTo(OverConstraint.Verdict.EXACT);
    }

    @Test
    void patchesOfOneSurfaceAreOneFeature() {
        Assembly.Builder pads = grounded("A", "B")
                .add(face("A", "B", Vec3.ZERO, Vec3.Z))
                .add(face("B", "A", new Vec3(90, 0, 0), Vec3.Z.negated()));
        assertThat(Articula.analyze(pads.build()).overConstraint().withinPairs())
                .isEmpty();
        assertThat(Articula.analyze(pads.add(face("A", "B", new Vec3(0, 50, 0.1), Vec3.Z))
                                .build())
                        .overConstraint()
                        .withinPairCount())
                .isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource({"4, 0", "4.1, 4"})
    void boresInLineAreOneFeatureIfTheyAreOneCylinder(double radius, int repeated) {
        Assembly shaft = grounded("A", "B")
                .add(Patch.bore("A", "B", upAt(0, 0), 4, 10))
                .add(Patch.bore("A", "B", new Axis(new Vec3(0, 0, 80), Vec3.Z.negated()), radius, 10))
                .build();
        assertThat(Articula.analyze(shaft).overConstraint().withinPairCount()).isEqualTo(repeated);
    }

    @Test
    void aSecondBraceFightsOnlyWithSeveralLoopsTogether() {
        List<Vec3> corners = List.of(Vec3.ZERO, new Vec3(40, 0, 0), new Vec3(45, 30, 0), new Vec3(-3, 35, 0));
        Assembly.Builder truss = grounded("N0", "N1", "N2", "N3");
        for (int i = 0; i < 4; i++) {
            for (int j = 0; j < i; j++) {
                Vec3 from = corners.get(j);
                truss.add(new Mate(
                        Mate.Type.DISTANCE,
                        "N" + j,
                        "N" + i,
                        new Axis(from, Vec3.Z),
                        new Axis(corners.get(i), Vec3.Z),
                        from.distanceTo(corners.get(i))));
            }
        }
        assertThat(Articula.analyze(truss.build()).overConstraint().loops())
                .singleElement()
                .satisfies(braces -> {
                    assertThat(braces.scope()).isEqualTo(Redundancy.Scope.LOOPS);
                    assertThat(braces.pairs()).hasSize(6);
                    assertThat(braces.count()).isOne();
                });
    }

    @Test
    void aRatioThatOthersImplyIsNamedWithThem() {
        Coupling again = Coupling.gears("A", upAt(0, 0), "C", upAt(60, 0), "Frame", -0.125);
        assertThat(Articula.analyze(gearTrain(0.5, 0.25, 3).add(again).build())
                        .overConstraint()
                        .loops())
                .singleElement()
                .satisfies(ratios -> {
                    assertThat(ratios.couplings()).hasSize(3).endsWith(again);
                    assertThat(ratios.parts()).doesNotContain("D");
                });
    }

    @Test
    void aJointBetweenGroundedPartsIsWhollyRedundant() {
        assertThat(model("four-bar")
                        .whatIf()
                        .ground("Crank")
                        .analysis()
                        .overConstraint()
                        .loops()
                        .get(0)
                        .sentence())
                .startsWith("Ground and Crank are both grounded");
    }

    @Test
    void largeAssembliesAreTracedToTheirLeastLoops() {
        assertThat(Articula.analyze(LargeModels.tongs(200, true))
                        .overConstraint()
                        .loops())
                .hasSize(99)
                .allSatisfy(loop -> {
                    assertThat(loop.parts()).hasSize(4);
                    assertThat(loop.count()).isEqualTo(3);
                });
        OverConstraint crate = Articula.analyze(LargeModels.crate(5, false)).overConstraint();
        assertThat(crate.unnamed()).isZero();
        assertThat(crate.loops()).allSatisfy(loop -> assertThat(loop.pairs()).hasSizeLessThanOrEqualTo(6));
    }
}
