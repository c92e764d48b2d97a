package org.articula.motion;

import static org.articula.motion.Linkages.upright;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.articula.Analysis;
import org.articula.Articula;
import org.articula.diagnostics.Progress;
import org.articula.diagnostics.Warning;
import org.articula.fixture.LargeModels;
import org.articula.geometry.Axis;
import org.articula.geometry.Pose;
import org.articula.geometry.Surface;
import org.articula.geometry.Vec3;
import org.articula.mobility.Linkage;
import org.articula.mobility.Mobility;
import org.articula.model.Assembly;
import org.articula.model.Joint;
import org.articula.model.JointType;
import org.articula.model.Mate;
import org.articula.model.Patch;
import org.articula.model.PointContact;
import org.articula.model.Region;
import org.articula.result.Coordinate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiniteMobilityTest {
    private static String warnings(Analysis analysis) {
        return analysis.warnings().stream().map(Warning::message).collect(Collectors.joining(" "));
    }

    private static Assembly.Builder withTruss(Assembly.Builder builder, String left, String right, double y) {
        return builder.parts("BarA", "BarB")
                .add(Joint.revolute(left, "BarA", upright(0, y)))
                .add(Joint.revolute("BarA", "BarB", upright(40, y)))
                .add(Joint.revolute("BarB", right, upright(100, y)));
    }

    @ParameterizedTest
    @CsvSource({"flat-parallelogram, 1, 4, singular", "stretched-four-bar, 0, 1, shaky"})
    void flagsPosesThatMislead(String name, int finite, int links, String word) {
        Analysis analysis = Articula.analyze(Path.of("testdata/models", name + ".json"));
        assertThat(analysis.mobility()).isEqualTo(2);
        assertThat(analysis.finiteMobility()).isEqualTo(finite);
        assertThat(analysis.links()).hasSize(links);
        assertThat(warnings(analysis)).contains(word);
    }

    @Test
    void aSliderAtDeadCentreIsNotWeldedAndItsGuideActsAsASlide() {
        Analysis analysis = Articula.analyze(Linkages.sliderCrank(0, JointType.CYLINDRICAL));
        assertThat(analysis.dofOf("Slider")).isZero();
        assertThat(analysis.links()).hasSize(4);
        assertThat(analysis.jointBetween("Frame", "Slider")
                        .actsAs()
                        .orElseThrow()
                        .type())
                .isEqualTo(JointType.PRISMATIC);
        assertThat(analysis.warnings()).singleElement().satisfies(warning -> {
            assertThat(warning.message()).contains("dead centre");
            assertThat(warning.parts()).containsExactly("Slider");
        });
    }

    @Test
    void aShakyTrussInsideAMovingLoopJoinsItsLink() {
        Assembly.Builder fourBar = Linkages.fourBar(20, 70, 50, 80).toBuilder()
                .parts("Twin")
                .add(Joint.revolute("Crank", "Twin", upright(20, 0)))
                .add(Joint.revolute("Twin", "Coupler", upright(60, -30)));
        Analysis analysis =
                Articula.analyze(withTruss(fourBar, "Coupler", "Twin", 90).build());
        assertThat(analysis.mobility()).isEqualTo(2);
        assertThat(analysis.finiteMobility()).isEqualTo(1);
        assertThat(analysis.linkOf("Coupler").parts()).containsExactly("Coupler", "Twin", "BarA", "BarB");
    }

    @Test
    void aPartOnTautStringsTurnsButDoesNotShift() {
        Analysis analysis = Articula.analyze(Linkages.on("Bead")
                .add(new Mate(Mate.Type.DISTANCE, "Frame", "Bead", upright(-50, 0), upright(0, 0), 50))
                .add(new Mate(Mate.Type.DISTANCE, "Frame", "Bead", upright(70, 0), upright(0, 0), 70))
                .build());
        assertThat(analysis.mobility()).isEqualTo(5);
        assertThat(analysis.finiteMobility()).isEqualTo(3);
    }

    @Test
    void bennettsLinkageMovesAlthoughNoSubgroupExplainsIt() {
        List<Vec3> corners =
                List.of(new Vec3(40, 30, 15), new Vec3(-25, 50, -15), new Vec3(-40, -30, 15), new Vec3(25, -50, -15));
        Axis[] hinges = IntStream.range(0, 4)
                .mapToObj(i -> new Axis(
                        corners.get(i),
                        corners.get((i + 1) % 4)
                                .minus(corners.get(i))
                                .cross(corners.get((i + 3) % 4).minus(corners.get(i)))))
                .toArray(Axis[]::new);
        Analysis analysis = Articula.analyze(Linkages.loop(hinges).build());
        assertThat(analysis.redundancy()).isEqualTo(3);
        assertThat(analysis.finiteMobility()).isEqualTo(1);
        assertThat(analysis.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1, 0, 0", "1, 1e5, 1e-4", "1e3, 0, 1e-4", "0.05, 0, 0"})
    void noiseScaleAndPlaceChangeNoAnswer(double scale, double offset, double noise) {
        Pose place = new Pose(new Vec3(offset, offset, -offset), LargeModels.GENERAL.rotation());
        Random random = new Random(4);
        Function<double[], Analysis> flat = stops -> Articula.analyze(Linkages.loop(Arrays.stream(stops)
                        .mapToObj(x -> new Axis(
                                        new Vec3(x * scale, noise * random.nextDouble(-1, 1), 0),
                                        new Vec3(
                                                noise * random.nextDouble(-1, 1),
                                                noise * random.nextDouble(-1, 1),
                                                100))
                                .moved(place))
                        .toArray(Axis[]::new))
                .build());
        Analysis stretched = flat.apply(new double[] {0, 30, 70, 100});
        Analysis parallelogram = flat.apply(new double[] {0, 30, 110, 80});
        assertThat(List.of(stretched.finiteMobility(), stretched.links().size()))
                .containsExactly(0, 1);
        assertThat(List.of(parallelogram.finiteMobility(), parallelogram.links().size()))
                .containsExactly(1, 4);
    }

    @ParameterizedTest
    @CsvSource({"200, shaky", "0.5, undecided"})
    void aWheelHeldAtTheTopOfAShortLeverIsNeverSaidToTurnWithConfidence(double lever, String word) {
        Analysis analysis = Articula.analyze(Linkages.on("Wheel")
                .add(Patch.bore("Frame", "Wheel", upright(0, 0), 4, 1000))
                .add(Patch.disc("Frame", "Wheel", upright(0, 0), 500))
                .add(new PointContact("Frame", "Wheel", new Axis(new Vec3(lever, 0, 0), Vec3.X)))
                .build());
        assertThat(analysis.mobility()).isEqualTo(1);
        assertThat(warnings(analysis)).contains(word);
    }

    @Test
    void theoryAloneSettlesPlanarLoopsAndPinnedPlatesButNoSingularPose() {
        assertThat(isProved(LargeModels.tongs(20, true))).isTrue();
        assertThat(isProved(LargeModels.boltedPlates(2))).isTrue();
        assertThat(isProved(Linkages.sliderCrank(1, JointType.PRISMATIC))).isTrue();
        assertThat(isProved(Linkages.sliderCrank(0, JointType.PRISMATIC))).isFalse();
        assertThat(isProved(withTruss(Linkages.on(), "Frame", "Frame", 0).build()))
                .isFalse();
    }

    private static boolean isProved(Assembly oneBlock) {
        Mobility mobility = new Mobility(Linkage.of(oneBlock, Progress.NONE), BitSet.valueOf(new long[] {1}));
        return new Regularity(
                        mobility, 0, mobility.motionOfBlock(0).orElseThrow().movingAsOne())
                .isProved();
    }

    @Test
    void aPatchThatIsOnlyALineKeepsThatLineOnItsPlane() {
        Patch edge = new Patch("Frame", "Blade", new Surface.Plane(Pose.IDENTITY), new Region.Rectangle(-20, 20, 5, 5));
        Analysis analysis = Articula.analyze(Linkages.on("Blade").add(edge).build());
        Axis line = new Axis(new Vec3(0, 5, 0), Vec3.X);
        Pose tipped = analysis.move(
                        List.of(Coordinate.turn("Frame", "Blade", line).to(1)))
                .poses()
                .get("Blade");
        assertThat(analysis.finiteMobility()).isEqualTo(4);
        assertThat(Linkages.displacement(Pose.turn(line, -1).times(tipped), Vec3.ZERO))
                .isLessThan(1e-8);
    }
}
