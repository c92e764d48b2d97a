package org.articula.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.articula.fixture.LargeModels;
import org.articula.geometry.Axis;
import org.articula.geometry.Pose;
import org.articula.geometry.Surface;
import org.articula.geometry.Vec3;
import org.articula.model.Assembly;
import org.articula.model.Constraint;
import org.articula.model.Flank;
import org.articula.model.Mate;
import org.articula.model.Patch;
import org.articula.model.PointContact;
import org.articula.model.Tangency;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A chain must keep its contact closed however far it moves, and whichever link is the parent. */
class HigherPairTest {
    private static final Pose PLACE = LargeModels.GENERAL;
    private static final Vec3 CENTRE = PLACE.apply(new Vec3(0, 0, 5));
    private static final Flank TABLE = new Flank(new Surface.Plane(PLACE), false);
    private static final Flank BALL = new Flank(new Surface.Sphere(Pose.translation(CENTRE), 5), false);
    private static final Flank ROLLER = new Flank(new Surface.Cylinder(Pose.frame(CENTRE, PLACE.xAxis()), 5), false);
    private static final List<Vec3> LINE = List.of(PLACE.apply(new Vec3(-8, 0, 0)), PLACE.apply(new Vec3(8, 0, 0)));

    @TempDir
    Path folder;

    private Written urdf(String ground, Constraint... constraints) {
        return Written.of(
                Assembly.builder()
                        .parts("A", "B")
                        .ground(ground)
                        .addAll(List.of(constraints))
                        .build(),
                Format.URDF,
                folder);
    }

    /** Returns the displacement of B against A after large moves of every joint in an exact chain. */
    private Pose moved(String ground, int freedoms, Constraint... constraints) {
        Written urdf = urdf(ground, constraints);
        List<String> joints = urdf.all("joint/@name");
        assertThat(joints).hasSize(freedoms);
        assertThat(urdf.warnings()).noneMatch(warning -> warning.message().contains("only near this pose"));
        ToDoubleFunction<String> values = joint -> 0.3 + 0.2 * joints.indexOf(joint);
        return urdf.displacementOf("A", values).inverse().times(urdf.displacementOf("B", values));
    }

    private static void assertAboveTable(Vec3 point) {
        assertThat(PLACE.toLocal(point).z()).isCloseTo(5, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"A", "B"})
    void aBallStaysOnItsTable(String ground) {
        assertAboveTable(moved(ground, 5, Tangency.between("A", "B", TABLE, BALL, List.of(PLACE.position())))
                .apply(CENTRE));
    }

    @ParameterizedTest
    @ValueSource(strings = {"A", "B"})
    void aRollerStaysOnItsTable(String ground) {
        Pose moved = moved(ground, 4, Tangency.between("A", "B", TABLE, ROLLER, LINE));
        assertAboveTable(moved.apply(CENTRE));
        assertAboveTable(moved.apply(CENTRE.plus(PLACE.xAxis().times(20))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"A", "B"})
    void aPinStaysInItsSlot(String ground) {
        Constraint face = Patch.disc("A", "B", new Axis(CENTRE, PLACE.xAxis()), 9);
        Pose moved = moved(ground, 2, face, Tangency.between("A", "B", TABLE, ROLLER, LINE));
        assertAboveTable(moved.apply(CENTRE));
        assertThat(PLACE.toLocal(moved.apply(CENTRE)).x()).isCloseTo(0, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"A", "B"})
    void twoPointsKeepTheirDistance(String ground) {
        Axis a = new Axis(CENTRE, Vec3.Z);
        Axis b = new Axis(CENTRE.plus(new Vec3(30, 0, 40)), Vec3.Z);
        Pose moved = moved(ground, 5, new Mate(Mate.Type.DISTANCE, "A", "B", a, b, 50));
        assertThat(moved.apply(b.origin()).distanceTo(CENTRE)).isCloseTo(50, within(1e-6));
    }

    @Test
    void aLadderAgainstAWallTurnsAboutNoFixedAxisAndThatIsSaid() {
        Written urdf = urdf(
                "A",
                Patch.disc("A", "B", Samples.upright(0, 0), 50),
                new PointContact("A", "B", new Axis(new Vec3(30, 0, 0), Vec3.Y)),
                new PointContact("A", "B", new Axis(new Vec3(0, 40, 0), Vec3.X)));
        assertThat(urdf.text("joint/origin/@xyz")).isEqualTo("0.03 0.04 0");
        assertThat(urdf.warning("only near this pose").parts()).containsExactly("A", "B");
        assertThat(urdf.warning("can only push").parts()).containsExactly("A", "B");
    }
}
