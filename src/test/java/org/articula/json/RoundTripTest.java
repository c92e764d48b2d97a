package org.articula.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.articula.Analysis;
import org.articula.Articula;
import org.articula.Options;
import org.articula.input.InputFile;
import org.articula.model.Assembly;
import org.articula.report.Baseline;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RoundTripTest {
    static List<Path> files() throws IOException {
        try (Stream<Path> files =
                Stream.concat(Files.list(Path.of("testdata/models")), Files.list(Path.of("testdata/mechanisms")))) {
            return files.filter(file -> !file.toString().endsWith(".expect.json"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void aWrittenModelAnalysesToTheSameAnswer(Path file) {
        Assembly original = Articula.read(file, Options.DEFAULT);
        Assembly copy = ModelReader.read(
                InputFile.of("copy.json", ModelWriter.write(original).getBytes(StandardCharsets.UTF_8)));
        Analysis before = Articula.analyze(original);
        Analysis after = Articula.analyze(copy);
        assertThat(after.ground()).isEqualTo(before.ground());
        assertThat(after.links()).isEqualTo(before.links());
        assertThat(after.redundancy()).isEqualTo(before.redundancy());
        assertThat(after.oneSidedDof()).isEqualTo(before.oneSidedDof());
        assertThat(Baseline.of(before).differences(after)).isEmpty();
    }
}
