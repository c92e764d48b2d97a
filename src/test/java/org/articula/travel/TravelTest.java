package org.articula.travel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.articula.Analysis;
import org.articula.Articula;
import org.articula.Options;
import org.articula.brep.Face;
import org.articula.contact.Figures;
import org.articula.contact.Triangle;
import org.articula.diagnostics.Warning;
import org.articula.geometry.Axis;
import org.articula.geometry.Box;
import org.articula.geometry.Inertia;
import org.articula.geometry.Mesh;
import org.articula.geometry.Pose;
import org.articula.geometry.Surface;
import org.articula.geometry.Vec3;
import org.articula.model.Assembly;
import org.articula.model.Flank;
import org.articula.model.Joint;
import org.articula.model.JointType;
import org.articula.model.Part;
import org.articula.model.Patch;
import org.articula.model.Region;
import org.articula.model.Shape;
import org.articula.model.Tangency;
import org.articula.result.Coordinate;
import org.articula.result.LinkJoint;
import org.articula.result.Travel;
import org.articula.result.Travel.Cause;
import org.articula.result.Travel.Limit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TravelTest {
    private static final Pose ASKEW = Figures.ASKEW;
    private static final Axis X = new Axis(Vec3.ZERO, Vec3.X).moved(ASKEW);
    private static final Axis Z = new Axis(Vec3.ZERO, Vec3.Z).moved(ASKEW);

    @Test
    void anArmStopsAtAPostInItsOwnLayer() {
        Travel travel = turn(part("Base", block(30, 20, 0, 40, 30, 5)), part("Mover", block(0, -2, 0, 60, 2, 5)));

        expect(travel.upper(), Cause.COLLISION, Math.atan2(20, 40) - Math.asin(2 / Math.hypot(40, 20)), 1e-4);
        expect(travel.lower(), Cause.COLLISION, Math.PI / 4 + Math.asin(2 / Math.hypot(30, 30)) - 2 * Math.PI, 1e-4);
    }

    @Test
    void anArmThatOnlyBrushesAPostTurnsFreely() {
        Travel travel = turn(part("Base", block(30, 20, 5, 40, 30, 9)), part("Mover", block(0, -2, 0, 60, 2, 5)));

        assertThat(travel.lower()).isEmpty();
        assertThat(travel.upper()).isEmpty();
    }

    @Test
    void aLongThinArmDoesNotJumpAThinWire() {
        Travel travel = turn(part("Base", block(-1, 300, -9, 0, 301, 9)), part("Mover", block(0, 0, 0, 400, 1, 2)));

        expect(travel.upper(), Cause.COLLISION, Math.PI / 2 - Math.asin(1.0 / 301), 1e-4);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 7})
    void equalCubesStopFaceToFace(double gap) {
        Travel travel =
                slide(part("Base", block(10 + gap, 0, 0, 20 + gap, 10, 10)), part("Mover", block(0, 0, 0, 10, 10, 10)));

        expect(travel.upper(), Cause.COLLISION, gap, 1e-3);
        assertThat(travel.lower()).isEmpty();
    }

    @Test
    void anOverlapAtTheStartIsNoCollisionAndHidesNone() {
        Part base = part(
                "Base",
                Stream.concat(block(-50, -5, -9, 50, 15, 0.3).stream(), block(35, -4, -8, 45, 14, 20).stream())
                        .toList());

        Travel travel = slide(base, part("Mover", block(0, 0, 0, 10, 10, 10)));

        expect(travel.upper(), Cause.COLLISION, 25, 1e-3);
        assertThat(travel.lower()).isEmpty();
        assertThat(travel.warnings()).isEmpty();
    }

    @Test
    void partsThatStartRightThroughEachOtherAreAWarning() {
        Travel travel = slide(part("Base", block(-9, -50, -9, 19, 50, 7)), part("Mover", block(0, 0, -20, 10, 10, 20)));

        assertThat(travel.upper()).isEmpty();
        assertThat(travel.warnings()).singleElement().extracting(Warning::parts).isEqualTo(List.of("Base", "Mover"));
    }

    @ParameterizedTest
    @CsvSource({"40, 0", "40, 0.1", "40, 0.25", "40, 0.45", "40, 1", "3, 0", "3, 0.02", "3, 0.05", "3, 0.2"})
    void aFacetedShaftTurnsInItsBoreWhateverTheInterference(double radius, double interference) {
        Travel travel =
                turn(part("Base", tube(radius, 2 * radius, 20)), part("Mover", tube(1, radius + interference, 30)));

        assertThat(travel.upper()).isEmpty();
        assertThat(travel.warnings()).isEmpty();
    }

    @Test
    void aCarriageRunsOffOnlyWhenItsLastPadDoes() {
        List<Face> pads = Stream.concat(block(0, 0, 0, 10, 10, 5).stream(), block(30, 0, 0, 40, 10, 5).stream())
                .toList();
        List<Face> rail = Stream.concat(block(-20, 0, -5, 60, 10, 0).stream(), block(-90, -5, 0, 90, 0, 5).stream())
                .toList();
        Pose wall = ASKEW.times(Pose.frame(Vec3.ZERO, Vec3.Y, Vec3.X));
        Assembly.Builder builder = Assembly.builder()
                .add(part("Base", rail))
                .add(part("Mover", pads))
                .ground("Base");
        for (double x : new double[] {0, 30}) {
            builder.add(new Patch("Base", "Mover", new Surface.Plane(ASKEW), new Region.Rectangle(x, x + 10, 0, 10)));
            builder.add(new Patch("Base", "Mover", new Surface.Plane(wall), new Region.Rectangle(x, x + 10, -5, 0)));
        }
        Travel travel = Articula.analyze(builder.build()).travel(Coordinate.slide("Base", "Mover", X));

        expect(travel.upper(), Cause.RUN_OFF, 60, 1e-3);
        expect(travel.lower(), Cause.RUN_OFF, -60, 1e-3);
    }

    @Test
    void aBallAndARollerRunOffWhereTheyTouchTheEdge() {
        Flank top = new Flank(new Surface.Plane(ASKEW), false);
        Surface sphere = new Surface.Sphere(Pose.translation(new Vec3(0, 0, 8)), 8);
        Surface cylinder = new Surface.Cylinder(Pose.frame(new Vec3(0, -Math.PI / 2, 8), Vec3.Y), 8);
        for (Surface round : List.of(sphere, cylinder)) {
            List<Vec3> extent = List.of(ASKEW.apply(Vec3.Y.negated()), ASKEW.apply(Vec3.Y));
            Assembly assembly = Assembly.builder()
                    .add(part("Base", block(-20, -30, -5, 45, 30, 0)))
                    .add(part("Mover", List.of(Figures.sheet(round, false, 0, 2 * Math.PI, 0, Math.PI))))
                    .add(Tangency.between("Base", "Mover", top, new Flank(round.moved(ASKEW), false), extent))
                    .ground("Base")
                    .build();

            Axis throughCentre = new Axis(new Vec3(0, 0, 8), Vec3.X).moved(ASKEW);

            expect(
                    Articula.analyze(assembly)
                            .travel(Coordinate.slide("Base", "Mover", throughCentre))
                            .upper(),
                    Cause.RUN_OFF,
                    45,
                    0.01);
        }
    }

    @Test
    void aShaftTurnsFreelyAndSlidesOutOfItsBush() {
        Analysis analysis =
                Articula.analyze(Path.of("testdata/mechanisms/shaft_in_bush.step"), Options.DEFAULT.withStrict(true));
        List<Travel> travels = analysis.travel(analysis.jointBetween("Bush", "Shaft"));

        assertThat(travels.get(0).upper()).isEmpty();
        double chamfer = 1;
        Limit lower = travels.get(1).lower().orElseThrow();
        Limit upper = travels.get(1).upper().orElseThrow();
        assertThat(List.of(lower.cause(), upper.cause())).containsOnly(Cause.RUN_OFF);
        assertThat(upper.value() - lower.value())
                .isCloseTo(length(analysis, "Bush") + length(analysis, "Shaft") - 2 * chamfer, within(1e-3));
    }

    private static double length(Analysis analysis, String name) {
        Part part = analysis.assembly().part(name);
        Box box = part.shape().orElseThrow().mesh().bounds(part.frame());
        return box.max().x() - box.min().x();
    }

    @Test
    void aStudSwingsUntilItsNeckMeetsTheSocket() {
        Surface sphere = new Surface.Sphere(Pose.IDENTITY, 10);
        double mouth = Math.PI / 3;
        Face socket = Figures.sheet(sphere, true, 0, 2 * Math.PI, mouth, Math.PI);
        Face rim = Figures.sheet(new Surface.Cone(Pose.IDENTITY, mouth), true, 0, 2 * Math.PI, 5, 9);
        Face neck = Figures.sheet(new Surface.Cylinder(Pose.IDENTITY, 3), false, 0, 2 * Math.PI, 8, 30);
        Assembly assembly = Assembly.builder()
                .add(part("Base", List.of(socket, rim)))
                .add(part("Mover", List.of(Figures.sheet(sphere, false, 0, 2 * Math.PI, 0, Math.PI), neck)))
                .add(new Patch(
                        "Base", "Mover", sphere.moved(ASKEW), new Region.Rectangle(0, 2 * Math.PI, mouth, Math.PI)))
                .ground("Base")
                .build();

        expect(
                Articula.analyze(assembly)
                        .travel(Coordinate.turn("Base", "Mover", X))
                        .upper(),
                Cause.COLLISION,
                mouth - Math.asin(0.3),
                0.01);
    }

    @Test
    void aModelWithoutShapesStopsOnlyAtItsToggles() {
        Analysis analysis = Articula.analyze(Path.of("testdata/models/short-swing-four-bar.json"));
        LinkJoint joint = analysis.joints().get(0);
        Travel travel = analysis.travel(joint).get(0);

        assertThat(travel.upper().orElseThrow().cause()).isEqualTo(Cause.TOGGLE);
        assertThat(travel.upper().orElseThrow().value())
                .isCloseTo(analysis.move(List.of(travel.coordinate().to(7))).fraction() * 7, within(1e-6));
    }

    private static void expect(Optional<Limit> found, Cause cause, double value, double error) {
        Limit limit = found.orElseThrow();
        assertThat(limit.cause()).isEqualTo(cause);
        assertThat(limit.parts()).containsExactlyInAnyOrder("Base", "Mover");
        assertThat(limit.value()).isCloseTo(value, within(error));
    }

    private static Travel turn(Part base, Part mover) {
        return joined(base, mover, JointType.REVOLUTE, Z).travel(Coordinate.turn("Base", "Mover", Z));
    }

    private static Travel slide(Part base, Part mover) {
        return joined(base, mover, JointType.PRISMATIC, X).travel(Coordinate.slide("Base", "Mover", X));
    }

    private static Analysis joined(Part base, Part mover, JointType type, Axis axis) {
        return Articula.analyze(Assembly.builder()
                .add(base)
                .add(mover)
                .ground("Base")
                .add(Joint.of(type, "Base", "Mover", axis))
                .build());
    }

    private static List<Face> block(double x, double y, double z, double xTo, double yTo, double zTo) {
        return Figures.block(new Vec3(x, y, z), new Vec3(xTo, yTo, zTo));
    }

    /** The walls of a tube about z, open at the ends. */
    private static List<Face> tube(double inner, double outer, double length) {
        return List.of(
                Figures.sheet(new Surface.Cylinder(Pose.IDENTITY, inner), true, 0, 2 * Math.PI, -length, length),
                Figures.sheet(new Surface.Cylinder(Pose.IDENTITY, outer), false, 0, 2 * Math.PI, -length, length));
    }

    private static Part part(String name, List<Face> faces) {
        Mesh mesh = Mesh.join(faces.stream().map(Face::mesh).toList());
        double volume = IntStream.range(0, mesh.triangleCount())
                .mapToObj(i -> Triangle.of(mesh, i))
                .mapToDouble(triangle -> triangle.areaNormal().dot(triangle.a()) / 6)
                .sum();
        return Part.named(name)
                .withFrame(ASKEW)
                .withShape(new Shape(mesh, 1, new Inertia(volume, Vec3.ZERO, Vec3.ZERO, Vec3.ZERO)));
    }
}
