package org.articula.motion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.articula.Analysis;
import org.articula.Articula;
import org.articula.fixture.RandomModels;
import org.articula.geometry.Pose;
import org.articula.geometry.Surface;
import org.articula.model.Constraint;
import org.articula.model.Patch;
import org.articula.model.PointContact;
import org.articula.result.Coordinate;
import org.articula.result.Movement;

/** Judges moves of random assemblies by their patches alone, without the solver's equations. */
class ClosedContactsProperties {
    @Property(tries = 120, seed = "7")
    void everyContactIsStillClosedAfterAMove(@ForAll @IntRange(max = 100_000) int seed) {
        Analysis analysis = Articula.analyze(RandomModels.of(seed));
        assertThat(analysis.finiteMobility()).isBetween(0, analysis.mobility());
        assertThat(analysis.warnings()).noneMatch(warning -> warning.message().contains("undecided"));
        for (Coordinate coordinate : JointCoordinates.ofAll(List.of(), analysis.joints())) {
            Movement movement =
                    analysis.move(List.of(coordinate.to(coordinate.kind() == Coordinate.Kind.TURN ? 0.5 : 8)));
            for (Constraint contact : analysis.assembly().constraints()) {
                Pose relative = movement.poses()
                        .get(contact.first())
                        .inverse()
                        .times(movement.poses().get(contact.second()));
                assertThat(gap(contact, relative))
                        .as("%s after %s", contact, coordinate)
                        .isLessThan(1e-4);
            }
        }
    }

    private static double gap(Constraint contact, Pose relative) {
        if (contact instanceof PointContact point) {
            return Math.abs(
                    point.normal().coordinateOf(relative.apply(point.normal().origin())));
        }
        Surface surface = ((Patch) contact).surface();
        return IntStream.range(1, 9)
                .mapToDouble(i -> Math.abs(surface.signedDistance(relative.apply(surface.point(i, 1 + i % 3)))))
                .max()
                .orElseThrow();
    }
}
