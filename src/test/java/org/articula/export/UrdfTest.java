package org.articula.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.articula.Analysis;
import org.articula.Articula;
import org.articula.diagnostics.Warning;
import org.articula.fixture.LargeModels;
import org.articula.geometry.Axis;
import org.articula.geometry.Pose;
import org.articula.geometry.Quaternion;
import org.articula.geometry.Vec3;
import org.articula.model.Assembly;
import org.articula.model.Joint;
import org.articula.model.JointType;
import org.articula.model.LengthUnit;
import org.articula.model.Part;
import org.articula.model.Shape;
import org.articula.result.Coordinate;
import org.articula.result.Link;
import org.articula.result.Movement;
import org.articula.result.Sweep;
import org.articula.step.StepAssembly;
import org.articula.step.StepSolid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UrdfTest {
    @TempDir
    Path folder;

    private Written urdf(Analysis analysis) {
        return Written.of(Export.of(analysis), Format.URDF, folder);
    }

    private Written urdf(Assembly.Builder assembly) {
        return Written.of(assembly.build(), Format.URDF, folder);
    }

    private static void assertSame(Pose actual, Pose expected) {
        assertThat(actual.position().distanceTo(expected.position())).isLessThan(1e-6);
        assertThat(actual.rotation()
                        .inverse()
                        .times(expected.rotation())
                        .rotationVector()
                        .length())
                .isLessThan(1e-8);
    }

    @Test
    void forwardKinematicsEqualMoveOnATurnedArmWhosePartsAreListedFromTheTip() {
        Function<Vec3, Axis> line =
                point -> new Axis(point, point.cross(Vec3.X).plus(Vec3.Y)).moved(LargeModels.GENERAL);
        Analysis arm = Articula.analyze(Assembly.builder()
                .parts("Nut", "Ram", "Boom", "Base")
                .ground("Base")
                .add(Joint.revolute("Boom", "Base", line.apply(new Vec3(5, 2, 9)))
                        .named("slew"))
                .add(Joint.of(JointType.PRISMATIC, "Ram", "Boom", line.apply(new Vec3(50, -20, 30)))
                        .named("reach"))
                .add(Joint.helical("Ram", "Nut", line.apply(new Vec3(80, 40, -10)), -4)
                        .named("screw"))
                .build());
        Movement moved = arm.move(List.of(
                arm.coordinate("Base", "Boom").to(2),
                arm.coordinate("Boom", "Ram").to(-35),
                arm.coordinate("Ram", "Nut").to(7)));
        Map<String, Double> values = Map.of("slew", 2.0, "reach", -0.035, "screw", 7.0);
        Written urdf = urdf(arm);
        moved.poses().forEach((part, pose) -> assertSame(urdf.displacementOf(part, values::get), pose));
    }

    @ParameterizedTest
    @ValueSource(strings = {"gimbal", "four_bar", "slider_crank", "eccentric_cam", "hooke_joint", "excavator_arm"})
    void forwardKinematicsEqualMove(String name) {
        Analysis analysis = Samples.mechanism(name);
        Written urdf = urdf(analysis);
        Map<String, Coordinate> coordinates = new LinkedHashMap<>();
        for (String joint : urdf.all("joint/@name")) {
            String path = "joint[@name='" + joint + "']";
            coordinates.put(
                    joint, analysis.coordinate(urdf.text(path + "/parent/@link"), urdf.text(path + "/child/@link")));
        }
        Coordinate driven = coordinates.values().stream()
                .filter(each -> each.kind() == Coordinate.Kind.TURN)
                .findFirst()
                .orElseThrow();
        Movement moved = analysis.move(List.of(driven.to(0.3)));
        assertThat(moved.complete()).isTrue();
        for (String link : urdf.all("link/@name")) {
            assertSame(
                    urdf.displacementOf(link, joint -> valueOf(coordinates.get(joint), moved)),
                    moved.poses().get(link));
        }
    }

    private static double valueOf(Coordinate coordinate, Movement moved) {
        Pose relative = moved.poses()
                .get(coordinate.first())
                .inverse()
                .times(moved.poses().get(coordinate.second()));
        Vec3 change = coordinate.kind() == Coordinate.Kind.TURN
                ? relative.rotation().rotationVector()
                : relative.position().times(1e-3);
        return change.dot(coordinate.axis().direction());
    }

    @Test
    void twoCubesInOneLinkAddTheirInertias() {
        Shape cube = Samples.cube(100);
        Written urdf = urdf(Samples.parts("Base")
                .add(Samples.solid("A", cube, 100, 100).withDensity(1000))
                .add(Samples.solid("B", cube, -100, -100).withDensity(1000))
                .add(Joint.fixed("A", "B", Vec3.ZERO))
                .add(Joint.revolute("Base", "A", Samples.upright(30, 0))));
        String inertial = "link[@name='A']/inertial/";
        assertThat(urdf.number(inertial + "mass/@value")).isEqualTo(2);
        assertThat(urdf.text(inertial + "origin/@xyz")).isEqualTo("-0.03 0 0");
        Map.of("ixx", 0.023333, "iyy", 0.023333, "izz", 0.043333, "ixy", -0.02, "ixz", 0.0, "iyz", 0.0)
                .forEach((entry, value) ->
                        assertThat(urdf.number(inertial + "inertia/@" + entry)).isCloseTo(value, within(5e-7)));
        assertThat(urdf.all("link[@name='A']/visual//mesh/@filename"))
                .containsExactly("model_meshes/A.stl", "model_meshes/A.stl");
    }

    @ParameterizedTest
    @CsvSource({"URDF, //inertia/@izz", "SDF, //inertia/izz", "MJCF, //inertial/@fullinertia"})
    void aTinySteelCubeKeepsItsInertia(Format format, String path) {
        Path step = new StepAssembly("Tiny")
                .add("Cube", StepSolid.box(1, 1, 1, 3, 3, 3))
                .write(folder.resolve("tiny.step"));
        Written written = Written.of(Export.of(Articula.analyze(step)), format, folder);
        assertThat(Double.parseDouble(written.text(path).split(" ")[0])).isCloseTo(4.187e-11, within(5e-15));
        assertThat(written.warning("count as steel").parts()).containsExactly("Cube");
    }

    @ParameterizedTest
    @CsvSource({"0.3, 1.1, -2", "0.3, 1.5707963267948966, -2", "3.141592653589793, -1.5707963267948966, 0"})
    void aPartKeepsItsPlaceInInches(double roll, double pitch, double yaw) {
        Quaternion turned = Quaternion.about(Vec3.Z, yaw)
                .times(Quaternion.about(Vec3.Y, pitch))
                .times(Quaternion.about(Vec3.X, roll));
        Part part = Part.named("A").withShape(Samples.cube(1)).withFrame(new Pose(new Vec3(10, 0, 0), turned));
        Written urdf = urdf(Assembly.builder().unit(LengthUnit.INCH).add(part));
        assertSame(urdf.origin("link/visual"), new Pose(new Vec3(0.254, 0, 0), turned));
        assertThat(urdf.number("//mass/@value")).isCloseTo(7850 * Math.pow(0.0254, 3), within(1e-9));
    }

    @Test
    void theJointThatIsCutIsNamed() {
        Written urdf = urdf(Samples.model("four-bar"));
        assertThat(urdf.all("joint/@name")).containsExactly("Ground_Crank", "Ground_Rocker", "Crank_Coupler");
        Warning cut = urdf.warning("cannot close a loop");
        assertThat(cut.message()).endsWith("Coupler_Rocker");
        assertThat(cut.parts()).containsExactly("Coupler", "Rocker");
    }

    @Test
    void aGearTrainMimicsItsFirstGear() {
        Written urdf = urdf(Samples.gearTrain().toBuilder());
        assertThat(urdf.all("//mimic/@joint")).containsExactly("Frame_A", "Frame_A", "Frame_A");
        assertThat(urdf.all("//mimic/@multiplier")).containsExactly("-0.5", "0.25", "-0.0025");
    }

    @Test
    void aRatioOfThreeJointsIsSaidToBeLeftOut() {
        Written urdf = urdf(Samples.epicycle().toBuilder());
        assertThat(urdf.all("//mimic")).isEmpty();
        assertThat(urdf.warning("couplings").parts()).containsExactly("Sun", "Planet");
    }

    @Test
    void whatTouchesNothingFloats() {
        Written urdf =
                urdf(Samples.parts("Base", "Kite", "Tail").add(Joint.revolute("Kite", "Tail", Samples.upright(5, 5))));
        assertThat(urdf.all("joint/@type")).containsExactly("floating", "continuous");
        assertThat(urdf.warning("stand-in mass").parts()).containsExactly("Base", "Kite", "Tail");
    }

    @Test
    void limitsFollowTheDirectionOfTheTree() {
        Analysis linkage = Samples.model("short-swing-four-bar");
        for (String ground : linkage.links().stream().map(Link::name).toList()) {
            Analysis analysis = Articula.analyze(linkage.assembly().withGround(List.of(ground)));
            Written urdf = Written.of(Export.of(analysis).withLimits(true), Format.URDF, folder);
            assertThat(urdf.all("joint[limit]/@name")).isNotEmpty().allSatisfy(name -> {
                String joint = "joint[@name='" + name + "']";
                Coordinate coordinate =
                        analysis.coordinate(urdf.text(joint + "/parent/@link"), urdf.text(joint + "/child/@link"));
                assertThat(urdf.number(joint + "/limit/@upper"))
                        .isCloseTo(
                                analysis.move(List.of(coordinate.to(7)))
                                        .reached()
                                        .get(0),
                                within(1e-4));
                assertThat(urdf.number(joint + "/limit/@lower"))
                        .isCloseTo(
                                analysis.move(List.of(coordinate.to(-7)))
                                        .reached()
                                        .get(0),
                                within(1e-4));
            });
        }
    }

    @Test
    void aRockerHasRoomForAllThatItsCrankAsksOfIt() {
        // A stop just past the crank ends the rocker's own travel early, but the crank can go round the other way.
        Map<String, Part> solids = Map.of(
                "Ground",
                Samples.solid("Ground", Samples.cube(2), -5, 9),
                "Crank",
                Samples.solid("Crank", Samples.cube(2), 0, 10));
        Analysis linkage = Articula.analyze(Samples.model("four-bar").assembly().toBuilder()
                .replaceParts(part -> solids.getOrDefault(part.name(), part))
                .build());
        Written urdf = Written.of(Export.of(linkage).withLimits(true), Format.URDF, folder);
        Coordinate rocker = linkage.coordinate("Ground", "Rocker");
        Sweep round = linkage.sweep(
                200,
                List.of(linkage.coordinate("Ground", "Crank")
                        .to(urdf.number("joint[@name='Ground_Crank']/limit/@lower"))));
        int index = round.coordinates().indexOf(rocker);
        double furthest = round.frames().stream()
                .mapToDouble(frame -> frame.values().get(index).position())
                .max()
                .orElseThrow();
        assertThat(linkage.travel(rocker).upper().orElseThrow().value()).isLessThan(furthest - 0.1);
        assertThat(urdf.number("joint[@name='Ground_Rocker']/limit/@upper")).isBetween(furthest, furthest + 0.01);
    }
}
