package org.articula.fuzz;

import org.articula.diagnostics.InputException;
import org.articula.diagnostics.Progress;
import org.articula.input.InputFile;
import org.articula.step.StepReader;

/** The Jazzer target for STEP; see {@code .ci/fuzz}. Any input is either read or refused in one typed error. */
public final class StepFuzzer {
    private StepFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        try {
            StepReader.read(InputFile.of("fuzz.step", bytes), Progress.NONE);
        } catch (InputException refused) {
            if (!String.valueOf(refused.getMessage()).startsWith("fuzz.step")) {
                throw new AssertionError("the message does not name the file", refused);
            }
        }
    }
}
