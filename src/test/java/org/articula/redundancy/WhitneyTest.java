package org.articula.redundancy;

import static org.articula.fixture.SmallModels.face;
import static org.articula.fixture.SmallModels.grounded;
import static org.articula.fixture.SmallModels.upAt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.articula.Analysis;
import org.articula.Articula;
import org.articula.geometry.Axis;
import org.articula.geometry.Pose;
import org.articula.geometry.Surface;
import org.articula.geometry.Vec3;
import org.articula.model.Assembly;
import org.articula.model.Flank;
import org.articula.model.Joint;
import org.articula.model.JointType;
import org.articula.model.Mate;
import org.articula.model.Tangency;
import org.articula.result.Freedom;
import org.articula.result.OverConstraint;
import org.articula.result.Reaction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The worked examples of Whitney's lecture on kinematic constraint. */
class WhitneyTest {
    /** A plate on a plane, with a pin in a hole at (2, 2) and a pin at (2, 6) in a slot across the given normal. */
    private static Analysis plate(Vec3 slotNormal) {
        return Articula.analyze(grounded("Base", "Plate")
                .add(Joint.of(JointType.CYLINDRICAL, "Base", "Plate", upAt(2, 2)))
                .add(new Mate(
                        Mate.Type.LINE_ON_PLANE,
                        "Plate",
                        "Base",
                        upAt(2, 6),
                        new Axis(new Vec3(2, 6, 0), slotNormal),
                        0))
                .add(Joint.of(JointType.PLANAR, "Base", "Plate", upAt(6, 4)))
                .build());
    }

    private static List<String> reactions(OverConstraint found) {
        return found.withinPairs().stream()
                .flatMap(redundancy -> redundancy.reactions().stream())
                .map(Reaction::words)
                .toList();
    }

    @Test
    void aSlotAcrossTheLineOfThePinsLeavesATurnAndFourRedundancies() {
        Analysis analysis = plate(Vec3.Y);
        Freedom freedom = analysis.motionOf("Plate");
        assertThat(freedom.type()).isEqualTo(JointType.REVOLUTE);
        assertThat(freedom.line().orElseThrow().distanceTo(new Vec3(2, 2, 7))).isCloseTo(0, within(1e-9));
        assertThat(analysis.overConstraint().verdict()).isEqualTo(OverConstraint.Verdict.UNDER_AND_OVER);
        assertThat(reactions(analysis.overConstraint()))
                .containsExactlyInAnyOrder(
                        "a force along y through (2, 6, 0)",
                        "a moment about x",
                        "a moment about x",
                        "a moment about y");
    }

    @Test
    void aSlotAlongTheLineOfThePinsLeavesNoMotionAndThreeRedundancies() {
        OverConstraint found = plate(Vec3.X).overConstraint();
        assertThat(found.verdict()).isEqualTo(OverConstraint.Verdict.OVER);
        assertThat(reactions(found))
                .containsExactlyInAnyOrder("a moment about x", "a moment about y", "a moment about y");
    }

    @ParameterizedTest
    @CsvSource({"1, PLANAR, 3, 0", "2, PRISMATIC, 1, 1", "3, FIXED, 0, 3"})
    void aCubeOnAFloorAndAgainstWalls(int faces, JointType type, int dof, int repeated) {
        Assembly.Builder room = grounded("Room", "Cube");
        Stream.of(Vec3.Z, Vec3.X, Vec3.Y)
                .limit(faces)
                .forEach(normal -> room.add(face("Room", "Cube", normal.times(-5), normal)));
        Analysis analysis = Articula.analyze(room.build());
        assertThat(analysis.motionOf("Cube").type()).isEqualTo(type);
        assertThat(analysis.mobility()).isEqualTo(dof);
        assertThat(analysis.oneSidedDof()).isEqualTo(6 - dof);
        assertThat(analysis.overConstraint().withinPairCount()).isEqualTo(repeated);
    }

    @ParameterizedTest
    @CsvSource({"1, POINT_ON_PLANE, 5", "2, POINT_ON_LINE, 4", "3, SPHERICAL, 3"})
    void aBallOnAFloorAndAgainstWalls(int faces, JointType type, int dof) {
        Assembly.Builder room = grounded("Room", "Ball");
        Flank ball = new Flank(new Surface.Sphere(Pose.IDENTITY, 5), false);
        Stream.of(Vec3.Z, Vec3.X, Vec3.Y)
                .limit(faces)
                .forEach(normal -> room.add(Tangency.between(
                        "Room",
                        "Ball",
                        new Flank(new Surface.Plane(Pose.frame(normal.times(-5), normal)), false),
                        ball,
                        List.of(normal.times(-5)))));
        Analysis analysis = Articula.analyze(room.build());
        assertThat(analysis.motionOf("Ball").type()).isEqualTo(type);
        assertThat(analysis.mobility()).isEqualTo(dof);
        assertThat(analysis.overConstraint().verdict()).isEqualTo(OverConstraint.Verdict.UNDER);
    }
}
