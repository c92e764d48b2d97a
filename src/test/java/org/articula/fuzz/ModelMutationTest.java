package org.articula.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Mutating bytes mostly breaks the syntax; this keeps it whole and puts awkward numbers everywhere, so that they reach the analysis. */
class ModelMutationTest {
    private static final List<String> NUMBERS =
            List.of("0", "-1", "1e15", "-1e15", "1e-300", "1e-160", "1e-9", "360", "89.9999999999", "3000000000");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "src/test/resources/every-field.json",
                "testdata/models/taper.json",
                "testdata/models/deep-socket.json",
                "testdata/models/four-bar.json"
            })
    void noNumberAnywhereCausesAnUntypedFault(String file) throws IOException {
        String model = Files.readString(Path.of(file));
        List<String> faults = new ArrayList<>();
        for (MatchResult number : Pattern.compile("(?<=[\\[ ,])-?\\d[\\d.]*")
                .matcher(model)
                .results()
                .toList()) {
            for (String awkward : NUMBERS) {
                String before = model.substring(0, number.start());
                try {
                    ModelFuzzer.fuzzerTestOneInput(
                            (before + awkward + model.substring(number.end())).getBytes(StandardCharsets.UTF_8));
                } catch (RuntimeException fault) {
                    faults.add(before.substring(Math.max(0, before.length() - 50)) + awkward + ": " + fault + " at "
                            + fault.getStackTrace()[0]);
                }
            }
        }
        assertThat(faults).isEmpty();
    }
}
