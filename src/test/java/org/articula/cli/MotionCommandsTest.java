package org.articula.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MotionCommandsTest {
    private static final String LID = """
            {"parts": ["Box", {"name": "Lid", "position": [0, 0, 30]}], "ground": ["Box"], "mates": [
              {"type": "coincident", "between": ["Box", "Lid"], "a": {"origin": [0, 0, 5]}, "b": {"origin": [0, 0, 0]}}%s]}
            """;

    @TempDir
    Path folder;

    @Test
    void moveTakesDegreesAndGivesDisplacements() throws IOException {
        Run run = Run.line("move four-bar.json --drive Ground,Crank=90 --json");
        assertThat(run.status()).isZero();
        assertThat(run.json().get("reached").asDouble()).isEqualTo(90);
        assertThat(run.json().at("/poses/Crank/quaternion/3").asDouble()).isCloseTo(Math.sqrt(0.5), within(1e-9));
        assertThat(Run.line("move four-bar.json --drive Crank,Ground=90").words())
                .contains("Crank turned 90° about -z through (0, 0, 0)")
                .containsPattern("Rocker turned [\\d.]+° about .z through \\(40, 0, 0\\)");
    }

    @Test
    void aToggleStopsTheDriveWithStatus1() throws IOException {
        Run run = Run.line("move short-swing-four-bar.json --drive Ground,Crank=100 --json");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.json().get("reached").asDouble()).isCloseTo(67.98, within(0.01));
    }

    @Test
    void aUnitPicksTheSlideOfAScrew() throws IOException {
        assertThat(Run.line("move lead-screw.json --drive Frame-Screw=-360 --json")
                        .json()
                        .at("/poses/Nut/position/2")
                        .asDouble())
                .isCloseTo(2, within(1e-8));
        assertThat(Run.line("move lead-screw.json --drive Screw,Nut=0.5cm --json")
                        .json()
                        .at("/poses/Nut/position/2")
                        .asDouble())
                .isCloseTo(5, within(1e-8));
        assertThat(Run.line("move lead-screw.json --drive Screw,Nut=90d").err()).contains("unknown unit");
    }

    @Test
    void aSweepsRatesArePerSecond() throws IOException {
        // The crank is 10 long and turns half a turn in 2 seconds, from +y to -y.
        String sweep = "sweep four-bar.json --drive Ground,Crank=180 --steps 2 --seconds 2 --trace Crank@0,10,0";
        JsonNode middle = Run.line(sweep + " --json").json().at("/frames/1");
        assertThat(middle.get("time").asDouble()).isEqualTo(1);
        assertThat(middle.at("/values/0/velocity").asDouble()).isCloseTo(90, within(1e-7));
        assertThat(middle.at("/traces/0/position/0").asDouble()).isCloseTo(-10, within(1e-7));
        assertThat(middle.at("/traces/0/velocity/1").asDouble()).isCloseTo(-5 * Math.PI, within(1e-7));

        List<List<String>> csv = Run.line(sweep + " --csv")
                .out()
                .lines()
                .map(line -> List.of(line.split(",")))
                .toList();
        assertThat(csv).hasSize(4).allMatch(row -> row.size() == csv.get(0).size());
        assertThat(Double.parseDouble(csv.get(2).get(csv.get(0).indexOf("x Crank (mm/s2)"))))
                .isCloseTo(2.5 * Math.PI * Math.PI, within(1e-6));
    }

    @Test
    void namesStayTextInArgumentsAndInCsv() throws IOException {
        Path model = Files.writeString(folder.resolve("m.json"), """
                {"parts": ["=a,b", "c\\"d"], "joints": [{"type": "prismatic", "between": ["=a,b", "c\\"d"], "axis": [1,0,0]}]}
                """);
        assertThat(Run.of("sweep", model.toString(), "--drive", "=a,b,c\"d=3", "--csv")
                        .out())
                .startsWith("time (s),\"slide =a,b / c\"\"d (mm)\",");
    }

    @Test
    void solveWritesAModelWhoseMatesHold() throws IOException {
        Path model = Files.writeString(folder.resolve("lid.json"), LID.formatted(""));
        String placed = folder.resolve("placed.json").toString();
        JsonNode json =
                Run.of("solve", model.toString(), "--json", "-o", placed).json();
        assertThat(json.get("converged").asBoolean()).isTrue();
        assertThat(json.at("/poses/Lid/position/2").asDouble()).isCloseTo(5, within(1e-8));
        assertThat(Run.of("analyze", placed).words())
                .contains("spherical about (0, 0, 5)")
                .doesNotContain("Warnings");
        assertThat(Run.of("solve", model.toString(), "-o", model.toString()).err())
                .contains("this is the input");
    }

    @Test
    void matesInConflictAreNamedWithStatus1() throws IOException {
        Path model = Files.writeString(folder.resolve("lid.json"), LID.formatted("""
                , {"type": "coincident", "between": ["Box", "Lid"], "a": {"origin": [0, 0, 9]}, "b": {"origin": [0, 0, 0]}}"""));
        Run run = Run.of(
                "solve", model.toString(), "-o", folder.resolve("placed.json").toString());
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.words()).contains("mates[0] coincident Box / Lid", "mates[1]");
        assertThat(folder.resolve("placed.json")).doesNotExist();
    }
}
