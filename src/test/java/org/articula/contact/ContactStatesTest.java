package org.articula.contact;

import static org.articula.contact.Figures.ASKEW;
import static org.articula.contact.Figures.TURN;
import static org.articula.contact.Figures.at;
import static org.articula.contact.Figures.ball;
import static org.articula.contact.Figures.contacts;
import static org.articula.contact.Figures.floor;
import static org.articula.contact.Figures.sheet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.articula.Articula;
import org.articula.brep.CadModel;
import org.articula.brep.Face;
import org.articula.diagnostics.InputException;
import org.articula.geometry.Pose;
import org.articula.geometry.Surface;
import org.articula.geometry.Vec3;
import org.articula.model.Assembly;
import org.articula.model.Contact;
import org.articula.model.Flank;
import org.articula.model.Patch;
import org.articula.model.Tangency;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The sixteen ways in which planes, cylinders, cones and spheres touch, with their hollow forms, and those of the torus. */
class ContactStatesTest {
    private static final Pose HOME = Pose.IDENTITY;
    private static final double HALF_ANGLE = Math.PI / 6;

    /**
     * Two faces that touch at the origin, the first from below.
     *
     * @param extent where they touch, or nothing for a shared surface
     */
    record State(String name, int dof, Face below, Face above, List<Vec3> extent) {
        State(String name, int dof, Face below, Face above, Vec3... extent) {
            this(name, dof, below, above, List.of(extent));
        }

        Flank flank(Face face) {
            return face.flank().orElseThrow().moved(ASKEW);
        }

        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<State> sharedSurfaces() {
        return Stream.of(
                new State("plane, plane", 3, table(), floor(false, -4, 4, -4, 4)),
                new State("cylinder, cylinder: surface", 2, roller(Vec3.X, 5, true), roller(Vec3.X, 5, false)),
                new State("cone, cone: surface", 1, taper(Vec3.X, 1, 0.5, true), taper(Vec3.X, 1, 0.5, false)),
                new State("sphere, sphere: surface", 3, socket(5), ball(at(0, 0, 5), 5)));
    }

    static Stream<State> higherPairs() {
        Vec3 o = Vec3.ZERO;
        Vec3[] line = {new Vec3(-10, 0, 0), new Vec3(10, 0, 0)};
        Vec3 skew = new Vec3(1, 2, 0).unit();
        Face roller = roller(Vec3.X, 3, false);
        Face taper = taper(Vec3.X, 1, 0.2, false);
        Face ball = ball(at(0, 0, 3), 3);
        Face log = roller(Vec3.X, -4, false);
        Face cone = taper(Vec3.X, -1, HALF_ANGLE, false);
        Face funnel = taper(Vec3.X, 1, HALF_ANGLE, true);
        Face ring = sheet(new Surface.Torus(at(0, 0, 2), 8, 2), false, 0, TURN, 0, TURN);
        Face wheel = sheet(new Surface.Torus(Pose.frame(new Vec3(0, 0, 10), Vec3.X), 8, 2), false, 0, TURN, 0, TURN);
        Face seat = sheet(new Surface.Cone(at(0, 0, -3), HALF_ANGLE), true, 0, TURN, 0, 9);
        return Stream.of(
                new State("plane, cylinder", 4, table(), roller, line),
                new State("plane, cone", 4, table(), taper, line),
                new State("plane, sphere", 5, table(), ball, o),
                new State("cylinder, cylinder: line", 4, log, roller, line),
                new State("hollow cylinder, cylinder: line", 4, roller(Vec3.X, 7, true), roller, line),
                new State("cylinder, cylinder: point", 5, log, roller(skew, 3, false), o),
                new State("cylinder, cone: line", 4, log, taper, line),
                new State("hollow cylinder, cone: line", 4, roller(Vec3.X, 9, true), taper, line),
                new State("hollow cone, cylinder: line", 4, funnel, roller, line),
                new State("cylinder, cone: point", 5, log, taper(skew, 1, 0.2, false), o),
                new State("cylinder, sphere", 5, log, ball, o),
                new State("hollow cylinder, sphere: point", 5, roller(Vec3.X, 7, true), ball, o),
                new State("hollow cylinder, sphere: circle", 4, roller(Vec3.X, 3, true), ball, o),
                new State("cone, cone: line", 4, cone, taper, line),
                new State("cone, cone: line, apexes opposite", 4, cone, taper(Vec3.X.negated(), 1, 0.2, false), line),
                new State("hollow cone, cone: line", 4, funnel, taper, line),
                new State("cone, cone: point", 5, cone, taper(skew, 1, 0.2, false), o),
                new State("cone, sphere", 5, cone, ball, o),
                new State("hollow cone, sphere: point", 5, funnel, ball, o),
                new State("hollow cone, sphere: circle", 3, seat, ball, new Vec3(1.5 * Math.sqrt(3), 0, 1.5)),
                new State("sphere, sphere: point", 5, ball(at(0, 0, -6), 6), ball, o),
                new State("hollow sphere, sphere: point", 5, socket(8), ball, o),
                new State("race, ball: point", 5, race(3.2), ball, o),
                new State("race, ball: arc", 4, race(3), ball, onBall(-1), o, onBall(1)),
                new State("plane, ring: circle", 3, table(), ring, new Vec3(8, 0, 0)),
                new State("hollow cylinder, ring: circle", 4, roller(Vec3.X, 10, true), wheel, o),
                new State("plane, ring: point", 5, table(), wheel, o));
    }

