package org.articula.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.articula.Analysis;
import org.articula.Articula;
import org.articula.fixture.LargeModels;
import org.articula.fixture.RandomModels;
import org.articula.geometry.Box;
import org.articula.geometry.Pose;
import org.articula.geometry.Quaternion;
import org.articula.geometry.Vec3;
import org.articula.model.Assembly;
import org.articula.model.Part;
import org.articula.result.Escape;
import org.articula.result.Travel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ViewerTest {
    private static final String DATA = "id=\"data\">";

    private static JsonNode dataOf(String page) throws IOException {
        int start = page.indexOf(DATA) + DATA.length();
        return new ObjectMapper().readTree(page.substring(start, page.indexOf("</script>", start)));
    }

    private static JsonNode dataOf(Analysis analysis) throws IOException {
        return dataOf(Viewer.of(analysis).html());
    }

    private static Stream<JsonNode> pieces(JsonNode data, String layer) {
        return data.get("pieces")
                .valueStream()
                .filter(piece -> piece.get("layer").asText().equals(layer));
    }

    private static Vec3 vector(JsonNode numbers) {
        return new Vec3(
                numbers.get(0).asDouble(),
                numbers.get(1).asDouble(),
                numbers.get(2).asDouble());
    }

    @Test
    void thePageIsTheSameEveryTimeAndRefersToNothingOutside() {
        Path gimbal = Path.of("testdata/mechanisms/gimbal.step");
        String page = Viewer.of(Articula.analyze(gimbal)).html();
        assertThat(page.equals(Viewer.of(Articula.analyze(gimbal)).html())).isTrue();
        assertThat(page)
                .contains("default-src 'none'", "The MIT License")
                .doesNotContain("http:", "https:", " src=", "<!--insert");
    }

    @Test
    void namesAddNoMarkup() throws IOException {
        String page = Viewer.of(Articula.analyze(Samples.namedInMarkup())).html();
        String plain = Viewer.of(Articula.analyze(Samples.parallelogram())).html();
        assertThat(page.split("<")).hasSameSizeAs(plain.split("<"));
        assertThat(dataOf(page).get("title").asText()).isEqualTo(Samples.MARKUP);
    }

    @Test
    void partsLieWhereTheFileHasThemInTheColoursOfTheirLinks() throws IOException {
        Analysis gimbal = Articula.analyze(Path.of("testdata/mechanisms/gimbal.step"));
        JsonNode data = dataOf(gimbal);
        List<JsonNode> bodies = pieces(data, "body").toList();
        assertThat(bodies).hasSize(4);
        assertThat(bodies.stream().map(body -> body.get("colour").asInt()).distinct())
                .hasSize(3);
        for (JsonNode body : bodies) {
            Part part = gimbal.assembly().parts().get(body.get("part").asInt());
            Box expected = part.shape().orElseThrow().mesh().bounds(part.frame());
            Box drawn = boundsOf(body, data);
            assertThat(drawn.min().distanceTo(expected.min()) + drawn.max().distanceTo(expected.max()))
                    .isLessThan(1e-4);
        }
    }

    private static Box boundsOf(JsonNode piece, JsonNode data) {
        String points =
                data.get("shapes").get(piece.get("shape").asInt()).get("points").asText();
        ByteBuffer floats = ByteBuffer.wrap(Base64.getDecoder().decode(points)).order(ByteOrder.LITTLE_ENDIAN);
        double[] q = piece.get("rotation")
                .valueStream()
                .mapToDouble(JsonNode::asDouble)
                .toArray();
        Pose pose = new Pose(vector(piece.get("position")), new Quaternion(q[0], q[1], q[2], q[3]));
        List<Vec3> placed = new ArrayList<>();
        while (floats.hasRemaining()) {
            placed.add(pose.apply(new Vec3(floats.getFloat(), floats.getFloat(), floats.getFloat())));
        }
        return Box.around(placed);
    }

    @Test
    void anArrowShowsWhichWayAPegComesOut() throws IOException {
        Analysis peg = Articula.analyze(Path.of("testdata/mechanisms/square_peg.step"));
        JsonNode data = dataOf(peg);
        Escape escape = peg.questions().escapes().all().get(0);
        List<JsonNode> arrow = pieces(data, "escape").toList();
        assertThat(arrow).hasSize(2);
        Vec3 shaftToHead =
                vector(arrow.get(1).get("position")).minus(vector(arrow.get(0).get("position")));
        assertThat(shaftToHead.angleTo(escape.ways().get(0).axis().direction())).isLessThan(1e-6);
    }

    @Test
    void withTravelASliderEndsWhereTheJointDoes() throws IOException {
        Analysis door = Articula.analyze(Path.of("testdata/mechanisms/door_hinge.step"));
        Travel travel = door.travel(door.joints().get(0)).get(0);
        String page = Viewer.of(door).withTravel(true).html();
        JsonNode slider = dataOf(page).at("/kinematics/blocks/0/coordinates/0");
        assertThat(slider.get("from").asDouble())
                .isEqualTo(travel.lower().orElseThrow().value());
        assertThat(slider.get("to").asDouble())
                .isEqualTo(travel.upper().orElseThrow().value());
        assertThat(page).contains(" collide");
    }

    @Test
    void equalPartsShareTheirShapes() throws IOException {
        JsonNode few = dataOf(Articula.analyze(LargeModels.tongs(10, false)));
        JsonNode many = dataOf(Articula.analyze(LargeModels.tongs(40, false)));
        assertThat(many.get("pieces").size())
                .isGreaterThan(3 * few.get("pieces").size());
        assertThat(many.get("shapes")).hasSameSizeAs(few.get("shapes"));
    }

    @Test
    void theExplodedViewTakesAShaftOutOfItsBush() {
        Analysis analysis = Articula.analyze(Path.of("testdata/mechanisms/shaft_in_bush.step"));
        Layout layout = new Layout(analysis);
        Vec3[] shifts = Burst.of(layout);
        List<Box> boxes = IntStream.range(0, 2)
                .mapToObj(
                        i -> layout.boxOfPart(analysis.assembly().parts().get(i).name())
                                .moved(Pose.translation(shifts[i])))
                .toList();
        assertThat(boxes.get(0).intersects(boxes.get(1))).isFalse();
    }

    static Stream<Assembly> withoutSolids() {
        Stream<Assembly> odd = Stream.of(
                Assembly.builder().parts("Alone").build(),
                Assembly.builder().parts("One", "Other").build());
        return Stream.of(
                        odd,
                        IntStream.range(0, 12).mapToObj(RandomModels::of),
                        Samples.pairsAndRatios().map(named -> named.getPayload()))
                .flatMap(some -> some);
    }

    @ParameterizedTest
    @MethodSource("withoutSolids")
    void everyPartOfAModelWithoutSolidsIsDrawn(Assembly assembly) throws IOException {
        String text = PageData.of(Articula.analyze(assembly), Stops.NONE).toLine();
        assertThat(text).as("a number that is not finite").doesNotContain("null,", "null]", "null}");
        JsonNode data = new ObjectMapper().readTree(text);
        assertThat(pieces(data, "body").map(piece -> piece.get("part").asInt()).distinct())
                .hasSameSizeAs(assembly.parts());
        assertThat(data.get("sections")
                        .valueStream()
                        .flatMap(section -> section.get("topics").valueStream())
                        .map(JsonNode::asInt))
                .containsExactlyInAnyOrderElementsOf(
                        IntStream.range(0, data.get("topics").size()).boxed().toList());
    }

    @Test
    void withoutThreeJsTheErrorNamesTheDependency() throws Exception {
        List<URL> path = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            if (!entry.contains("webjars")) {
                path.add(Path.of(entry).toUri().toURL());
            }
        }
        try (URLClassLoader loader =
                new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            Object analysis = loader.loadClass(Articula.class.getName())
                    .getMethod("analyze", Path.class)
                    .invoke(null, Path.of("testdata/models/four-bar.json"));
            Class<?> type = loader.loadClass(Viewer.class.getName());
            Object viewer = type.getMethod("of", analysis.getClass()).invoke(null, analysis);
            assertThatThrownBy(() -> type.getMethod("html").invoke(viewer))
                    .cause()
                    .isInstanceOf(IllegalStateException.class)
                    .hasMessageContaining("org.webjars.npm:three:0.181.1");
        }
    }
}
