package org.articula.contact;

import static org.articula.contact.Figures.ASKEW;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.articula.Analysis;
import org.articula.Articula;
import org.articula.geometry.Axis;
import org.articula.geometry.Pose;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Vec3;
import org.articula.model.Assembly;
import org.articula.model.Flank;
import org.articula.model.Tangency;
import org.articula.result.Coordinate;
import org.articula.result.Movement;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each way in which two surfaces touch is kept under finite motion, as the contact finder's own geometry judges it. */
class ContactStatesInMotionTest {
    private static final String STATES = "org.articula.contact.ContactStatesTest#higherPairs";
    private static final Tolerance TIGHT = new Tolerance(1e-7, 1e-8);

    private static Tangency tangency(ContactStatesTest.State state, boolean swapped) {
        Flank below = state.flank(state.below());
        Flank above = state.flank(state.above());
        List<Vec3> extent = state.extent().stream().map(ASKEW::apply).toList();
        return swapped
                ? Tangency.between("B", "A", above, below, extent)
                : Tangency.between("A", "B", below, above, extent);
    }

    private static Analysis analysis(Tangency tangency) {
        return Articula.analyze(
                Assembly.builder().parts("A", "B").ground("A").add(tangency).build());
    }

    @ParameterizedTest
    @MethodSource(STATES)
    void theSurfacesStillTouchAfterAnyDrive(ContactStatesTest.State state) {
        for (boolean swapped : new boolean[] {false, true}) {
            Analysis analysis = analysis(tangency(state, swapped));
            Axis oblique = new Axis(new Vec3(1, 2, 9), new Vec3(3, 2, 1)).moved(ASKEW);
            Movement turned =
                    analysis.move(List.of(Coordinate.turn("A", "B", oblique).to(0.4)));
            Movement slid =
                    analysis.move(List.of(Coordinate.slide("A", "B", oblique).to(1.5)));
            for (Movement movement : List.of(turned, slid)) {
                Pose pose = movement.poses().get("B");
                List<Vec3> extent = state.extent().stream().map(ASKEW::apply).toList();
                Flank above = state.flank(state.above()).moved(pose);
                assertThat(movement.complete()).isTrue();
                assertThat(Tangency.between("A", "B", state.flank(state.below()), above, extent, TIGHT)
                                .points())
                        .allSatisfy(point -> assertThat(above.surface().signedDistance(point))
                                .isCloseTo(0, within(1e-7)));
            }
        }
    }

    /** Two curved surfaces that touch along a line can swivel about their normal only by giving up the line. */
    @ParameterizedTest
    @MethodSource(STATES)
    void allFreedomsAreFiniteButTheSwivelOfACurvedLineContact(ContactStatesTest.State state) {
        assertThat(analysis(tangency(state, false)).finiteMobility())
                .isEqualTo(state.name().contains(": line") ? 3 : state.dof());
    }
}
