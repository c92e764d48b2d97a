package org.articula;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.articula.fixture.Answers;
import org.articula.geometry.Axis;
import org.articula.geometry.Vec3;
import org.articula.model.JointType;
import org.articula.result.Pair;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every case in testdata against the answer stored beside it. */
class KnownAnswersTest {
    static List<Path> expectations() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("testdata"))) {
            return files.filter(file -> file.toString().endsWith(".expect.json"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("expectations")
    void agreesWithTheStoredAnswer(Path expectation) throws IOException {
        JsonNode expected = new ObjectMapper().readTree(expectation.toFile());
        Path step = Path.of(expectation.toString().replace(".expect.json", ".step"));
        Path file = Files.exists(step) ? step : Path.of(expectation.toString().replace(".expect", ""));
        Analysis analysis =
                Articula.analyze(file, Options.DEFAULT.withStrict(true).withGround(names(expected.get("ground"))));

        checkCounts(
                expected,
                Map.of(
                        "parts",
                        analysis.assembly().parts().size(),
                        "mobility",
                        analysis.mobility(),
                        "finiteMobility",
                        analysis.finiteMobility(),
                        "oneSidedDof",
                        analysis.oneSidedDof(),
                        "redundancy",
                        analysis.redundancy(),
                        "pairCount",
                        analysis.pairs().size(),
                        "jointCount",
                        analysis.joints().size()));
        expected.path("partDof")
                .properties()
                .forEach(part -> assertThat(analysis.dofOf(part.getKey()))
                        .as(part.getKey())
                        .isEqualTo(part.getValue().asInt()));
        if (expected.has("links")) {
            assertThat(Answers.of(analysis).links())
                    .isEqualTo(expected.get("links")
                            .valueStream()
                            .map(link -> Set.copyOf(names(link)))
                            .collect(Collectors.toSet()));
        }
        if (expected.has("pairs")) {
            Map<Set<String>, Pair> pairs = analysis.pairs().stream()
                    .collect(Collectors.toMap(pair -> Set.of(pair.first(), pair.second()), pair -> pair));
            assertThat(pairs).hasSize(expected.get("pairs").size());
            expected.get("pairs").forEach(pair -> checkPair(pair, pairs.get(Set.copyOf(names(pair.get("between"))))));
        }
        assertThat(analysis.warnings()).noneMatch(warning -> warning.message().matches(".*(in doubt|undecided).*"));
    }

    private static void checkPair(JsonNode expected, Pair pair) {
        assertThat(pair).as(expected.toString()).isNotNull();
        checkCounts(expected, Map.of("dof", pair.freedom().dof(), "oneSidedDof", pair.oneSidedDof()));
        assertThat(pair.formClosed() ? "form" : "force")
                .as(expected.toString())
                .isEqualTo(expected.get("closure").asText());
        if (expected.has("type")) {
            assertThat(pair.freedom().type().label())
                    .isEqualTo(expected.get("type").asText());
        }
        if (List.of(JointType.REVOLUTE, JointType.CYLINDRICAL)
                        .contains(pair.freedom().type())
                && expected.has("axis")) {
            Axis axis = pair.freedom().line().orElseThrow();
            assertThat(axis.direction().cross(vector(expected.get("axis"))).length())
                    .isLessThan(1e-4);
            assertThat(axis.distanceTo(vector(expected.get("origin")))).isLessThan(0.02);
        }
    }

    private static void checkCounts(JsonNode expected, Map<String, Integer> found) {
        found.forEach((field, count) -> {
            if (expected.has(field)) {
                assertThat(count)
                        .as(field + " of " + expected.path("between"))
                        .isEqualTo(expected.get(field).asInt());
            }
        });
    }

    private static List<String> names(JsonNode array) {
        return array.valueStream().map(JsonNode::asText).toList();
    }

    private static Vec3 vector(JsonNode array) {
        return new Vec3(
                array.get(0).asDouble(), array.get(1).asDouble(), array.get(2).asDouble());
    }
}
