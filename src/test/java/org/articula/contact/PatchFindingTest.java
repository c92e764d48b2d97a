package org.articula.contact;

import static org.articula.contact.Figures.ASKEW;
import static org.articula.contact.Figures.TURN;
import static org.articula.contact.Figures.at;
import static org.articula.contact.Figures.ball;
import static org.articula.contact.Figures.circle;
import static org.articula.contact.Figures.contacts;
import static org.articula.contact.Figures.flat;
import static org.articula.contact.Figures.floor;
import static org.articula.contact.Figures.sheet;
import static org.articula.contact.Figures.withLoops;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.articula.brep.Face;
import org.articula.diagnostics.Warning;
import org.articula.geometry.Axis;
import org.articula.geometry.Pose;
import org.articula.geometry.Surface;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Uv;
import org.articula.geometry.Vec3;
import org.articula.model.Contact;
import org.articula.model.Patch;
import org.articula.model.Region;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PatchFindingTest {
    private static final Pose HOME = Pose.IDENTITY;
    private static final Surface BORE = new Surface.Cylinder(HOME, 5);
    private static final Pose TILTED = Pose.frame(Vec3.ZERO, new Vec3(1, 0.3, 0.4));

    @Test
    void flatFacesShareOnlyWhatBothCover() {
        Patch patch = only(contacts(floor(false, 0, 10, 0, 10), floor(true, 6, 20, -5, 3)));

        assertThat(patch.first()).isEqualTo("B");
        assertThat(patch.normal(0, 0).distanceTo(ASKEW.zAxis())).isLessThan(1e-12);
        assertThat(area(patch)).isCloseTo(12, within(1e-6));
    }

    @Test
    void beingCoplanarIsNotEnough() {
        Face top = floor(true, 0, 10, 0, 10);
        assertThat(contacts(top, floor(true, 0, 10, 0, 10)))
                .as("material on one side")
                .isEmpty();
        assertThat(contacts(top, floor(false, 10, 20, 0, 10)))
                .as("a shared edge")
                .isEmpty();
        assertThat(contacts(top, floor(false, 9.9995, 20, 0, 10)))
                .as("an edge with noise")
                .isEmpty();
        assertThat(contacts(top, flat(0.01, false, circle(HOME, 5, 30, 0), List.of())))
                .as("a gap")
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"18, 18", "18, 47", "30, 30", "64, 19"})
    void twoPolygonsOfOneCircleDoNotOverlapButANarrowRingDoes(int holeSteps, int discSteps) {
        Face plate = flat(0, true, circle(HOME, 90, 30, 0), List.of(circle(HOME, 40, holeSteps, 0)));

        assertThat(contacts(plate, flat(0, false, circle(HOME, 40, discSteps, 0.1), List.of())))
                .isEmpty();
        Patch ring = only(contacts(plate, flat(0, false, circle(HOME, 40.01, discSteps, 0.1), List.of())));
        assertThat(area(ring)).isCloseTo(TURN * 40 * 0.01, within(0.1));
    }

    @Test
    void aHexagonInItsCircumscribedHoleIsNotTakenForACircle() {
        Face plate = flat(0, true, circle(HOME, 90, 30, 0), List.of(circle(HOME, 10, 6, 0)));

        assertThat(contacts(plate, flat(0, false, circle(HOME, 10, 60, 0), List.of())))
                .hasSize(6);
    }

    @Test
    void halvesOfBothPartsGiveOneFullBore() {
        Surface flipped = new Surface.Cylinder(Pose.frame(new Vec3(0, 0, 30), Vec3.Z.negated(), new Vec3(1, 2, 0)), 5);
        Patch patch = only(contacts(
                List.of(sheet(flipped, false, 0, Math.PI, 0, 26), sheet(flipped, false, Math.PI, TURN, 0, 26)),
                List.of(sheet(BORE, true, 0, Math.PI, 0, 10), sheet(BORE, true, Math.PI, TURN, 0, 10))));

        assertThat(patch.first()).isEqualTo("B");
        assertThat(wrap(patch)).isCloseTo(TURN, within(1e-12));
        assertThat(area(patch)).isCloseTo(TURN * 6, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "0, 170, 170",
        "100, 190, 190",
        "90, 180, 180",
        "-37, 180.002, 180",
        "130, 179.998, 180",
        "0, 180.2, 180.2"
    })
    void aSeatKeepsItsWrapAcrossAnySeam(double start, double drawn, double expected) {
        Face seat = sheet(BORE, true, Math.toRadians(start), Math.toRadians(start + drawn), 0, 10);
        Patch patch = only(contacts(seat, sheet(BORE, false, 3, 3 + TURN, -5, 15)));

        assertThat(Math.toDegrees(wrap(patch))).isCloseTo(expected, within(expected == 180 ? 1e-12 : 1e-6));
    }

    @Test
    void longArcsMayMeetTwice() {
        assertThat(contacts(sheet(BORE, true, 0, 4, 0, 10), sheet(BORE, false, 3.5, 7.5, 0, 10)))
                .map(contact -> Math.round(1000 * wrap((Patch) contact)))
                .containsExactlyInAnyOrder(500L, Math.round(1000 * (7.5 - TURN)));
    }

    @Test
    void beingCoaxialIsNotEnough() {
        Face bore = sheet(BORE, true, 0, Math.PI, 0, 10);
        assertThat(contacts(bore, sheet(BORE, false, 0, TURN, 10, 20))).isEmpty();
        assertThat(contacts(bore, sheet(BORE, false, Math.PI, TURN, 0, 10))).isEmpty();
        assertThat(contacts(bore, sheet(new Surface.Cylinder(HOME, 4.99), false, 0, TURN, 0, 10)))
                .isEmpty();
    }

    @Test
    void aBoreWithASlantedEndAndAWindowOnItsSeamKeepsBoth() {
        List<Vec3> slanted = IntStream.range(0, 60)
                .mapToObj(i -> BORE.point(TURN * i / 60, 10 + 3 * Math.cos(TURN * i / 60)))
                .toList();
        List<Vec3> window = List.of(BORE.point(-0.1, 2), BORE.point(0.1, 2), BORE.point(0.1, 4), BORE.point(-0.1, 4));
        Face bore = withLoops(sheet(BORE, true, 0, TURN, 0, 13), List.of(circle(HOME, 5, 30, 1), slanted, window));

        assertThat(area(only(contacts(bore, sheet(BORE, false, 0, TURN, -5, 20)))))
                .isCloseTo(TURN * 10 - 0.4, within(1e-3));
    }

    @Test
    void aConeReachesItsApexWithOrWithoutASeam() {
        Surface cone = new Surface.Cone(HOME, Math.PI / 4);
        Face plug = sheet(cone, false, 1, 1 + TURN, 0, 8);
        Face seat =
                withLoops(sheet(cone, true, 0, TURN, 0, 5), List.of(circle(at(0, 0, 5), 5, 30, 0), List.of(Vec3.ZERO)));

        assertThat(area(only(contacts(seat, plug)))).isCloseTo(TURN * 5, within(1e-6));
        assertThat(area(only(contacts(sheet(cone, true, 2, 6, 0, 5), plug)))).isCloseTo(4 * 5, within(1e-6));
    }

    @Test
    void aCupStaysAHemisphereWhereverTheBallHasItsPoles() {
        Face cup = sheet(new Surface.Sphere(HOME, 10), true, 0, TURN, Math.PI / 2, Math.PI);
        Surface tilted = new Surface.Sphere(TILTED, 10);
        for (List<Face> ball : List.of(
                List.of(ball(TILTED, 10)),
                List.of(withLoops(ball(TILTED, 10), List.of())),
                List.of(
                        sheet(tilted, false, 0, Math.PI, 0, Math.PI),
                        sheet(tilted, false, Math.PI, TURN, 0, Math.PI)))) {
            Region.Rectangle region =
                    (Region.Rectangle) only(contacts(List.of(cup), ball)).region();
            assertThat(region.uTo() - region.uFrom()).isCloseTo(TURN, within(1e-9));
            assertThat(region.vFrom()).isCloseTo(Math.PI / 2, within(1e-9));
            assertThat(region.vTo()).isCloseTo(Math.PI, within(1e-9));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.4, 1.4, Math.PI / 2, 2.5})
    void aHalfBallKeepsItsRimOnAnyChart(double tilt) {
        Pose frame = Pose.turn(new Axis(Vec3.ZERO, new Vec3(1, 0.37, 0)), tilt);
        Face half = sheet(new Surface.Sphere(frame, 10), false, 0, TURN, 0, Math.PI / 2);
        Face socket = sheet(new Surface.Sphere(HOME, 10), true, 0, TURN, 0, Math.PI);
        Vec3 up = ASKEW.rotate(frame.zAxis());

        double lowest = 1;
        double solidAngle = 0;
        for (Contact contact : contacts(socket, half)) {
            List<Uv> ring = outline((Patch) contact);
            for (int i = 0; i < ring.size(); i++) {
                Uv a = ring.get(i);
                Uv b = ring.get((i + 1) % ring.size());
                double v = (a.v() + b.v()) / 2;
                lowest = Math.min(
                        lowest,
                        ((Patch) contact)
                                .surface()
                                .normal((a.u() + b.u()) / 2, v)
                                .dot(up));
                solidAngle += (b.u() - a.u()) * Math.cos(v);
            }
        }
        assertThat(lowest).isCloseTo(0, within(Tolerance.DEFAULT.angle()));
        assertThat(Math.abs(solidAngle)).isCloseTo(TURN, within(1e-2));
    }

    @Test
    void aRingLiesInItsGrooveAcrossBothSeams() {
        Surface torus = new Surface.Torus(HOME, 20, 3);
        Patch patch = only(contacts(sheet(torus, true, 2, 5, 2, 4), sheet(torus, false, 0, TURN, 0, TURN)));
        assertThat(area(patch)).isCloseTo(3 * 2, within(1e-6));

        assertThat(contacts(sheet(torus, true, 0, TURN, -1, 1), sheet(torus, false, 1, 2, 0, TURN)))
                .map(contact -> area((Patch) contact))
                .satisfies(areas ->
                        assertThat(areas.stream().mapToDouble(a -> a).sum()).isCloseTo(2, within(1e-6)));
    }

    @Test
    void noiseWithinTheToleranceIsTakenOutOfAPair() {
        Pose noisy = Pose.turn(new Axis(new Vec3(0, 4e-4, 0), Vec3.X), 3e-5);
        List<Contact> found = contacts(
                List.of(sheet(BORE, true, 0, TURN, 0, 10), floor(false, 6, 9, -9, 9)),
                List.of(
                                sheet(BORE.moved(noisy), false, 0, TURN, 0, 10),
                                flat(0, true, circle(HOME, 12, 30, 0), List.of()),
                                sheet(BORE.moved(noisy), true, 0, TURN, 20, 22))
                        .stream()
                        .map(face -> new Face(
                                face.flank()
                                        .map(flank ->
                                                flank.surface() instanceof Surface.Plane ? flank.moved(noisy) : flank),
                                face.loops(),
                                face.mesh(),
                                face.bounds()))
                        .toList());

        assertThat(found).hasSize(2);
        Vec3 one = ((Patch) found.get(0)).surface().frame().zAxis();
        assertThat(one.cross(((Patch) found.get(1)).surface().frame().zAxis()).length())
                .isLessThan(1e-12);
    }

    @Test
    void aBoreWithOneEndIsAWarningThatNamesBothParts() {
        Face open = withLoops(sheet(BORE, true, 0, TURN, 0, 10), List.of(circle(HOME, 5, 30, 0)));
        Contacts found = Figures.find(Figures.pair(List.of(open), List.of(sheet(BORE, false, 0, TURN, 0, 10))));

        assertThat(found.contacts()).isEmpty();
        assertThat(found.warnings()).singleElement().extracting(Warning::parts).isEqualTo(List.of("A", "B"));
    }

    private static Patch only(List<Contact> contacts) {
        assertThat(contacts).hasSize(1);
        return (Patch) contacts.get(0);
    }

    private static double wrap(Patch patch) {
        Region.Rectangle range = (Region.Rectangle) patch.region();
        return range.uTo() - range.uFrom();
    }

    private static List<Uv> outline(Patch patch) {
        if (patch.region() instanceof Region.Rectangle r) {
            return List.of(
                    new Uv(r.uFrom(), r.vFrom()),
                    new Uv(r.uTo(), r.vFrom()),
                    new Uv(r.uTo(), r.vTo()),
                    new Uv(r.uFrom(), r.vTo()));
        }
        return ((Region.Polygon) patch.region()).outline();
    }

    /** In the surface's parameters. */
    private static double area(Patch patch) {
        List<List<Uv>> holes = patch.region() instanceof Region.Polygon polygon ? polygon.holes() : List.of();
        return area(outline(patch))
                - holes.stream().mapToDouble(PatchFindingTest::area).sum();
    }

    private static double area(List<Uv> ring) {
        double twice = 0;
        for (int i = 0; i < ring.size(); i++) {
            Uv next = ring.get((i + 1) % ring.size());
            twice += ring.get(i).u() * next.v() - ring.get(i).v() * next.u();
        }
        return Math.abs(twice) / 2;
    }
}
