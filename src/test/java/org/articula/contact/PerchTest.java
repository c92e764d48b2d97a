package org.articula.contact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.articula.geometry.Axis;
import org.articula.geometry.Pose;
import org.articula.geometry.Vec3;
import org.articula.step.Profile;
import org.articula.step.StepAssembly;
import org.articula.step.StepSolid;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PerchTest {
    private static final StepSolid TABLE = StepSolid.box(-20, -20, -5, 20, 20, 0);
    private static final StepSolid CUBE = StepSolid.box(0, 0, 0, 10, 10, 10);
    private static final StepSolid RING = StepSolid.tube(3, 10, -5, 0);
    private static final StepSolid KNIFE = StepSolid.extrusion(Profile.polygon(0, 0, 3, 10, -3, 10), -30, 200);

    /** Lays an extrusion down, with its y upwards. */
    private static final Pose LYING = Pose.turn(new Axis(Vec3.ZERO, Vec3.X), Math.PI / 2);

    private static final Pose ON_EDGE = Pose.turn(new Axis(Vec3.ZERO, Vec3.X), 0.6);
    private static final Pose ON_CORNER = Pose.turn(new Axis(Vec3.ZERO, new Vec3(1, -1, 0)), 0.9);

    record Case(String name, StepSolid seat, StepSolid rider, Pose pose) {
        Contacts find() {
            return Figures.find(new StepAssembly("Pair")
                    .add("Seat", seat, Figures.ASKEW)
                    .add("Rider", rider, Figures.ASKEW.times(pose))
                    .read());
        }

        @Override
        public String toString() {
            return name;
        }
    }

    static List<Case> resting() {
        StepSolid groove = StepSolid.extrusion(Profile.polygon(-10, -5, 10, -5, 10, 5, 0, 0, -10, 5), 0, 10);
        StepSolid spike = StepSolid.revolution(Profile.polygon(0, 0, 3, 10, 0, 10));
        return List.of(
                new Case("cube on its edge", TABLE, CUBE, ON_EDGE),
                new Case("cube on its corner", TABLE, CUBE, ON_CORNER),
                new Case("knife that overhangs both ends", TABLE, KNIFE, LYING),
                new Case(
                        "knife across a roller",
                        StepSolid.cylinder(4, -9, 9).moved(Pose.frame(new Vec3(0, 0, -4), Vec3.X)),
                        KNIFE,
                        LYING),
                new Case("knife in a groove", groove, KNIFE, Pose.IDENTITY),
                new Case("ball on a rim", RING, StepSolid.ball(5), Figures.at(0, 0, 4)),
                new Case("spike", TABLE, spike, Pose.IDENTITY),
                new Case(
                        "tilted coin",
                        TABLE,
                        StepSolid.cylinder(5, 0, 2).moved(Pose.turn(new Axis(Vec3.ZERO, Vec3.Z), 0.07)),
                        ON_EDGE.times(Figures.at(0, 5, 0))));
    }

    static List<Case> notResting() {
        return List.of(
                new Case("cubes edge to edge", CUBE, CUBE, Figures.at(10, 10, 0)),
                new Case("cubes along part of an edge", CUBE, CUBE, Figures.at(10, 10, 4)),
                new Case("cubes corner to corner", CUBE, CUBE, Figures.at(10, 10, 10)),
                new Case("cube just above", TABLE, CUBE, Figures.at(0, 0, 0.01).times(ON_EDGE)),
                new Case("cube sunk in", TABLE, CUBE, Figures.at(0, 0, -1).times(ON_CORNER)),
                new Case("ball just above a rim", RING, StepSolid.ball(5), Figures.at(0, 0, 4.01)),
                new Case("flush press fit", RING, StepSolid.cylinder(3.1, -5, 0), Pose.IDENTITY),
                new Case("thin strip sunk flush", TABLE, StepSolid.box(-10, -10, -0.5, 10, 10, 0), Pose.IDENTITY),
                new Case("flush loose fit", RING, StepSolid.cylinder(2.9, -5, 0), Pose.IDENTITY));
    }

    @ParameterizedTest
    @MethodSource("resting")
    void anEdgeOrCornerOnAFaceIsReported(Case pair) {
        Contacts found = pair.find();
        assertThat(found.contacts()).isEmpty();
        assertThat(found.warnings()).singleElement().satisfies(warning -> {
            assertThat(warning.message()).contains("edge or corner");
            assertThat(warning.parts()).containsExactlyInAnyOrder("Seat", "Rider");
        });
    }

    @ParameterizedTest
    @MethodSource("notResting")
    void edgesThatMeetAndGapsAndOverlapsAreNot(Case pair) {
        Contacts found = pair.find();
        assertThat(found.contacts()).isEmpty();
        assertThat(found.warnings()).isEmpty();
    }
}
