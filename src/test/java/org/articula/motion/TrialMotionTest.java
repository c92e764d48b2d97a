package org.articula.motion;

import static org.articula.motion.Linkages.upright;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.articula.Analysis;
import org.articula.Articula;
import org.articula.geometry.Axis;
import org.articula.geometry.Vec3;
import org.articula.model.Assembly;
import org.articula.model.Joint;
import org.articula.model.JointType;
import org.articula.model.Mate;
import org.articula.result.Freedom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where trial motions could mislead, or take too long. */
class TrialMotionTest {
    /** The crank's ball runs on an arm of the rod; at angle 0 it is at the top of its circle. */
    private static Assembly.Builder wobbler(double angle) {
        Vec3 ball = new Vec3(30, 10 * Math.sin(angle), 10 * Math.cos(angle));
        Axis arm = new Axis(ball, new Vec3(60, 0, ball.z()).minus(ball));
        return Linkages.on("Crank", "Rod")
                .add(Joint.revolute("Frame", "Crank", new Axis(Vec3.ZERO, Vec3.X)))
                .add(Joint.of(JointType.CYLINDRICAL, "Frame", "Rod", upright(60, 0)))
                .add(new Mate(Mate.Type.POINT_ON_LINE, "Crank", "Rod", arm, arm, 0));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.7, 1.2309594173407747})
    void aRodThatTurnsAndSlidesAtAChangingRatioIsNoHingeScrewOrSlide(double angle) {
        Analysis analysis = Articula.analyze(wobbler(angle).build());
        assertThat(analysis.finiteMobility()).isEqualTo(1);
        assertThat(analysis.jointBetween("Frame", "Rod").actsAs()).isEmpty();
    }

    @Test
    void aCouplerThatLiesOnTheFrameIsNotHingedAtItsInstantCentre() {
        Analysis analysis = Articula.analyze(Linkages.fourBar(20, 70, 50, 80).toBuilder()
                .add(Joint.of(JointType.PLANAR, "Frame", "Coupler", upright(40, 20)))
                .build());
        assertThat(analysis.jointBetween("Frame", "Coupler").actsAs()).isEmpty();
    }

    private static Assembly.Builder inLine(Assembly.Builder builder, String from, String to, double... stops) {
        String last = from;
        for (int i = 0; i < stops.length - 1; i++) {
            builder.parts("Bar" + i).add(Joint.revolute(last, "Bar" + i, upright(stops[i], 90)));
            last = "Bar" + i;
        }
        return builder.add(Joint.revolute(last, to, upright(stops[stops.length - 1], 90)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {3, 0.3, 0.1, 0.03, 0.003})
    void barsInLineOfVeryUnequalLengthsAreFoundShakyOrSaidToBeInDoubt(double lever) {
        for (double[] stops : new double[][] {{0, lever, 100}, {0, lever, 2 * lever}, {0, 50, 50 + lever, 100}}) {
            Assembly.Builder fourBar = Linkages.fourBar(20, 70, 50, 80).toBuilder()
                    .parts("Twin")
                    .add(Joint.revolute("Crank", "Twin", upright(20, 0)))
                    .add(Joint.revolute("Twin", "Coupler", upright(60, -30)));
            Analysis analysis =
                    Articula.analyze(inLine(fourBar, "Coupler", "Twin", stops).build());
            boolean right = analysis.finiteMobility() == 1 && analysis.links().size() == 4;
            boolean warned = analysis.warnings().stream()
                    .anyMatch(warning -> warning.message().matches(".*(in doubt|undecided).*"));
            assertThat(right || warned).as(Arrays.toString(stops)).isTrue();
        }
    }

    /** Tongs with one cylindrical joint, and two bars in line that keep theory from settling them. */
    private static Analysis shakyTongs(int cells) {
        Assembly.Builder builder = Assembly.builder().ground("L0");
        for (int i = 0; i < cells; i++) {
            builder.parts("L" + i, "R" + i).add(Joint.revolute("L" + i, "R" + i, upright(60.0 * i, 0)));
            if (i > 0) {
                JointType type = i == 1 ? JointType.CYLINDRICAL : JointType.REVOLUTE;
                builder.add(Joint.of(type, "L" + (i - 1), "R" + i, upright(60.0 * i - 30, 40)))
                        .add(Joint.revolute("R" + (i - 1), "L" + i, upright(60.0 * i - 30, -40)));
            }
        }
        builder.parts("Twin")
                .add(Joint.revolute("L1", "Twin", upright(60, 10)))
                .add(Joint.revolute("Twin", "R1", upright(60, 0)));
        return Articula.analyze(inLine(builder, "L1", "Twin", 0, 40, 100).build());
    }

    @Test
    void aShakyBlockOfModestSizeIsDecidedAndItsJointsAreNarrowed() {
        Analysis analysis = shakyTongs(4);
        assertThat(analysis.finiteMobility()).isEqualTo(1);
        assertThat(analysis.jointBetween("L0", "R1").actsAs().map(Freedom::type))
                .contains(JointType.REVOLUTE);
        assertThat(analysis.warnings())
                .singleElement()
                .satisfies(warning -> assertThat(warning.message()).contains("shaky"));
    }

    @Test
    void aBlockTooLargeToTryIsUndecidedAndItsJointsStayWhole() {
        Analysis analysis = shakyTongs(5000);
        assertThat(analysis.finiteMobility()).isEqualTo(analysis.mobility());
        assertThat(analysis.jointBetween("L0", "R1").actsAs()).isEmpty();
        assertThat(analysis.warnings()).anySatisfy(warning -> {
            assertThat(warning.message()).contains("undecided", "too many");
            assertThat(warning.parts()).contains("Bar0", "R4999");
        });
    }
}
