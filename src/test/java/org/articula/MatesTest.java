package org.articula;

import static org.articula.fixture.SmallModels.grounded;
import static org.articula.fixture.SmallModels.upAt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.articula.geometry.Axis;
import org.articula.geometry.Pose;
import org.articula.geometry.Quaternion;
import org.articula.geometry.Vec3;
import org.articula.model.Assembly;
import org.articula.model.JointType;
import org.articula.model.Mate;
import org.articula.model.Patch;
import org.articula.result.Freedom;
import org.articula.result.Pair;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Mates as joints, with the examples of Xiong and others, far from the origin. */
class MatesTest {
    private static final Pose FAR = Pose.frame(new Vec3(4e4, -7e4, 2e4), new Vec3(1, 2, 3));

    private static Assembly.Builder far(String... parts) {
        return grounded(parts).replaceParts(part -> part.withFrame(FAR));
    }

    private static Mate mate(Mate.Type type, String first, String second, Axis feature) {
        return new Mate(type, first, second, feature, feature, 0);
    }

    @ParameterizedTest
    @CsvSource({
        "COAXIAL, 0, 5, 0, 0, CYLINDRICAL, 2", "COPLANAR, 3, 2, 0, 2, PLANAR, 3",
                "COINCIDENT, 0, 0, 40, 0, SPHERICAL, 3", "PARALLEL, 1, 2, 0, 0, PARALLEL, 4",
        "PERPENDICULAR, 1, 2, 90, 0, ANGLE, 5", "ANGLE, 1, 2, 30, 30, ANGLE, 5",
                "DISTANCE, 3, 4, 0, 5, POINT_ON_PLANE, 5", "POINT_ON_LINE, 7, 0, 90, 0, POINT_ON_LINE, 4",
        "POINT_ON_PLANE, 3, -2, 0, 2, POINT_ON_PLANE, 5", "LINE_ON_PLANE, -2, 5, 90, 2, LINE_ON_PLANE, 4"
    })
    void eachMateHasItsFreedomAndIsReportedOnceItDoesNotHold(
            Mate.Type type, double x, double z, double tilt, double value, JointType name, int dof) {
        Axis b = new Axis(
                new Vec3(x, 0, z),
                Quaternion.about(Vec3.Y, Math.toRadians(tilt)).rotate(Vec3.Z));
        Assembly.Builder mated = far("A", "B")
                .add(new Mate(type, "A", "B", upAt(0, 0), b, type == Mate.Type.ANGLE ? Math.toRadians(value) : value));
        Analysis analysis = Articula.analyze(mated.build());
        assertThat(analysis.motionOf("B").type()).isEqualTo(name);
        assertThat(analysis.mobility()).isEqualTo(dof);
        assertThat(analysis.warnings()).isEmpty();
        assertThat(Articula.verify(analysis.assembly(), analysis.questions().proof())
                        .faults())
                .isEmpty();

        Pose astray = FAR.times(new Pose(new Vec3(0.3, 0.4, 0.5), Quaternion.about(Vec3.Y, 0.01)));
        Assembly moved = mated.replaceParts(part -> part.name().equals("B") ? part.withFrame(astray) : part)
                .build();
        assertThat(Articula.analyze(moved).warnings())
                .anyMatch(warning -> warning.message().contains(type.label() + " mate between A and B does not hold"));
    }

    @Test
    void aCoaxialMateAndAFaceMakeAHingeThatCanLift() {
        Assembly mixed = far("A", "B")
                .add(mate(Mate.Type.COAXIAL, "A", "B", upAt(3, 4)))
                .add(Patch.disc("A", "B", upAt(3, 4).moved(FAR), 6))
                .build();
        Pair pair = Articula.analyze(mixed).pairs().get(0);
        assertThat(pair.freedom().type()).isEqualTo(JointType.REVOLUTE);
        assertThat(pair.freedom().line().orElseThrow().distanceTo(FAR.apply(new Vec3(3, 4, 50))))
                .isCloseTo(0, within(1e-6));
        assertThat(pair.oneSidedDof()).isOne();
    }

    @Test
    void oneCoplanarMateIsAPlanarJointAndTwoAPrismaticOne() {
        Assembly.Builder blocks = far("B1", "B2").add(mate(Mate.Type.COPLANAR, "B1", "B2", upAt(10, 20)));
        Freedom planar = Articula.analyze(blocks.build()).motionOf("B2");
        assertThat(planar.type()).isEqualTo(JointType.PLANAR);
        assertThat(planar.axis().orElseThrow().cross(FAR.zAxis()).length()).isCloseTo(0, within(1e-9));

        Analysis guided =
                Articula.analyze(blocks.add(mate(Mate.Type.COPLANAR, "B1", "B2", new Axis(new Vec3(0, 5, 8), Vec3.X)))
                        .build());
        assertThat(guided.motionOf("B2").type()).isEqualTo(JointType.PRISMATIC);
        assertThat(guided.motionOf("B2").axis().orElseThrow().cross(FAR.yAxis()).length())
                .isCloseTo(0, within(1e-9));
        assertThat(guided.overConstraint().withinPairCount()).isOne();
    }

    /** The paper gives the graph of mates but no dimensions, so the places are ours. */
    @Test
    void theHydraulicGrabHasThreeFreedoms() {
        Assembly.Builder grab =
                far(IntStream.range(0, 12).mapToObj(i -> "B" + i).toArray(String[]::new));
        int[][] hinges = {
            {0, 1, 0, 0}, {0, 2, 40, -30}, {1, 3, 150, 170}, {1, 5, 190, 240}, {1, 4, 420, 260}, {4, 6, 400, 330},
            {4, 11, 560, 20}, {4, 7, 535, 60}, {4, 8, 470, 280}, {9, 10, 585, 95}, {7, 10, 580, 85}, {10, 11, 605, 25}
        };
        for (int[] hinge : hinges) {
            Stream.of(Mate.Type.COAXIAL, Mate.Type.COPLANAR)
                    .forEach(type -> grab.add(mate(type, "B" + hinge[0], "B" + hinge[1], upAt(hinge[2], hinge[3]))));
        }
        int[][] cylinders = {{2, 3, 1, 2}, {5, 6, 3, 5}, {8, 9, 8, 9}};
        for (int[] cylinder : cylinders) {
            Vec3 foot = new Vec3(hinges[cylinder[2]][2], hinges[cylinder[2]][3], 0);
            Vec3 eye = new Vec3(hinges[cylinder[3]][2], hinges[cylinder[3]][3], 0);
            grab.add(mate(Mate.Type.COAXIAL, "B" + cylinder[0], "B" + cylinder[1], new Axis(foot, eye.minus(foot))));
        }
        Analysis analysis = Articula.analyze(grab.build());
        assertThat(analysis.mobility()).isEqualTo(3);
        assertThat(Stream.of("B1", "B4", "B11").map(analysis::dofOf)).containsExactly(1, 2, 3);
        assertThat(analysis.pairs().stream()
                        .collect(Collectors.groupingBy(pair -> pair.freedom().type(), Collectors.counting())))
                .isEqualTo(Map.of(JointType.REVOLUTE, 12L, JointType.CYLINDRICAL, 3L));
    }
}
