package org.articula.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ViewCommandTest {
    @TempDir
    Path folder;

    @Test
    void writesThePageWithTheGroundThatWasAskedFor() throws IOException {
        Path page = folder.resolve("page.html");
        Run run = Run.of("view", "testdata/models/four-bar.json", "--ground", "Crank", "-o", page.toString());
        assertThat(run.status()).isZero();
        assertThat(run.out()).isEmpty();
        assertThat(Files.readString(page)).startsWith("<!doctype html>").contains("Ground: Crank.");
    }

    @Test
    void neverWritesOverItsInput() throws IOException {
        Path original = Path.of("testdata/models/four-bar.json");
        Path model = Files.copy(original, folder.resolve("model.json"));
        assertThat(Run.of("view", model.toString(), "-o", model.toString()).status())
                .isEqualTo(2);
        assertThat(model).hasSameBinaryContentAs(original);
    }
}
