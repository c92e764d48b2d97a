package org.articula.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportCommandTest {
    @TempDir
    Path folder;

    private Run export(String file, String formats) {
        return Run.of("export", file, "--format", formats, "-o", folder.toString());
    }

    @Test
    void filesAreNamedAfterTheInputAndWarningsGoToStandardError() {
        Run run = export("testdata/models/four-bar.json", "urdf,MJCF,sdf,gltf,json,dot");
        assertThat(run.status()).isZero();
        assertThat(run.out().lines().map(Path::of))
                .containsExactlyElementsOf(Stream.of("urdf", "xml", "sdf", "glb", "json", "dot")
                        .map(extension -> folder.resolve("four-bar." + extension))
                        .toList())
                .allSatisfy(file -> assertThat(file).isNotEmptyFile());
        assertThat(run.err())
                .containsOnlyOnce("warning: URDF cannot close a loop")
                .containsOnlyOnce("stand-in mass");
    }

    @Test
    void theInputIsNeverWrittenOver() throws IOException {
        Path original = Path.of("testdata/models/four-bar.json");
        Path input = Files.copy(original, folder.resolve("four-bar.json"));
        Run run = export(input.toString(), "json");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("this is the input");
        assertThat(input).hasSameBinaryContentAs(original);
    }

    @Test
    void anUnknownFormatIsAUsageError() {
        Run run = export("testdata/models/four-bar.json", "usd");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("usd").containsIgnoringCase("urdf");
        assertThat(folder).isEmptyDirectory();
    }
}
