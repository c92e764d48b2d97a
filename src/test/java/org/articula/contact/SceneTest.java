package org.articula.contact;

import static org.articula.contact.Figures.ASKEW;
import static org.articula.contact.Figures.TURN;
import static org.articula.contact.Figures.at;
import static org.articula.contact.Figures.block;
import static org.articula.contact.Figures.circle;
import static org.articula.contact.Figures.flat;
import static org.articula.contact.Figures.pair;
import static org.articula.contact.Figures.part;
import static org.articula.contact.Figures.sheet;
import static org.articula.contact.Figures.solid;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.articula.brep.CadModel;
import org.articula.brep.CadPart;
import org.articula.brep.Face;
import org.articula.brep.Solid;
import org.articula.diagnostics.Progress;
import org.articula.geometry.Pose;
import org.articula.geometry.Surface;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Vec3;
import org.articula.model.Contact;
import org.articula.model.Patch;
import org.articula.model.Region;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SceneTest {
    private static final List<Solid> CUBE = solid(block(Vec3.ZERO, new Vec3(10, 10, 10)));

    private static CadModel stack(int side) {
        List<CadPart> parts = IntStream.range(0, side * side * side)
                .mapToObj(i -> part(
                        "C" + i,
                        ASKEW.times(at(10 * (i % side), 10 * (i / side % side), 10 * (i / side / side))),
                        CUBE))
                .toList();
        return new CadModel(parts, List.of());
    }

    @Test
    void packedCubesTouchOnTheirFacesAndCongruentPairsAreStudiedOnce() {
        Scene scene = Scene.of(stack(5), Tolerance.DEFAULT);
        long[] studies = {0};
        List<Contact> contacts = ContactFinder.find(scene, (stage, done, total) -> studies[0] = total)
                .contacts();

        assertThat(contacts).hasSize(3 * 5 * 5 * 4);
        assertThat(studies[0])
                .as("at most one for each offset of up to two cubes")
                .isBetween(13L, 62L);
        assertThat(contacts).allSatisfy(contact -> {
            Patch patch = (Patch) contact;
            Region.Rectangle range = (Region.Rectangle) patch.region();
            Vec3 middle = patch.surface().point((range.uFrom() + range.uTo()) / 2, (range.vFrom() + range.vTo()) / 2);
            assertThat(scene.contains(index(patch.first()), middle.minus(patch.normal(0, 0))))
                    .isTrue();
            assertThat(scene.contains(index(patch.second()), middle.plus(patch.normal(0, 0))))
                    .isTrue();
            assertThat(scene.contains(index(patch.second()), middle.minus(patch.normal(0, 0))))
                    .isFalse();
        });
        assertThat(Figures.find(stack(5)).contacts()).isEqualTo(contacts);
    }

    private static int index(String cube) {
        return Integer.parseInt(cube.substring(1));
    }

    @Test
    void eachHeadOnAPerforatedPlateHasItsOwnHole() {
        List<List<Vec3>> holes = IntStream.range(0, 20)
                .mapToObj(i -> circle(at(10 * i - 95, 0, 0), 2, 24, 0))
                .toList();
        List<Solid> head = solid(List.of(flat(0, false, circle(Pose.IDENTITY, 4, 24, 0), List.of())));
        List<CadPart> parts = new ArrayList<>();
        parts.add(part("Plate", ASKEW, solid(List.of(flat(0, true, circle(Pose.IDENTITY, 200, 4, 0), holes)))));
        IntStream.range(0, 20).forEach(i -> parts.add(part("Head" + i, ASKEW.times(at(10 * i - 95, 0, 0)), head)));

        assertThat(Figures.find(new CadModel(parts, List.of())).contacts())
                .hasSize(20)
                .allSatisfy(contact -> assertThat(((Region.Polygon) ((Patch) contact).region()).holes())
                        .hasSize(1));
    }

    @ParameterizedTest
    @CsvSource({"4.8, 0.3, 0, true", "4.8, 0.1, 0.5, false", "5.2, 0, 0.3, true", "5.2, 0.5, 0.1, false"})
    void aFitIsMeasuredWithinItsAllowance(double shaft, double gap, double overlap, boolean found) {
        CadModel model = pair(
                List.of(sheet(new Surface.Cylinder(at(0.05, 0, 0), shaft), false, 0, TURN, 4, 30)),
                List.of(sheet(new Surface.Cylinder(Pose.IDENTITY, 5), true, 0, TURN, 0, 10)));
        List<Facing> facings =
                Scene.of(model, Tolerance.DEFAULT).facings(new Allowance(gap, overlap, 0), Progress.NONE);

        assertThat(facings).hasSize(found ? 1 : 0).allSatisfy(facing -> {
            assertThat(facing.first()).isEqualTo(1);
            assertThat(facing.firstFlank().hollow()).isTrue();
            assertThat(facing.gap()).isCloseTo(5 - shaft, within(1e-9));
            assertThat(facing.offset()).isCloseTo(0.05, within(1e-9));
            assertThat(facing.bounds().centre().distanceTo(ASKEW.apply(new Vec3(0, 0, 7))))
                    .isLessThan(0.06);
        });
    }

    @Test
    void aFreeFormFaceThatRestsOnSomethingIsAWarning() {
        Face table = Figures.floor(true, -20, 20, -20, 20);
        Face dome = freeForm(Figures.ball(at(0, 0, 5), 5));
        Face clear = freeForm(Figures.ball(at(0, 0, 5.2), 5));
        Face cup = freeForm(sheet(new Surface.Sphere(at(0, 0, 5), 5), true, 0, TURN, 2, Math.PI));

        for (Face seat : List.of(table, cup)) {
            assertThat(Figures.find(pair(List.of(seat), List.of(dome))).warnings())
                    .singleElement()
                    .satisfies(warning -> assertThat(warning.message()).contains("free-form", "A and B"));
        }
        assertThat(Figures.find(pair(List.of(table), List.of(clear))).warnings())
                .isEmpty();
    }

    private static Face freeForm(Face face) {
        return new Face(Optional.empty(), face.loops(), face.mesh(), face.bounds());
    }

    @Test
    void stopsWhenInterrupted() {
        Scene scene = Scene.of(stack(2), Tolerance.DEFAULT);
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> ContactFinder.find(scene, Progress.NONE))
                    .isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }
}