    @ParameterizedTest
    @MethodSource("sharedSurfaces")
    void aSharedSurfaceIsAPatchAndCannotBeDeclaredATangency(State state) {
        List<Contact> found = contacts(state.below(), state.above());

        assertThat(found).singleElement().isInstanceOf(Patch.class);
        assertThat(dof(found.get(0))).isEqualTo(state.dof());
        assertThatThrownBy(() -> declared(state, HOME, List.of(Vec3.ZERO, Vec3.X)))
                .isInstanceOf(InputException.class);
    }

    @ParameterizedTest
    @MethodSource("higherPairs")
    void isFoundEitherWayRound(State state) {
        for (List<Contact> found :
                List.of(contacts(state.below(), state.above()), contacts(state.above(), state.below()))) {
            assertThat(found).hasSize(1);
            assertThat(dof(found.get(0))).isEqualTo(state.dof());
            Tangency tangency = (Tangency) found.get(0);
            assertThat(tangency.points()).allSatisfy(point -> {
                assertThat(tangency.firstFlank().surface().signedDistance(point))
                        .isCloseTo(0, within(1e-9));
                assertThat(tangency.secondFlank().surface().signedDistance(point))
                        .isCloseTo(0, within(1e-9));
            });
            if (state.extent().size() > 1 || state.dof() == 5) {
                assertThat(state.extent())
                        .allSatisfy(end -> assertThat(tangency.points())
                                .anyMatch(point -> point.distanceTo(ASKEW.apply(end)) < 0.02));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("higherPairs")
    void isDeclaredFromRoughPoints(State state) {
        Tangency tangency = declared(
                state,
                HOME,
                state.extent().stream()
                        .map(at -> at.plus(new Vec3(0.1, 0.1, -0.2)))
                        .toList());

        assertThat(dof(tangency)).isEqualTo(state.dof());
        Tangency again = Tangency.between("A", "B", tangency.firstFlank(), tangency.secondFlank(), tangency.points());
        assertThat(again.points()).hasSameSizeAs(tangency.points());
        assertThat(tangency.points())
                .allMatch(point -> again.points().stream().anyMatch(same -> same.distanceTo(point) < 1e-9));
    }

    @ParameterizedTest
    @MethodSource("higherPairs")
    void aNearMissIsNeitherFoundNorDeclared(State state) {
        for (double gap : new double[] {0.01, -0.01}) {
            Pose lift = at(0, 0, gap);
            CadModel model = new CadModel(
                    List.of(
                            Figures.part("A", ASKEW, Figures.solid(List.of(state.below()))),
                            Figures.part("B", ASKEW.times(lift), Figures.solid(List.of(state.above())))),
                    List.of());

            assertThat(Figures.find(model).contacts()).isEmpty();
            assertThatThrownBy(() -> declared(state, lift, state.extent()))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("between A and B: the surfaces do not touch");
        }
    }

    @Test
    void anExtentThatSaysTooLittleIsRefused() {
        State roller = new State("", 4, table(), roller(Vec3.X, 3, false));
        State inBore = new State("", 4, roller(Vec3.X, 3, true), ball(at(0, 0, 3), 3));

        assertThatThrownBy(() -> declared(roller, HOME, List.of(Vec3.ZERO))).hasMessageContaining("both of its ends");
        assertThatThrownBy(() -> declared(inBore, HOME, List.of(Vec3.ZERO, new Vec3(0, 0, 6))))
                .hasMessageContaining("one between them");
        assertThatThrownBy(() -> declared(roller, HOME, List.of())).hasMessageContaining("at least one point");
    }

    @Test
    void aShaftLargerThanItsBoreIsNotTangentToIt() {
        assertThat(contacts(roller(Vec3.X, 3, true), roller(Vec3.X, 4, false))).isEmpty();
    }

    private static Tangency declared(State state, Pose lift, List<Vec3> extent) {
        Flank above = state.above().flank().orElseThrow().moved(ASKEW.times(lift));
        return Tangency.between(
                "A",
                "B",
                state.flank(state.below()),
                above,
                extent.stream().map(ASKEW::apply).toList());
    }

    private static int dof(Contact contact) {
        return Articula.analyze(Assembly.builder()
                        .parts("A", "B")
                        .ground("A")
                        .add(contact)
                        .build())
                .mobility();
    }

    private static Face table() {
        return floor(true, -30, 30, -30, 30);
    }

    private static Face socket(double radius) {
        return sheet(new Surface.Sphere(at(0, 0, radius), radius), true, 0, TURN, 2, Math.PI);
    }

    /** A cylinder 20 long that passes through the origin along a direction, with its axis at a height. */
    private static Face roller(Vec3 along, double height, boolean hollow) {
        return sheet(
                new Surface.Cylinder(Pose.frame(new Vec3(0, 0, height), along), Math.abs(height)),
                hollow,
                0,
                TURN,
                -10,
                10);
    }

    /** A frustum with one line through the origin, from 10 before it to 10 after, and its axis above (1) or below (-1). */
    private static Face taper(Vec3 along, int side, double halfAngle, boolean hollow) {
        double cosine = Math.cos(halfAngle);
        Vec3 axis = along.times(cosine).plus(Vec3.Z.times(side * Math.sin(halfAngle)));
        return sheet(
                new Surface.Cone(Pose.frame(along.times(-20), axis), halfAngle),
                hollow,
                0,
                TURN,
                10 * cosine,
                30 * cosine);
    }

    /** An inner race about an axis along y, whose groove reaches one radian to each side of the origin. */
    private static Face race(double groove) {
        Surface torus =
                new Surface.Torus(Pose.frame(new Vec3(0, 0, groove - 20), Vec3.Y, new Vec3(1, 0, 0.3)), 20, groove);
        return sheet(torus, true, 0, TURN, Math.PI - 1, Math.PI + 1);
    }

    private static Vec3 onBall(double angle) {
        return new Vec3(0, 3 * Math.sin(angle), 3 - 3 * Math.cos(angle));
    }
}
