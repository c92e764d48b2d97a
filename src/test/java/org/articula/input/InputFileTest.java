package org.articula.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.articula.diagnostics.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputFileTest {
    private static final String STEP = "ISO-10303-21;\nHEADER; /* Größe 𝄞 */ ENDSEC;";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-8,false",
        "UTF-16LE,true",
        "UTF-16LE,false",
        "UTF-16BE,true",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "UTF-32BE,true"
    })
    void everyUnicodeEncodingArrivesAsPlainUtf8(String charset, boolean marked) throws IOException {
        // An odd length puts a surrogate pair across the end of a chunk.
        String text = STEP + "a𝄞".repeat(20_000);
        InputFile file = InputFile.of("a.stp", ((marked ? "\uFEFF" : "") + text).getBytes(Charset.forName(charset)));
        assertThat(file.kind()).isEqualTo(InputFile.Kind.STEP);
        assertThat(content(file)).isEqualTo(text);
    }

    @Test
    void contentDecidesTheKind() {
        assertThat(InputFile.of("a.json", ("/* x */ " + STEP).getBytes(UTF_8)).kind())
                .isEqualTo(InputFile.Kind.STEP);
        assertThat(InputFile.of("a.step", "// x\r{}".getBytes(UTF_8)).kind()).isEqualTo(InputFile.Kind.JSON);
    }

    @ParameterizedTest
    @CsvSource({"arm.STEP.gz,arm", "arm.stpZ,arm", "arm.v2.stp,arm.v2", "arm.v2.gz,arm.v2", "arm,arm"})
    void gzipIsUnpackedUnderAnyName(String name, String stem) throws IOException {
        InputFile file = InputFile.open(Files.write(folder.resolve(name), gzip(STEP)));
        assertThat(content(file)).isEqualTo(STEP);
        assertThat(file.stem()).isEqualTo(stem);
    }

    @Test
    void aCutOffArchiveIsNamedAsSuch() throws IOException {
        assertThatThrownBy(() -> InputFile.of("a.gz", Arrays.copyOf(gzip(STEP), 30)))
                .hasMessageContaining("a.gz: the archive is cut off");
        Path zip = zip("a.zip", "a.step", STEP);
        Files.write(zip, Arrays.copyOf(Files.readAllBytes(zip), 60));
        assertThatThrownBy(() -> InputFile.open(zip)).hasMessageContaining("the archive is cut off");
    }

    @Test
    void aZipGivesItsOnlyStepFile() throws IOException {
        Path zip = zip("download.zip", "readme.txt", "hello", "__MACOSX/cad/._a.STP", "junk", "cad/a.STP", STEP);
        assertThat(content(InputFile.open(zip))).isEqualTo(STEP);
    }

    @Test
    void aZipOfSeveralGivesTheOneNamedAsItIsAndItsSiblings() throws IOException {
        InputFile root = InputFile.open(zip("arm.zip", "x/arm.stp", STEP, "x/pin.stp", STEP + "pin", "up.stp", STEP));
        assertThat(content(root.sibling("PIN.STP"))).endsWith("pin");
        assertThatThrownBy(() -> root.sibling("../up.stp")).hasMessageContaining("no such file");
        assertThatThrownBy(() -> InputFile.open(zip("both.zip", "a.stp", STEP, "b.stp", STEP)))
                .hasMessageContaining("holds a.stp and b.stp; unpack it");
    }

    @Test
    void referencesStayInsideTheFolder() throws IOException {
        Path inner = Files.createDirectories(folder.resolve("inner/parts")).getParent();
        Path outside = Files.writeString(folder.resolve("outside.stp"), STEP);
        Files.writeString(inner.resolve("Pin.stp"), STEP + "pin");
        Files.writeString(inner.resolve("parts/nut.stp"), STEP + "nut");
        InputFile root = InputFile.open(Files.writeString(inner.resolve("root.stp"), STEP));

        assertThat(content(root.sibling("C:\\work\\pin.STP"))).endsWith("pin");
        assertThat(content(root.sibling(".\\Parts\\nut.stp"))).endsWith("nut");
        for (String reference : List.of("../outside.stp", "parts/../../outside.stp", outside.toString(), "")) {
            assertThatThrownBy(() -> root.sibling(reference)).hasMessageContaining("no such file in the folder");
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkCannotLeadOutOfTheFolder() throws IOException {
        Path inner = Files.createDirectory(folder.resolve("inner"));
        Files.createSymbolicLink(inner.resolve("link.stp"), Files.writeString(folder.resolve("outside.stp"), STEP));
        InputFile root = InputFile.open(Files.writeString(inner.resolve("root.stp"), STEP));
        assertThatThrownBy(() -> root.sibling("link.stp")).hasMessageContaining("leads outside the folder");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a.step|version https://git-lfs.github.com/spec/v1|git lfs pull",
                "a.SLDASM|version https://git-lfs.github.com/spec/v1|git lfs pull",
                "a.step|solid cube facet normal 0 0 1|this is a mesh (STL)",
                "a.STL|{binary header|this is a mesh (STL)",
                "a.SLDASM|xyz|native SolidWorks file; export",
                "a.asm.12|xyz|native Creo",
                "a.step|V5_CFV2|native CAD file",
                "a.step|<!DOCTYPE html>|web page",
                "a.igs|     S  1|IGES format is not read",
                "a.step|ISO-103|cut off",
                "a.step|''|the file is empty",
                "a.txt|hello|neither STEP"
            })
    void otherFilesAreRecognised(String name, String content, String advice) {
        assertThatThrownBy(() -> InputFile.of(name, content.getBytes(ISO_8859_1)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(name + ": ")
                .hasMessageContaining(advice);
    }

    @Test
    void aMissingFileAndAFolderAreNamed() {
        assertThatThrownBy(() -> InputFile.open(folder.resolve("none.step")))
                .hasMessageEndingWith("none.step: no such file");
        assertThatThrownBy(() -> InputFile.open(folder)).hasMessageContaining("a folder");
    }

    @Test
    void unpackingStopsAtTheLimit() throws IOException {
        byte[] megabyte = new byte[1 << 20];
        assertThat(new LimitedStream(new ByteArrayInputStream(megabyte), megabyte.length).readAllBytes())
                .hasSameSizeAs(megabyte);
        assertThatThrownBy(() -> new LimitedStream(
                                new ByteArrayInputStream(new byte[megabyte.length + 1]), megabyte.length)
                        .readAllBytes())
                .hasMessageContaining("limit of 1 MB");
    }

    private static String content(InputFile file) throws IOException {
        try (InputStream in = file.stream()) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    private static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    private Path zip(String name, String... namesAndContents) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            for (int i = 0; i < namesAndContents.length; i += 2) {
                out.putNextEntry(new ZipEntry(namesAndContents[i]));
                out.write(namesAndContents[i + 1].getBytes(UTF_8));
            }
        }
        return folder.resolve(name);
    }
}
