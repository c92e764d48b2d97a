package org.articula.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.articula.diagnostics.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFilesTest {
    @TempDir
    Path folder;

    @Test
    void nothingAppearsBeforeTheCommit() {
        try (OutputFiles files = new OutputFiles(List.of())) {
            files.add(folder.resolve("meshes/a.stl"), "a");
            files.add(folder.resolve("b.urdf"), "b");
            assertThat(folder.resolve("b.urdf")).doesNotExist();
            files.commit();
        }
        assertThat(folder.resolve("meshes/a.stl")).hasContent("a");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("meshes", "b.urdf");
    }

    @Test
    void aFailureLeavesTheOldFileAndNothingElse() throws IOException {
        Path old = Files.writeString(folder.resolve("old.txt"), "old");
        assertThatThrownBy(() -> {
                    try (OutputFiles files = new OutputFiles(List.of())) {
                        files.add(old, "new");
                        files.add(folder.resolve("second.txt"), out -> {
                            out.write(1);
                            throw new IOException("No space left on device");
                        });
                        files.commit();
                    }
                })
                .isInstanceOf(InputException.class)
                .hasMessageEndingWith("second.txt: cannot be written: No space left on device");
        assertThat(old).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("old.txt");
    }

    @Test
    void theInputIsSafeUnderAnyName() throws IOException {
        Path input = Files.writeString(folder.resolve("model.json"), "input");
        for (Path target : List.of(
                input,
                folder.resolve("./model.json"),
                folder.resolve("new/../model.json"),
                Files.createLink(folder.resolve("link.json"), input))) {
            assertThatThrownBy(() -> OutputFiles.write(target, "output", List.of(input)))
                    .hasMessageContaining("this is the input");
        }
        assertThat(input).hasContent("input");
    }
}
