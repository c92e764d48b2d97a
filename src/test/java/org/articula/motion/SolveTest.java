package org.articula.motion;

import static org.articula.motion.Linkages.upright;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.articula.Analysis;
import org.articula.Articula;
import org.articula.geometry.Axis;
import org.articula.geometry.Pose;
import org.articula.geometry.Quaternion;
import org.articula.geometry.Vec3;
import org.articula.model.Assembly;
import org.articula.model.Joint;
import org.articula.model.Mate;
import org.articula.model.Part;
import org.articula.primitive.MateRows;
import org.articula.result.Coordinate;
import org.articula.result.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolveTest {
    private static final Axis UP = upright(0, 0);
    private static final List<String> LOOP = List.of("Frame", "Crank", "Coupler", "Rocker");

    private static Pose scattered(Random random, double spread) {
        return new Pose(
                new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).times(spread),
                new Quaternion(
                        random.nextGaussian(), random.nextGaussian(), random.nextGaussian(), random.nextGaussian()));
    }

    /** Each bar runs along its own x from the origin, and is hinged there to the end of the one before. */
    private static Assembly.Builder fourBar(Random random, double... lengths) {
        Assembly.Builder builder = Assembly.builder().parts("Frame").ground("Frame");
        for (int i = 0; i < LOOP.size(); i++) {
            String next = LOOP.get((i + 1) % LOOP.size());
            if (i > 0) {
                builder.add(Part.named(LOOP.get(i)).withFrame(scattered(random, 200)));
            }
            builder.add(new Mate(Mate.Type.COAXIAL, LOOP.get(i), next, upright(lengths[i], 0), UP, 0));
            builder.add(new Mate(Mate.Type.COPLANAR, LOOP.get(i), next, upright(lengths[i], 0), UP, 0));
        }
        return builder;
    }

    @Test
    void aScatteredFourBarClosesFromAThousandStarts() {
        double[] lengths = {80, 20, 70, 50};
        long closed = IntStream.range(0, 1000)
                .mapToObj(seed ->
                        Articula.solve(fourBar(new Random(seed), lengths).build()))
                .filter(solution -> solution.converged() && worstGap(solution.poses(), lengths) < 1e-8)
                .count();
        assertThat(closed).isGreaterThanOrEqualTo(990);
    }

    private static double worstGap(Map<String, Pose> poses, double[] lengths) {
        return IntStream.range(0, 4)
                .mapToDouble(i -> poses.get(LOOP.get(i))
                        .apply(Vec3.X.times(lengths[i]))
                        .distanceTo(poses.get(LOOP.get((i + 1) % 4)).position()))
                .max()
                .orElseThrow();
    }

    @Test
    void theSolvedAssemblyCanBeAnalysedAndMovedButTheScatteredOneCannotBeMoved() {
        Assembly scattered = fourBar(new Random(1), 80, 20, 70, 50).build();
        Analysis analysis = Articula.analyze(Articula.solve(scattered).assembly());
        assertThat(analysis.finiteMobility()).isEqualTo(1);
        assertThat(analysis.move(List.of(analysis.coordinate("Frame", "Crank").to(7)))
                        .complete())
                .isTrue();
        assertThatThrownBy(() -> Articula.analyze(scattered)
                        .move(List.of(Coordinate.turn("Frame", "Crank", UP).to(1))))
                .hasMessageContaining("solve the assembly");
    }

    @ParameterizedTest
    @org.junit.jupiter.params.provider.EnumSource
    void meetsEachMateFromFarAway(Mate.Type type) {
        for (double value : new double[] {0, 0.7, Math.PI}) {
            Random random = new Random(3);
            Mate mate = new Mate(
                    type, "Frame", "Block", UP.moved(scattered(random, 30)), UP.moved(scattered(random, 30)), value);
            Solution solution = Articula.solve(Linkages.on()
                    .add(Part.named("Block").withFrame(scattered(random, 1e5)))
                    .add(mate)
                    .build());
            assertThat(solution.converged()).isTrue();
            assertThat(MateRows.holds(mate, solution.assembly())).isTrue();
            assertThat(solution.poses().get("Frame")).isEqualTo(Pose.IDENTITY);
        }
    }

    @ParameterizedTest
    @CsvSource({"ANGLE, 3.141592653589793", "ANGLE, 0.5", "PERPENDICULAR, 0", "DISTANCE, 12"})
    void leavesAStartWhereTheErrorHasNoSlope(Mate.Type type, double value) {
        assertThat(Articula.solve(Linkages.on("Block")
                                .add(new Mate(type, "Frame", "Block", UP, UP, value))
                                .build())
                        .converged())
                .isTrue();
    }

    @Test
    void movesAPartNoMoreThanItMust() {
        Quaternion spin = Quaternion.about(Vec3.Z, 1);
        Pose start =
                new Pose(new Vec3(30, -40, 25), Quaternion.about(Vec3.X, 0.6).times(spin));
        Pose placed = Articula.solve(Linkages.on("Loose")
                        .add(Part.named("Block").withFrame(start))
                        .add(new Mate(Mate.Type.COPLANAR, "Frame", "Block", UP, UP, 5))
                        .build())
                .poses()
                .get("Block");
        assertThat(Linkages.displacement(
                        new Pose(new Vec3(30, -40, 5), spin).inverse().times(placed), Vec3.ZERO))
                .isLessThan(1e-6);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void closesALoopOnTheBranchThatItStartsNear(int side) {
        Vec3 upper = Linkages.apex(new Vec3(100, 0, 0), 70, Vec3.ZERO, 50);
        Vec3 elbow = new Vec3(upper.x(), side * upper.y(), 0);
        List<Vec3> corners = List.of(Vec3.ZERO, new Vec3(80, 0, 0), new Vec3(100, 0, 0), elbow, Vec3.ZERO);
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            Assembly nudged = fourBar(random, 80, 20, 70, 50)
                    .replaceParts(part -> {
                        int i = LOOP.indexOf(part.name());
                        Pose closed = Pose.frame(
                                corners.get(i), Vec3.Z, corners.get(i + 1).minus(corners.get(i)));
                        Pose away = scattered(random, 4);
                        return i == 0
                                ? part
                                : part.withFrame(closed.times(
                                        new Pose(away.position(), Quaternion.about(away.position(), 0.3))));
                    })
                    .build();
            assertThat(Articula.solve(nudged).poses().get("Rocker").position().distanceTo(elbow))
                    .isLessThan(15);
        }
    }

    @Test
    void carriesJointsAlongWithThePartsThatMatesMove() {
        Solution solution = Articula.solve(Linkages.on("Box", "Lid")
                .add(new Mate(Mate.Type.COINCIDENT, "Frame", "Box", upright(50, 60), UP, 0))
                .add(Joint.revolute("Box", "Lid", upright(10, 0)))
                .build());
        Vec3 hinge = solution.poses().get("Box").apply(new Vec3(10, 0, 0));
        assertThat(solution.poses().get("Lid").apply(new Vec3(10, 0, 0)).distanceTo(hinge))
                .isLessThan(1e-9);
        assertThat(((Joint) solution.assembly().constraints().get(1)).axis().distanceTo(hinge))
                .isLessThan(1e-9);
    }

    @Test
    void namesOnlyTheMatesThatConflict() {
        Mate low = new Mate(Mate.Type.COPLANAR, "Crank", "Cap", UP, UP, 5);
        Mate high = new Mate(Mate.Type.POINT_ON_PLANE, "Cap", "Crank", UP, UP, 9);
        Solution solution = Articula.solve(fourBar(new Random(1), 80, 20, 70, 50)
                .parts("Cap")
                .add(low)
                .add(new Mate(Mate.Type.COAXIAL, "Crank", "Cap", UP, UP, 0))
                .add(high)
                .build());
        assertThat(solution.converged()).isFalse();
        assertThat(solution.conflict()).containsExactly(low, high);
    }

    @Test
    void barsTooShortToMeetConflictInTheirHinges() {
        Solution solution =
                Articula.solve(fourBar(new Random(1), 200, 20, 70, 50).build());
        assertThat(solution.conflict()).hasSize(4).allMatch(mate -> mate.type() == Mate.Type.COAXIAL);
    }

    @Test
    void aMateBetweenGroundedPartsCanOnlyBeReported() {
        Mate mate = new Mate(Mate.Type.DISTANCE, "Frame", "Wall", UP, UP, 5);
        assertThat(Articula.solve(Linkages.on("Wall")
                                .ground("Frame", "Wall")
                                .add(mate)
                                .build())
                        .conflict())
                .containsExactly(mate);
    }
}
