package org.articula.motion;

import static org.articula.motion.Linkages.upright;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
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
import org.articula.model.Tangency;
import org.articula.result.Sweep;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Full turns of mechanisms whose motion is known as a formula. */
class ClosedFormTest {
    private static final double TURN = 2 * Math.PI;
    private static final int STEPS = 24;

    @ParameterizedTest
    @CsvSource({"20, 70, 50, 80", "40, 100.05, 40.2, 100"})
    void fourBarKeepsItsBranchEvenNextToAChangePoint(double crank, double coupler, double rocker, double base) {
        Vec3 pivot = new Vec3(base, 0, 0);
        Function<Double, Vec3> elbow = angle ->
                Linkages.apex(new Vec3(crank * Math.cos(angle), crank * Math.sin(angle), 0), coupler, pivot, rocker);
        Sweep sweep = fullTurn(Linkages.fourBar(crank, coupler, rocker, base), "Crank");
        List<Sweep.PathPoint> path = sweep.path("Rocker", elbow.apply(0.0));
        for (int i = 0; i <= STEPS; i++) {
            assertThat(path.get(i).position().distanceTo(elbow.apply(TURN * i / STEPS)))
                    .isLessThan(1e-8);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1})
    void sliderCrankFromAnyStart(double start) {
        Sweep sweep = fullTurn(Linkages.sliderCrank(start, JointType.PRISMATIC), "Crank");
        follows(sweep, "Slider", angle -> Linkages.sliderAt(start + angle));
    }

    @Test
    void velocitiesAndAccelerationsAreTheDerivatives() {
        Sweep sweep = fullTurn(Linkages.sliderCrank(0, JointType.PRISMATIC), "Crank");
        List<Sweep.PathPoint> pin = sweep.path("Rod", new Vec3(30, 0, 0));
        for (int i = 0; i <= STEPS; i++) {
            double sine = Math.sin(TURN * i / STEPS);
            double cosine = Math.cos(TURN * i / STEPS);
            double root = Math.sqrt(1e4 - 900 * sine * sine);
            double lean = 900 * sine * cosine;
            double curve =
                    -30 * cosine - 900 * (cosine * cosine - sine * sine) / root - lean * lean / Math.pow(root, 3);
            Sweep.Value slider = sweep.frames().get(i).values().get(column(sweep, "Slider"));
            assertThat(slider.velocity() / TURN).isCloseTo(-30 * sine - lean / root, within(1e-8));
            assertThat(slider.acceleration() / TURN / TURN).isCloseTo(curve, within(1e-5));
            Vec3 arm = new Vec3(30 * cosine, 30 * sine, 0);
            assertThat(pin.get(i).velocity().times(1 / TURN).distanceTo(Vec3.Z.cross(arm)))
                    .isLessThan(1e-8);
            assertThat(pin.get(i).acceleration().times(-1 / TURN / TURN).distanceTo(arm))
                    .isLessThan(1e-5);
        }
    }

    @Test
    void hookeJoint() {
        double bend = Math.toRadians(25);
        Vec3 output = new Vec3(Math.cos(bend), Math.sin(bend), 0);
        Assembly hooke = Linkages.loop(
                        new Axis(Vec3.X.times(-40), Vec3.X),
                        new Axis(Vec3.ZERO, Vec3.Z),
                        new Axis(Vec3.ZERO, Vec3.Z.cross(output)),
                        new Axis(output.times(40), output))
                .build();
        follows(fullTurn(hooke, "Crank"), "Rocker", angle -> {
            double wrapped = Math.atan2(Math.sin(angle) * Math.cos(bend), Math.cos(angle));
            return angle + Math.IEEEremainder(wrapped - angle, TURN);
        });
    }

