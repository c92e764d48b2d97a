package org.articula.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.articula.Articula;
import org.articula.Options;
import org.articula.json.ModelWriter;
import org.articula.report.Baseline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SchemaTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "analyze gimbal.step",
                "analyze pin_in_slot.step",
                "analyze slider_crank.step",
                "analyze four-bar-cylindrical.json",
                "analyze src/test/resources/every-field.json",
                "analyze missing.step",
                "what-if four-bar.json --fix Crank"
            })
    void reportsAreValid(String command) {
        assertThat(Schemas.faults("report", Run.line(command + " --json").out()))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "relative lead-screw.json Screw Nut",
                "try taper.json B --slide 0,0,-1",
                "ratios lead-screw.json Screw",
                "escapes nest-3-2-1.json",
                "load ball_on_table.step --gravity 1,0,-1",
                "redundancy four-bar.json",
                "redundancy door-hinges-1mm-off.json",
                "redundancy four_legged_stool.step --strict",
                "relax four-bar.json",
                "prove cradle-190-across-seam.json",
                "solve src/test/resources/every-field.json",
                "move four-bar.json --drive Ground,Crank=10",
                "sweep four-bar.json --drive Ground,Crank=10 --steps 2 --trace Crank@0,1,0",
                "travel short-swing-four-bar.json Ground,Crank"
            })
    void answersAreValid(String command) {
        Run run = Run.line(command + " --json");
        assertThat(run.err()).isEmpty();
        assertThat(Schemas.faults("answers", run.out())).isEmpty();
    }

    @Test
    void aBaselineAndItsCheckAreValid() throws IOException {
        Path baseline = folder.resolve("b.json");
        Run run = Run.of(
                "check", "testdata/models/lead-screw.json", "--update", "--json", "--baseline", baseline.toString());
        assertThat(Schemas.faults("answers", run.out())).isEmpty();
        assertThat(Schemas.faults("baseline", Files.readString(baseline))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "src/test/resources/every-field.json",
                "testdata/models/random-000-turned.json",
                "testdata/mechanisms/eccentric_cam.step"
            })
    void writtenModelsAreValid(String file) {
        assertThat(Schemas.faults("model", ModelWriter.write(Articula.read(Path.of(file), Options.DEFAULT))))
                .isEmpty();
    }

    @Test
    void theExamplesInTheDocsAreValidAndAreRead() throws IOException {
        List<String> examples = Pattern.compile("(?s)```json\n(.*?)```")
                .matcher(Files.readString(Path.of("docs/formats.md")))
                .results()
                .map(match -> match.group(1))
                .toList();
        List<Integer> mobilities = new ArrayList<>();
        for (String example : examples) {
            Path file = Files.writeString(folder.resolve("example.json"), example);
            boolean model = example.contains("\"parts\"");
            assertThat(Schemas.faults(model ? "model" : "baseline", example)).isEmpty();
            if (model) {
                mobilities.add(Articula.analyze(file).mobility());
            } else {
                assertThat(Baseline.read(file).differences(Articula.analyze(Path.of("testdata/models/four-bar.json"))))
                        .allMatch(difference -> difference.startsWith("there is a new joint"));
            }
        }
        assertThat(mobilities).containsExactly(1, 5, 1);
    }

    @Test
    void theSchemasCanFail() {
        String report = Run.line("analyze four-bar.json --json").out();
        assertThat(Schemas.faults("report", report.replace("revolute", "hinge")))
                .isNotEmpty();
        assertThat(Schemas.faults("answers", report)).isNotEmpty();
        assertThat(Schemas.faults("model", report)).isNotEmpty();
    }
}
