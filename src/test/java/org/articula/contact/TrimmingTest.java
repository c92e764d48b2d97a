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
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.articula.brep.Face;
import org.articula.geometry.Pose;
import org.articula.geometry.Surface;
import org.articula.geometry.Vec3;
import org.articula.model.Contact;
import org.articula.model.Patch;
import org.articula.model.Tangency;
import org.junit.jupiter.api.Test;

class TrimmingTest {
    /** Lies along x on z = 0, which it touches at u = 0; u grows towards +y. */
    private static final Surface ROLLER =
            new Surface.Cylinder(Pose.frame(new Vec3(0, 0, 3), Vec3.X, Vec3.Z.negated()), 3);

    private static final Face TABLE = floor(true, -30, 30, -30, 30);

    @Test
    void aLineEndsAtTheTrueEdgeAndSkipsAHole() {
        Face table = flat(0, true, circle(at(0, 6, 0), 10, 18, 0.2), List.of(circle(Pose.IDENTITY, 2, 18, 0.1)));

        assertThat(xOfPoints(contacts(table, sheet(ROLLER, false, 0, TURN, -20, 5))))
                .containsExactly(-8.0, -2.0, 2.0, 5.0);
    }

    @Test
    void nothingTouchesOutsideEitherFace() {
        Face pierced = flat(0, true, circle(Pose.IDENTITY, 10, 18, 0), List.of(circle(Pose.IDENTITY, 1, 18, 0)));

        assertThat(contacts(pierced, ball(at(0, 0, 3), 3))).isEmpty();
        assertThat(contacts(TABLE, sheet(ROLLER, false, 0.1, TURN - 0.1, -5, 5)))
                .isEmpty();
        assertThat(contacts(TABLE, sheet(ROLLER, false, 0, TURN, 30, 40))).isEmpty();
    }

    @Test
    void aBallTouchesBetweenAChordAndItsArc() {
        Face disc = flat(0, true, circle(Pose.IDENTITY, 100, 19, 0), List.of());

        assertThat(contacts(disc, ball(at(-99.9, 0, 3), 3))).hasSize(1);
        assertThat(contacts(disc, ball(at(-100.1, 0, 3), 3))).isEmpty();
    }

    @Test
    void aRollerSplitAlongItsLineTouchesOnce() {
        List<Face> halves =
                List.of(sheet(ROLLER, false, 0, Math.PI, -5, 5), sheet(ROLLER, false, Math.PI, TURN, -5, 5));

        assertThat(xOfPoints(contacts(List.of(TABLE), halves))).containsExactly(-5.0, 5.0);
    }

    @Test
    void aFilletAndItsCornerOnlyRestateTheFlat() {
        List<Face> foot =
                List.of(floor(false, -5, 5, -10, 0), sheet(ROLLER, false, 0, 1.5, -5, 5), ball(at(5, 0, 3), 3));

        assertThat(contacts(List.of(TABLE), foot)).singleElement().isInstanceOf(Patch.class);
    }

    @Test
    void aBallEndOnlyRestatesItsRoller() {
        List<Face> capsule = List.of(ball(at(5, 0, 3), 3), sheet(ROLLER, false, 0, TURN, -5, 5));

        assertThat(xOfPoints(contacts(List.of(TABLE), capsule))).containsExactly(-5.0, 5.0);
    }

    @Test
    void aPinAtTheRoundEndOfASlotHasOnlyItsPatch() {
        List<Face> slot = List.of(floor(true, -5, 5, -20, 0), sheet(ROLLER, true, 0, Math.PI, -5, 5));

        assertThat(contacts(slot, List.of(sheet(ROLLER, false, 0, TURN, -9, 9))))
                .singleElement()
                .isInstanceOf(Patch.class);
    }

    @Test
    void edgesThatMeetAreNoContact() {
        assertThat(contacts(floor(true, -5, 5, -20, 0), sheet(ROLLER, false, 0, 1.5, -5, 5)))
                .isEmpty();
    }

    @Test
    void aConeLiesOnATableAlmostUpToItsApex() {
        Surface cone = new Surface.Cone(Pose.frame(Vec3.ZERO, new Vec3(Math.cos(0.3), 0, Math.sin(0.3)), Vec3.Z), 0.3);

        assertThat(xOfPoints(contacts(TABLE, sheet(cone, false, Math.PI, Math.PI + TURN, 0, 10 * Math.cos(0.3)))))
                .containsExactly(0.1, 10.0);
    }

    @Test
    void aRaceOfHalfATurnStaysExactlyThat() {
        Surface torus = new Surface.Torus(Pose.IDENTITY, 40, 3);
        Face race = sheet(torus, true, 0.1, 0.1 + TURN, Math.PI / 2, 3 * Math.PI / 2);
        Tangency arc = (Tangency) contacts(race, ball(at(40, 0, 0), 3)).get(0);

        Vec3 one = arc.firstFlank().outwardAt(arc.points().get(0));
        Vec3 other = arc.firstFlank().outwardAt(arc.points().get(arc.points().size() - 1));
        assertThat(one.plus(other).length()).isLessThan(1e-9);
    }

    @Test
    void aThinRaceOfLargeDiameterKeepsItsSide() {
        Surface torus = new Surface.Torus(Pose.IDENTITY, 400, 1);
        Tangency arc = (Tangency) contacts(sheet(torus, true, 0, TURN, -1, 1), ball(at(400, 0, 0), 1))
                .get(0);

        assertThat(arc.points()).allMatch(point -> ASKEW.toLocal(point).x() > 400.5);
    }

    /** Rounded to a thousandth, in order. */
    private static List<Double> xOfPoints(List<Contact> contacts) {
        return contacts.stream()
                .flatMap(contact -> ((Tangency) contact).points().stream())
                .map(point -> Math.rint(1000 * ASKEW.toLocal(point).x()) / 1000)
                .sorted()
                .toList();
    }
}