    @Test
    void eccentricCamLiftsAFlatFollower() {
        Surface face = new Surface.Plane(Pose.frame(new Vec3(0, 20, 0), Vec3.Y.negated()));
        Sweep sweep = fullTurn(Linkages.cam(face, new Vec3(6, 20, 0), new Vec3(6, 20, 8)), "Cam");
        follows(sweep, "Follower", angle -> 6 * Math.sin(angle));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void eccentricCamLiftsARoundFollower(boolean ball) {
        DoubleUnaryOperator height = angle -> 6 * Math.sin(angle) + Math.sqrt(625 - Math.pow(6 * Math.cos(angle), 2));
        Pose centre = Pose.translation(new Vec3(0, height.applyAsDouble(0), 0));
        Vec3 touch = new Vec3(1.2, 0.8 * centre.position().y(), 0);
        Assembly cam = ball
                ? Linkages.cam(new Surface.Sphere(centre, 5), touch)
                : Linkages.cam(new Surface.Cylinder(centre, 5), touch, touch.plus(Vec3.Z.times(8)));
        follows(fullTurn(cam, "Cam"), "Follower", height);
    }

    @Test
    void contactWandersAlongACrossedRod() {
        Vec3 normal = new Vec3(-Math.sin(0.3), Math.cos(0.3), 0);
        Vec3 touch = new Vec3(6, 0, 0).plus(normal.times(20));
        Surface rod = new Surface.Cylinder(Pose.frame(touch.plus(normal.times(4)), normal.cross(Vec3.Z)), 4);
        follows(
                fullTurn(Linkages.cam(rod, touch), "Cam"),
                "Follower",
                angle -> 6 * (normal.x() * Math.cos(angle) + normal.y() * Math.sin(angle)) / normal.y());
    }

    @Test
    void contactWandersRoundATiltedRing() {
        Vec3 normal = new Vec3(0, Math.cos(0.5), Math.sin(0.5));
        Flank ring = new Flank(new Surface.Torus(Pose.frame(Vec3.ZERO, normal), 20, 3), false);
        DoubleUnaryOperator top = angle -> 20 * Math.sqrt(1 - Math.pow(normal.y() * Math.cos(angle), 2)) + 3;
        Vec3 touch = Vec3.Y.across(normal).unit().times(20).plus(Vec3.Y.times(3));
        Flank face = new Flank(new Surface.Plane(Pose.frame(touch, Vec3.Y.negated())), false);
        Assembly swash = Linkages.on("Cam", "Follower")
                .add(Joint.revolute("Frame", "Cam", upright(0, 0)))
                .add(Joint.of(JointType.PRISMATIC, "Frame", "Follower", new Axis(touch, Vec3.Y)))
                .add(Tangency.between("Cam", "Follower", ring, face, List.of(touch)))
                .build();
        follows(fullTurn(swash, "Cam"), "Follower", top);
    }

    @Test
    void parallelogramGoesStraightThroughItsFlatPoses() {
        Assembly parallelogram = Linkages.loop(upright(0, 0), upright(0, 30), upright(80, 30), upright(80, 0))
                .build();
        Sweep sweep = fullTurn(parallelogram, "Crank");
        for (Sweep.Frame frame : sweep.frames()) {
            Sweep.Value rocker = frame.values().get(column(sweep, "Rocker"));
            assertThat(rocker.position()).isCloseTo(TURN * frame.time(), within(1e-6));
            assertThat(rocker.velocity()).isCloseTo(TURN, within(1e-3));
            assertThat(rocker.acceleration()).isCloseTo(0, within(1e-2));
        }
    }

    /** Turns a part once against the frame, and checks that every part is back where it began. */
    private static Sweep fullTurn(Assembly assembly, String driven) {
        Analysis analysis = Articula.analyze(assembly);
        Sweep sweep = analysis.sweep(
                STEPS, List.of(analysis.coordinate("Frame", driven).to(TURN)));
        assertThat(sweep.fraction()).isEqualTo(1);
        assertThat(sweep.frames().get(STEPS).parts().values())
                .allSatisfy(part -> assertThat(Linkages.displacement(part.pose(), Vec3.ZERO))
                        .isLessThan(1e-8));
        return sweep;
    }

    private static void follows(Sweep sweep, String part, DoubleUnaryOperator formula) {
        for (Sweep.Frame frame : sweep.frames()) {
            assertThat(frame.values().get(column(sweep, part)).position())
                    .isCloseTo(formula.applyAsDouble(TURN * frame.time()) - formula.applyAsDouble(0), within(1e-8));
        }
    }

    private static int column(Sweep sweep, String part) {
        return sweep.coordinates().stream()
                .map(coordinate -> coordinate.first() + "/" + coordinate.second())
                .toList()
                .indexOf("Frame/" + part);
    }
}
