package org.articula.step;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.articula.brep.Face;
import org.articula.geometry.Inertia;
import org.articula.geometry.Pose;
import org.articula.geometry.Quaternion;
import org.articula.geometry.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Solids with closed forms: the volume is right, the mesh is watertight, and loops and flanks face the right way. */
class SolidsTest {
    private static final double PI = Math.PI;
    private static final Pose ASKEW = new Pose(new Vec3(900, -400, 70), Quaternion.about(new Vec3(1, 2, 3), 1.1));

    static Stream<Arguments> extrusions() {

        return Stream.of(
                solid("box", StepSolid.box(0, 0, 0, 2, 3, 4), 24),
                solid("cylinder", StepSolid.cylinder(3, 0, 10), 90 * PI),
                solid("wire", StepSolid.cylinder(0.01, 0, 5000), 0.5 * PI),
                solid("thin tube", StepSolid.tube(99.9, 100, 0, 10), PI * (1e4 - 99.9 * 99.9) * 10),
                solid(
                        "thin tube with its seams apart",
                        StepSolid.extrusion(
                                Profile.circle(0, 0, 100),
                                0,
                                10,
                                Profile.from(99.9 * Math.cos(0.09), 99.9 * Math.sin(0.09))
                                        .arcAbout(0, 0, 360)
                                        .close()),
                        PI * (1e4 - 99.9 * 99.9) * 10),
                solid(
                        "link",
                        StepSolid.extrusion(
                                Profile.slot(0, 50, 0, 5),
                                0,
                                2,
                                Profile.circle(0, 0, 2),
                                Profile.splitCircle(50, 0, 2)),
                        2 * (500 + 17 * PI)),
                solid(
                        "hole that touches the rim",
                        StepSolid.extrusion(Profile.circle(0, 0, 10), 0, 1, Profile.circle(3, 4, 5)),
                        75 * PI),
                solid(
                        "nut",
                        StepSolid.extrusion(Profile.hexagon(10), 0, 4, Profile.circle(0, 0, 3)),
                        4 * (50 * Math.sqrt(3) - 9 * PI)));
    }

    static Stream<Arguments> revolutions() {
        double lemon = PI * (25 * 8 + 9 * 8 - 128.0 / 3) - 6 * PI * (12 + 25 * Math.asin(0.8));
        return Stream.of(
                solid("ball", StepSolid.ball(6), 288 * PI),
                revolved(
                        "dome",
                        Profile.from(6, 0).arcAbout(0, 0, 90).lineTo(0, 0).close(),
                        144 * PI),
                revolved(
                        "cup",
                        Profile.from(0, -6)
                                .arcAbout(0, 0, 90)
                                .lineTo(3, 0)
                                .arcAbout(0, 0, -90)
                                .close(),
                        126 * PI),
                revolved("cone", Profile.polygon(0, 0, 3, 0, 0, 4), 12 * PI),
                revolved("shim with hardly any taper", Profile.polygon(0, 0, 10, 0, 10.00000001, 0.01, 0, 0.01), PI),
                revolved("countersink", Profile.polygon(0, 0, 3, 0, 3, 4, 0, 2), 30 * PI),
                revolved("ring", Profile.circle(10, 0, 2), 80 * PI * PI),
                revolved("ring in two faces", Profile.splitCircle(10, 0, 2), 80 * PI * PI),
                revolved("ring without a hole", Profile.circle(2, 0, 2), 16 * PI * PI),
                revolved(
                        "race",
                        Profile.from(0, -5)
                                .lineTo(10, -5)
                                .lineTo(10, -2)
                                .arcAbout(10, 0, -180)
                                .lineTo(10, 5)
                                .lineTo(0, 5)
                                .close(),
                        1000 * PI - 4 * PI * PI * (10 - 8 / (3 * PI))),
                revolved(
                        "lemon",
                        Profile.from(0, -4)
                                .arcAbout(-3, 0, Math.toDegrees(2 * Math.asin(0.8)))
                                .close(),
                        lemon),
                revolved(
                        "apple",
                        Profile.from(0, -4)
                                .arcAbout(3, 0, 360 - Math.toDegrees(2 * Math.asin(0.8)))
                                .close(),
                        lemon + 150 * PI * PI));
    }

    private static Arguments solid(String name, StepSolid solid, double volume) {
        return Arguments.of(name, solid, volume);
    }

    private static Arguments revolved(String name, Profile outline, double volume) {
        return solid(name, StepSolid.revolution(outline), volume);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource({"extrusions", "revolutions"})
    void isSoundInAnyPose(String name, StepSolid solid, double volume) {
        SolidChecks.assertSound(solid, volume);
        SolidChecks.assertSound(solid.moved(ASKEW), volume);
    }

    @Test
    void inertiaOfABoxIsExact() {
        Inertia found = StepSolid.box(0, 0, 0, 2, 3, 4).moved(ASKEW).read().inertia();
        Inertia expected = new Inertia(24, new Vec3(1, 1.5, 2), new Vec3(50, 40, 26), Vec3.ZERO).moved(ASKEW);
        assertThat(found.centre().distanceTo(expected.centre())).isLessThan(1e-9);
        assertThat(found.moments().distanceTo(expected.moments())).isLessThan(1e-9);
        assertThat(found.products().distanceTo(expected.products())).isLessThan(1e-9);
    }

    @Test
    void inertiaOfARingIsItsClosedForm() {
        Inertia found = StepSolid.revolution(Profile.circle(10, 0, 2)).read().inertia();
        Vec3 expected = new Vec3(52.5, 52.5, 103).times(80 * PI * PI);
        assertThat(found.moments().distanceTo(expected)).isLessThan(1e-4 * expected.length());
    }

    @Test
    void seamsAreNoPartOfTheLoops() {
        assertThat(StepSolid.cylinder(3, 0, 10).read().faces().get(0).loops())
                .hasSize(2)
                .allSatisfy(loop -> assertThat(loop).hasSize(36));
        assertThat(StepSolid.ball(3).read().faces().get(0).loops()).isEmpty();
        assertThat(StepSolid.revolution(Profile.circle(10, 0, 2))
                        .read()
                        .faces()
                        .get(0)
                        .loops())
                .isEmpty();
    }

    @Test
    void aBoreIsHollowAndAPinIsNot() {
        List<Face> faces = StepSolid.tube(2, 3, 0, 1).read().faces();
        assertThat(faces.get(0).flank().orElseThrow().hollow()).isFalse();
        assertThat(faces.get(1).flank().orElseThrow().hollow()).isTrue();
    }
}
