package org.articula.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalyzeCommandTest {
    @TempDir
    Path folder;

    @Test
    void aSliderAtDeadCentreIsNotShownAsImmobile() {
        assertThat(Run.line("analyze slider_crank_dead_centre.step").words())
                .contains("dead centre Slider")
                .doesNotContain("0 DOF");
    }

    @Test
    void theGimbalReadsAtAGlance() {
        Run run = Run.line("analyze gimbal.step --strict");
        assertThat(run.status()).isZero();
        assertThat(run.err()).isEmpty();
        assertThat(run.words())
                .startsWith("gimbal: 2 degrees of freedom, 4 redundant constraints")
                .contains(
                        "4 revolute pairs",
                        "move as one, so there are 3 links and 2 joints",
                        "taken as the bulkiest part");
    }

    @Test
    void severalFilesGiveALineEachInOrderAndABadOneStopsNothing() throws IOException {
        Run run = Run.line("analyze --json gimbal.step missing.step four-bar.json");
        List<JsonNode> lines = new ObjectMapper()
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(run.out())
                .readAll();
        assertThat(run.out().lines()).hasSize(3);
        assertThat(lines.get(0).get("mobility").asInt()).isEqualTo(2);
        assertThat(lines.get(1)).hasToString("{\"file\":\"missing.step\",\"error\":\"missing.step: no such file\"}");
        assertThat(lines.get(2).get("mobility").asInt()).isEqualTo(1);
        assertThat(run.status()).isEqualTo(2);
    }

    @Test
    void aFolderGivesItsModelsAndNotTheResultsBesideThem() throws IOException {
        Files.copy(
                Path.of("testdata/models/taper.json"),
                Files.createDirectory(folder.resolve("b")).resolve("taper.JSON"));
        Files.copy(Path.of("testdata/models/four-bar.json"), folder.resolve("a.json"));
        Files.writeString(
                folder.resolve("a.report.json"),
                Run.line("analyze four-bar.json --json").out());
        Files.writeString(folder.resolve("notes.txt"), "notes");
        Run run = Run.of("analyze", "--json", folder.toString());
        assertThat(run.status()).isZero();
        assertThat(run.out().lines().toList())
                .satisfiesExactly(
                        line -> assertThat(line).contains("a.json"),
                        line -> assertThat(line).contains("taper.JSON"));
    }

    @Test
    void anEmptyFileNameIsNotTheCurrentFolder() {
        assertThat(Run.of("analyze", "")).isEqualTo(new Run(2, "", "articula: a file name is empty\n"));
    }

    @Test
    void anAnswerThatCannotBeWrittenIsNoSuccess() {
        OutputStream fullDisk = new OutputStream() {
            @Override
            public void write(int next) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        assertThat(Main.run(new Terminal(fullDisk, err, false), "analyze", "testdata/models/taper.json"))
                .isEqualTo(2);
        assertThat(err.toString(StandardCharsets.UTF_8)).contains("No space left on device");
    }

    @Test
    void aSinglePartIsAnAnswer() throws IOException {
        Run run = Run.of(
                "analyze",
                Files.writeString(folder.resolve("one.json"), "{\"parts\": [\"Block\"]}")
                        .toString());
        assertThat(run).isEqualTo(new Run(0, "one: a single part, Block, so nothing in it moves\n", ""));
    }

    @Test
    void aNameCannotSteerTheTerminalOrBreakALine() throws IOException {
        String file = Files.writeString(folder.resolve("m.json"), "{\"parts\": [\"a\\u001b[2J\\nb\\u2028c\", \"d\"]}")
                .toString();
        assertThat(Run.of("analyze", file).out()).contains("a [2J b c").doesNotContain("\u001b");
        assertThat(Run.of("analyze", file, "--ground", "a [2J b").err())
                .hasLineCount(1)
                .doesNotContain("\u001b");
        assertThat(Run.of("analyze", file, "--json").json().at("/parts/0/name").asText())
                .isEqualTo("a\u001b[2J\nb\u2028c");
    }

    @Test
    void longListsFoldUnlessAllIsAskedFor() {
        assertThat(Run.line("analyze testdata/scale/lazy_tongs_100.step --strict")
                        .out())
                .contains("more", "--all")
                .doesNotContain("Pairs");
        assertThat(Run.line("analyze testdata/scale/lazy_tongs_100.step --strict --all")
                        .out())
                .contains("Pairs")
                .doesNotContain("... and");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "analyse four-bar.json|did you mean \"analyze\"?",
                "four-bar.json|a command comes first",
                "analyze|Missing required parameter",
                "analyze four-bar.json --jsno|did you mean \"--json\"?",
                "analyze four-bar.json --ground crank|did you mean \"Crank\"?",
                "analyze four-bar.json --clearance -1|the clearance must be",
                "analyze four-bar.expect.json|not a model",
                "analyze docs/schema|holds no STEP file",
                "what-if four-bar.json|name a change",
                "what-if four-bar.json --lock Crank,Grund|did you mean \"Ground\"?",
                "what-if four-bar.json --hold Crank@1,2|not of the form X,Y,Z",
                "what-if four-bar.json --remove-contact Ground,Crank#2|have 1 contact",
                "check four-bar.json|--update makes it"
            })
    void badInputGetsOneLineAndStatus2(String command, String message) {
        Run run = Run.line(command);
        assertThat(run.err()).startsWith("articula: ").contains(message).hasLineCount(1);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
    }
}
