package org.articula.fuzz;

import java.nio.charset.StandardCharsets;
import org.articula.Articula;
import org.articula.diagnostics.InputException;
import org.articula.input.InputFile;
import org.articula.json.ModelReader;
import org.articula.json.ModelWriter;
import org.articula.model.Assembly;
import org.articula.report.Report;

/** The Jazzer target for JSON models; see {@code .ci/fuzz}. Any input is either refused in one typed error, or analysed and written back. */
public final class ModelFuzzer {
    private ModelFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        Assembly assembly;
        try {
            assembly = ModelReader.read(InputFile.of("fuzz.json", bytes));
            Report report = Report.of(Articula.analyze(assembly));
            report.json();
            report.fullText();
        } catch (InputException refused) {
            return;
        }
        String written = ModelWriter.write(assembly);
        Assembly again = ModelReader.read(InputFile.of("again.json", written.getBytes(StandardCharsets.UTF_8)));
        if (again.constraints().size() != assembly.constraints().size()) {
            throw new AssertionError("constraints were lost in " + written);
        }
    }
}
