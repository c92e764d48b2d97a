package org.articula.primitive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.articula.geometry.Axis;
import org.articula.geometry.Pose;
import org.articula.geometry.Quaternion;
import org.articula.geometry.Twist;
import org.articula.geometry.Vec3;
import org.articula.model.Assembly;
import org.articula.model.Mate;
import org.articula.model.Part;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MateRowsTest {
    private static final Pose FAR = Pose.frame(new Vec3(1e5, -2e4, 3e4), new Vec3(1, 2, 3));
    private static final Assembly PARTS = Assembly.builder()
            .add(Part.named("A").withFrame(FAR))
            .add(Part.named("B").withFrame(FAR))
            .build();

    @ParameterizedTest
    @CsvSource({
        "COAXIAL, 0, 0, 5, 180, 0, 4",
        "COPLANAR, 3, 4, 2, 180, 2, 3",
        "COINCIDENT, 0, 0, 0, 40, 0, 3",
        "PARALLEL, 1, 2, 3, 0, 0, 2",
        "PERPENDICULAR, 1, 2, 3, 90, 0, 1",
        "ANGLE, 1, 2, 3, 30, 30, 1",
        "ANGLE, 1, 2, 3, 30, -30, 1",
        "ANGLE, 1, 2, 3, 0, 0, 2",
        "ANGLE, 1, 2, 3, 180, 180, 2",
        "DISTANCE, 3, 4, 0, 10, 5, 1",
        "DISTANCE, 0, 0, 0, 10, 0, 3",
        "POINT_ON_LINE, 7, 0, 0, 90, 0, 2",
        "POINT_ON_PLANE, 3, 4, -2, 0, 2, 1",
        "LINE_ON_PLANE, -2, 4, 5, 90, 2, 2"
    })
    void holdsAndCarriesUnitWrenches(
            Mate.Type type, double x, double y, double z, double tilt, double value, int rows) {
        Mate mate = mate(type, new Vec3(x, y, z), tilt, value);
        assertThat(MateRows.holds(mate, PARTS)).isTrue();
        assertThat(MateRows.holds(mate(type, new Vec3(x + 0.1, y + 0.1, z + 0.1), tilt + 0.1, value), PARTS))
                .isFalse();
        assertThat(MateRows.wrenches(mate, PARTS)).hasSize(rows).allSatisfy(wrench -> {
            Vec3 load = wrench.force().length() > 0 ? wrench.force() : wrench.moment();
            assertThat(load.length()).isCloseTo(1, within(1e-9));
        });
    }

    @Test
    void anAngleOfZeroIsNotMetByOpposedDirections() {
        assertThat(MateRows.holds(mate(Mate.Type.ANGLE, Vec3.ZERO, 180, 0), PARTS))
                .isFalse();
    }

    @Test
    void aCoaxialMateFarFromTheOriginDoesNoWorkOnItsOwnScrew() {
        Mate mate = mate(Mate.Type.COAXIAL, new Vec3(0, 0, 5), 0, 0);
        Twist screw = Twist.screw(mate.a().moved(FAR), 3);
        assertThat(MateRows.wrenches(mate, PARTS))
                .allSatisfy(wrench -> assertThat(wrench.power(screw)).isCloseTo(0, within(1e-9)));
    }

    private static Mate mate(Mate.Type type, Vec3 origin, double tilt, double value) {
        Axis b = new Axis(origin, Quaternion.about(Vec3.Y, Math.toRadians(tilt)).rotate(Vec3.Z));
        return new Mate(
                type,
                "A",
                "B",
                new Axis(Vec3.ZERO, Vec3.Z),
                b,
                type == Mate.Type.ANGLE ? Math.toRadians(value) : value);
    }
}
