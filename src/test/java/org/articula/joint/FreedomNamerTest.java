package org.articula.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.articula.geometry.Axis;
import org.articula.geometry.Pose;
import org.articula.geometry.Quaternion;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Twist;
import org.articula.geometry.Vec3;
import org.articula.model.JointType;
import org.articula.result.Freedom;
import org.articula.screw.ScrewFrame;
import org.articula.screw.TwistSpace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class FreedomNamerTest {
    private static final Pose PLACE = new Pose(new Vec3(4e4, -7e4, 1e4), Quaternion.about(new Vec3(3, -1, 2), 1.1));
    private static final Twist RX = turn(Vec3.ZERO, Vec3.X);
    private static final Twist RY = turn(Vec3.ZERO, Vec3.Y);
    private static final Twist RZ = turn(Vec3.ZERO, Vec3.Z);
    private static final Twist TX = Twist.translation(PLACE.xAxis());
    private static final Twist TY = Twist.translation(PLACE.yAxis());
    private static final Twist TZ = Twist.translation(PLACE.zAxis());

    private static Twist turn(Vec3 origin, Vec3 direction) {
        return Twist.rotation(new Axis(origin, direction).moved(PLACE));
    }

    /** Names the space from a mixed basis, in a frame that is off every axis. */
    private static Freedom name(List<Twist> twists) {
        Twist sum = twists.stream().reduce(Twist.ZERO, Twist::plus);
        List<Twist> mixed =
                twists.stream().map(twist -> twist.plus(sum.times(0.7))).toList();
        ScrewFrame frame = new ScrewFrame(PLACE.apply(new Vec3(5, -8, 3)), 20);
        return FreedomNamer.name(TwistSpace.spanning(frame, mixed, Tolerance.DEFAULT), Tolerance.DEFAULT);
    }

    static Stream<Arguments> spaces() {
        return Stream.of(
                Arguments.of(JointType.FIXED, List.of(), null),
                Arguments.of(JointType.REVOLUTE, List.of(RZ), Vec3.Z),
                Arguments.of(JointType.PRISMATIC, List.of(TX), Vec3.X),
                Arguments.of(JointType.HELICAL, List.of(RZ.plus(TZ)), Vec3.Z),
                Arguments.of(JointType.CYLINDRICAL, List.of(RZ, TZ), Vec3.Z),
                Arguments.of(JointType.UNIVERSAL, List.of(RX, RY), Vec3.Z),
                Arguments.of(JointType.PIN_IN_SLOT, List.of(RZ, TX), Vec3.Z),
                Arguments.of(JointType.PLANAR_TRANSLATION, List.of(TX, TY), Vec3.Z),
                Arguments.of(JointType.SPHERICAL, List.of(RX, RY, RZ), null),
                Arguments.of(JointType.PLANAR, List.of(RZ, TX, TY), Vec3.Z),
                Arguments.of(JointType.CYLINDER_IN_SLOT, List.of(RZ, TZ, TX), Vec3.Z),
                Arguments.of(JointType.TRANSLATION, List.of(TX, TY, TZ), null),
                Arguments.of(JointType.POINT_ON_LINE, List.of(RX, RY, RZ, TY), Vec3.Y),
                Arguments.of(JointType.LINE_ON_PLANE, List.of(RX, RZ, TX, TY), Vec3.X),
                Arguments.of(JointType.PARALLEL, List.of(RY, TX, TY, TZ), Vec3.Y),
                Arguments.of(JointType.POINT_ON_PLANE, List.of(RX, RY, RZ, TX, TY), Vec3.Z),
                Arguments.of(JointType.ANGLE, List.of(RX, RZ, TX, TY, TZ), Vec3.Y),
                Arguments.of(JointType.FREE, List.of(RX, RY, RZ, TX, TY, TZ), null),
                Arguments.of(JointType.GENERAL, List.of(RX, turn(new Vec3(0, 0, 1), Vec3.Y)), null),
                Arguments.of(JointType.GENERAL, List.of(RZ, TX.plus(TZ)), null));
    }

    @ParameterizedTest
    @MethodSource("spaces")
    void namesEachSpaceFarFromTheOrigin(JointType type, List<Twist> twists, Vec3 axis) {
        Freedom freedom = name(twists);
        assertThat(freedom.type()).isEqualTo(type);
        assertThat(freedom.dof()).isEqualTo(twists.size());
        assertThat(freedom.axis().isPresent()).isEqualTo(axis != null);
        freedom.axis()
                .ifPresent(found ->
                        assertThat(found.cross(PLACE.rotate(axis)).length()).isLessThan(1e-9));
        TwistSpace given = TwistSpace.spanning(new ScrewFrame(PLACE.position(), 20), twists, Tolerance.DEFAULT);
        assertThat(freedom.twists()).allMatch(twist -> given.contains(twist, Tolerance.DEFAULT));
    }

    @Test
    void findsTheCentreOfABall() {
        assertThat(name(List.of(RX, RY, RZ)).origin().orElseThrow().distanceTo(PLACE.position()))
                .isLessThan(1e-8);
    }

    @Test
    void aScrewKeepsItsHandWhicheverWayItIsDrawn() {
        Freedom forward = name(List.of(RZ.plus(TZ.times(-0.5))));
        Freedom backward = name(List.of(RZ.plus(TZ.times(-0.5)).times(-1)));
        assertThat(forward.lead()).isCloseTo(-Math.PI, within(1e-8));
        assertThat(backward.lead()).isCloseTo(-Math.PI, within(1e-8));
        assertThat(backward.axis().orElseThrow().distanceTo(forward.axis().orElseThrow()))
                .isLessThan(1e-12);
    }
}
