package org.articula.motion;

import static org.articula.motion.Linkages.upright;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.articula.Analysis;
import org.articula.Articula;
import org.articula.Options;
import org.articula.diagnostics.InputException;
import org.articula.fixture.LargeModels;
import org.articula.geometry.Axis;
import org.articula.geometry.Pose;
import org.articula.geometry.Quaternion;
import org.articula.geometry.Vec3;
import org.articula.model.Assembly;
import org.articula.model.Coupling;
import org.articula.model.Joint;
import org.articula.model.JointType;
import org.articula.result.Coordinate;
import org.articula.result.LinkJoint;
import org.articula.result.Movement;
import org.articula.result.Sweep;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MoveTest {
    private static Analysis model(String name) {
        return Articula.analyze(Path.of("testdata/models", name + ".json"));
    }

    private static Movement drive(Analysis analysis, String first, String second, double value) {
        return analysis.move(List.of(analysis.coordinate(first, second).to(value)));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void shortSwingFourBarStopsAtItsToggle(int sign) {
        Movement movement = drive(model("short-swing-four-bar"), "Ground", "Crank", sign * Math.PI);
        assertThat(movement.complete()).isFalse();
        assertThat(Math.toDegrees(movement.reached().get(0))).isCloseTo(sign * 67.98, within(0.005));
        assertThat(movement.reached().get(0)).isCloseTo(sign * Math.acos(0.375), within(1e-6));
    }

    @Test
    void aSweepEndsWithAFrameAtTheToggle() {
        Analysis analysis = model("short-swing-four-bar");
        Sweep sweep =
                analysis.sweep(4, List.of(analysis.coordinate("Ground", "Crank").to(Math.PI)));
        assertThat(sweep.frames()).hasSize(3);
        assertThat(sweep.fraction() * Math.PI).isCloseTo(Math.acos(0.375), within(1e-6));
    }

    @Test
    void aSliderLeavesDeadCentreOnlyInwards() {
        Analysis analysis = Articula.analyze(Linkages.sliderCrank(0, JointType.PRISMATIC));
        assertThat(drive(analysis, "Frame", "Slider", 5).reached().get(0)).isCloseTo(0, within(1e-4));
        assertThat(drive(analysis, "Frame", "Slider", -100).reached().get(0)).isCloseTo(-60, within(1e-4));
    }

    @Test
    void aFlatParallelogramLeavesOnOneOfItsBranches() {
        assertThat(drive(model("flat-parallelogram"), "Ground", "Crank", 1).complete())
                .isTrue();
    }

    @Test
    void jointsThatAreNotDrivenStayAsTheyAre() {
        Analysis chain = Articula.analyze(LargeModels.chain(5));
        Coordinate shoulder = chain.coordinate("P1", "P2");
        Map<String, Pose> poses = chain.move(List.of(shoulder.to(2))).poses();
        Pose back = Pose.turn(shoulder.axis(), -2);
        assertThat(Linkages.displacement(poses.get("P1"), Vec3.ZERO)).isLessThan(1e-8);
        assertThat(Linkages.displacement(back.times(poses.get("P4")), Vec3.ZERO))
                .isLessThan(1e-8);
    }

    @Test
    void namingThePartsInTheOtherOrderReversesTheDrive() {
        Pose crank = drive(model("four-bar"), "Crank", "Ground", 0.3).poses().get("Crank");
        assertThat(crank.rotation().rotationVector().z()).isCloseTo(-0.3, within(1e-10));
    }

    @ParameterizedTest
    @ValueSource(doubles = {5, 0.05})
    void aScrewCountsWholeTurnsFromEitherEnd(double lead) {
        Analysis analysis = Articula.analyze(Linkages.on("Screw", "Nut")
                .add(Joint.revolute("Frame", "Screw", upright(0, 0)))
                .add(Joint.helical("Screw", "Nut", new Axis(new Vec3(0, 0, 100), Vec3.Z), lead))
                .add(Joint.of(JointType.PRISMATIC, "Frame", "Nut", upright(30, 0)))
                .build());
        assertThat(drive(analysis, "Frame", "Screw", 7 * Math.PI)
                        .poses()
                        .get("Nut")
                        .position()
                        .z())
                .isCloseTo(-3.5 * lead, within(1e-9));
        Pose screw = drive(analysis, "Frame", "Nut", -2.25 * lead).poses().get("Screw");
        assertThat(screw.rotation().rotationVector().z()).isCloseTo(Math.PI / 2, within(1e-7));
    }

    @Test
    void gearsAndRacksCountWholeTurns() {
        Axis guide = new Axis(new Vec3(0, -30, 0), Vec3.X);
        Analysis analysis = Articula.analyze(Linkages.on("Pinion", "Wheel", "Rack")
                .add(Joint.revolute("Frame", "Pinion", upright(0, 0)))
                .add(Joint.revolute("Frame", "Wheel", upright(40, 0)))
                .add(Joint.of(JointType.PRISMATIC, "Frame", "Rack", guide))
                .add(new Coupling(Coupling.Type.GEAR, "Pinion", "Wheel", "Frame", upright(0, 0), upright(40, 0), -0.3))
                .add(new Coupling(Coupling.Type.RACK, "Wheel", "Rack", "Frame", upright(40, 0), guide, 30))
                .build());
        assertThat(drive(analysis, "Frame", "Pinion", 30)
                        .poses()
                        .get("Rack")
                        .position()
                        .x())
                .isCloseTo(-270, within(1e-8));
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "1, 1e5", "1e3, 0", "1e-2, 0"})
    void roundedGeometryTurnsFullyAtAnyScaleAndPlace(double scale, double offset) {
        Pose place = new Pose(new Vec3(offset, -offset, offset), LargeModels.GENERAL.rotation());
        Random noise = new Random(2);
        Vec3 elbow = Linkages.apex(new Vec3(20, 0, 0), 70, new Vec3(80, 0, 0), 50);
        Axis[] hinges = Stream.of(Vec3.ZERO, new Vec3(20, 0, 0), elbow, new Vec3(80, 0, 0))
                .map(at -> new Axis(at.times(scale), new Vec3(noise.nextGaussian(), noise.nextGaussian(), 2e5))
                        .moved(place))
                .toArray(Axis[]::new);
        Movement movement = drive(Articula.analyze(Linkages.loop(hinges).build()), "Frame", "Crank", 4 * Math.PI);
        assertThat(movement.complete()).isTrue();
        assertThat(movement.poses().get("Rocker").apply(hinges[2].origin()).distanceTo(hinges[2].origin()))
                .isLessThan(1e-6 * scale);
    }

    @Test
    void longTongsStretchEvenly() {
        Analysis tongs = Articula.analyze(LargeModels.tongs(200, true));
        Coordinate first = tongs.coordinate("L0", "R0");
        Map<String, Pose> poses = tongs.move(List.of(first.to(0.3))).poses();
        Quaternion last =
                poses.get("L99").rotation().inverse().times(poses.get("R99").rotation());
        assertThat(last.rotationVector().dot(first.axis().direction())).isCloseTo(0.3, within(1e-8));
    }

    @Test
    void threeCylindersDriveTheExcavator() {
        Analysis arm = Articula.analyze(
                Path.of("testdata/mechanisms/excavator_arm.step"),
                Options.DEFAULT.withStrict(true).withGround(List.of("Base")));
        Map<String, Double> strokes = new TreeMap<>(Map.of("Boom", 15.0, "Stick", -20.0, "Bucket", 10.0));
        Movement movement = arm.move(strokes.keySet().stream()
                .map(name -> arm.coordinate(name + "Barrel", name + "Rod").to(strokes.get(name)))
                .toList());
        Map<String, Pose> poses = movement.poses();
        assertThat(movement.complete()).isTrue();
        for (LinkJoint joint : arm.joints()) {
            Axis axis = joint.freedom().line().orElseThrow();
            Pose relative = poses.get(joint.first()).inverse().times(poses.get(joint.second()));
            double stroke = joint.type() == JointType.REVOLUTE
                    ? 0
                    : strokes.get(joint.first().replace("Barrel", ""));
            assertThat(relative.apply(axis.origin()).distanceTo(axis.at(stroke)))
                    .as(joint.name())
                    .isLessThan(1e-8);
        }
        // The boom's cylinder is the third side of a triangle at the boom's pivot.
        Vec3 foot = new Vec3(55, -33, 0);
        Vec3 eye = new Vec3(150, 120, 0);
        Vec3 lifted = Linkages.apex(Vec3.ZERO, eye.length(), foot, foot.distanceTo(eye) + 15);
        assertThat(poses.get("Boom").rotation().rotationVector().y()).isCloseTo(-eye.angleTo(lifted), within(1e-8));
    }

    @Test
    void stopsWhereASlideRunsAwayToInfinity() {
        Analysis analysis = Articula.analyze(Linkages.on("Lever", "Block", "Carriage")
                .add(Joint.revolute("Frame", "Lever", upright(0, 0)))
                .add(Joint.of(JointType.PRISMATIC, "Lever", "Block", new Axis(Vec3.ZERO, Vec3.X)))
                .add(Joint.revolute("Block", "Carriage", upright(40, 0)))
                .add(Joint.of(JointType.PRISMATIC, "Frame", "Carriage", new Axis(Vec3.ZERO, Vec3.Y)))
                .build());
        assertThat(Math.toDegrees(drive(analysis, "Frame", "Lever", 2).reached().get(0)))
                .isBetween(87.0, 90.0);
    }

    @Test
    void aLoopClosesThroughTwoGroundedParts() {
        Assembly whole = Linkages.fourBar(20, 70, 50, 80);
        Assembly split = whole.toBuilder()
                .removeConstraints(joint -> joint.first().equals("Rocker"))
                .parts("Post")
                .ground("Frame", "Post")
                .add(Joint.revolute("Rocker", "Post", upright(80, 0)))
                .build();
        Pose expected =
                drive(Articula.analyze(whole), "Frame", "Crank", 2).poses().get("Rocker");
        Pose found = drive(Articula.analyze(split), "Post", "Crank", 2).poses().get("Rocker");
        assertThat(Linkages.displacement(expected.inverse().times(found), Vec3.ZERO))
                .isLessThan(1e-8);
    }

    @ParameterizedTest
    @CsvSource({"1e-4, 1", "-1e-4, 1", "1e-4, 360", "-1e-4, 360", "1e-3, 24", "-1e-3, 24", "-1e-3, 1000", "1e-7, 100"})
    void aParallelogramThatIsOffByLessThanTheToleranceStaysOne(double error, int steps) {
        Analysis analysis =
                Articula.analyze(Linkages.loop(upright(0, 0), upright(0, 30), upright(80 + error, 30), upright(80, 0))
                        .build());
        Sweep sweep = analysis.sweep(
                steps, List.of(analysis.coordinate("Frame", "Crank").to(2 * Math.PI)));
        assertThat(sweep.fraction()).isEqualTo(1);
        assertThat(sweep.frames())
                .allSatisfy(frame -> assertThat(frame.parts()
                                .get("Coupler")
                                .pose()
                                .rotation()
                                .rotationVector()
                                .length())
                        .isLessThan(0.01));
        assertThat(analysis.move(List.of(analysis.coordinate("Frame", "Crank").to(Math.PI)))
                        .poses()
                        .get("Coupler")
                        .rotation()
                        .rotationVector()
                        .length())
                .isLessThan(1e-3);
    }

    @Test
    void drivesThatFightGoNowhere() {
        Analysis analysis = model("four-bar");
        Movement movement = analysis.move(List.of(
                analysis.coordinate("Ground", "Crank").to(1),
                analysis.coordinate("Ground", "Rocker").to(0)));
        assertThat(movement.fraction()).isZero();
    }

    @Test
    void saysWhatCannotBeDriven() {
        assertThatThrownBy(() -> model("deep-socket").coordinate("A", "B"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("spherical joint between \"A\" and \"B\" has no one axis");
        Analysis fourBar = model("four-bar");
        assertThatThrownBy(() -> fourBar.coordinate("Ground", "Crank", Coordinate.Kind.SLIDE))
                .hasMessageContaining("does not slide");
        assertThatThrownBy(() -> drive(fourBar, "Ground", "Crank", 1e12)).hasMessageContaining("too long");
        assertThatThrownBy(() -> drive(fourBar, "Ground", "Crank", Double.NaN)).hasMessageContaining("finite");
    }
}
