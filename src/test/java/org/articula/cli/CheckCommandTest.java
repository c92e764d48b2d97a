package org.articula.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
    @TempDir
    Path folder;

    @Test
    void passesUntilTheDesignChanges() throws IOException {
        String model = Files.readString(Path.of("testdata/models/door-hinges-aligned.json"));
        Path file = Files.writeString(folder.resolve("door.json"), model);
        assertThat(Run.of("check", file.toString(), "--update").status()).isZero();
        assertThat(folder.resolve("door.baseline.json")).exists();
        assertThat(Run.of("check", file.toString())).isEqualTo(new Run(0, "door meets its baseline.\n", ""));

        Files.writeString(file, Files.readString(Path.of("testdata/models/door-hinges-1mm-off.json")));
        Run run = Run.of("check", file.toString());
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.words()).contains("mobility is 0, expected 1", "is gone: they move as one");
    }

    @Test
    void neverStoresTheBaselineOverTheInput() throws IOException {
        Path file = Files.copy(Path.of("testdata/models/taper.json"), folder.resolve("taper.json"));
        assertThat(Run.of("check", file.toString(), "--update", "--baseline", file.toString())
                        .status())
                .isEqualTo(2);
        assertThat(file).hasSameTextualContentAs(Path.of("testdata/models/taper.json"));
    }
}
