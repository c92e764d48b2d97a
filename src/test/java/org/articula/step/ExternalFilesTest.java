package org.articula.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.articula.brep.CadModel;
import org.articula.brep.CadPart;
import org.articula.diagnostics.InputException;
import org.articula.diagnostics.Progress;
import org.articula.geometry.Pose;
import org.articula.geometry.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExternalFilesTest {
    private static final Pose POSE = Pose.translation(new Vec3(5, 0, 0));
    private static final StepAssembly PIN = new StepAssembly("Anything", StepSolid.box(0, 0, 0, 1, 2, 3));

    @TempDir
    Path root;

    private Path referring(String file, String reference) throws IOException {
        StepAssembly stub = new StepAssembly("Pin");
        String text = new StepAssembly("Top")
                .add("A", stub, Pose.IDENTITY)
                .add("B", stub, POSE)
                .text();
        String definition = text.replaceFirst("(?s).*OCCURRENCE\\('2','B','',#\\d+,(#\\d+).*", "$1");
        String links = "#9001=DOCUMENT_FILE('id','',$,$,'',$);#9002=APPLIED_DOCUMENT_REFERENCE(#9001,'',(" + definition
                + "));" + "#9003=APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT(" + StepText.quoted(reference)
                + ",$,$,(#9001));";
        Files.createDirectories(root.resolve("in"));
        return Files.writeString(root.resolve("in").resolve(file), StructureTest.with(text, links));
    }

    @Test
    void aPartMayBeKeptInAnotherFile() throws IOException {
        Path top = referring("top.step", "pin.stp");
        PIN.write(root.resolve("in/pin.stp"));
        CadModel model = StepReader.read(top, Progress.NONE);
        SolidChecks.assertSound(model, 6);
        assertThat(model.parts()).extracting(CadPart::name).containsExactly("A", "B");
        assertThat(model.parts().get(1).placement()).isEqualTo(POSE);
    }

    @Test
    void soMayASubAssembly() throws IOException {
        referring("pair.step", "pin.stp");
        PIN.write(root.resolve("in/pin.stp"));
        assertThat(StepReader.read(referring("top.step", "pair.step"), Progress.NONE)
                        .parts())
                .extracting(CadPart::name)
                .containsExactly("A/A", "A/B", "B/A", "B/B");
    }

    @Test
    void nothingOutsideTheFolderIsRead() throws IOException {
        Path outside = PIN.write(root.resolve("outside.stp"));
        Files.createSymbolicLink(Files.createDirectories(root.resolve("in")).resolve("link.stp"), outside);
        for (String reference : List.of("../outside.stp", outside.toString(), "link.stp", "missing.stp")) {
            Path top = referring("top.step", reference);
            assertThatThrownBy(() -> StepReader.read(top, Progress.NONE))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("#9001: " + reference);
        }
    }

    @Test
    void filesThatReferToEachOtherAreRefused() throws IOException {
        referring("other.step", "top.step");
        Path top = referring("top.step", "other.step");
        assertThatThrownBy(() -> StepReader.read(top, Progress.NONE)).hasMessageContaining("in a cycle");
    }
}
