package org.articula.step;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.articula.brep.CadModel;
import org.articula.diagnostics.InputException;
import org.articula.diagnostics.Progress;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The mechanisms of testdata read as sound solids, and no edit of them gives anything but a model or a typed error. */
class StepMutationTest {
    private static final Path FOLDER = Path.of("testdata/mechanisms");
    private static final Pattern TOKEN =
            Pattern.compile("#\\d+|-?\\d+\\.\\d*(E[-+]?\\d+)?|\\.[A-Z]+\\.|[A-Z_0-9]{4,}|[(),;']");
    private static final List<String> ODD = List.of(
            "",
            "$",
            "*",
            "()",
            "0.",
            "-1.",
            "1.E-300",
            "1.E11",
            "1.E308",
            "1.E-9",
            "'",
            "''",
            ".F.",
            "#0",
            "(",
            "2147483648");

    static Stream<Path> mechanisms() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.filter(file -> file.toString().endsWith(".step")).sorted().toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource("mechanisms")
    void everyMechanismIsSound(Path file) {
        CadModel model = StepReader.read(file, Progress.NONE);
        assertThat(model.warnings()).isEmpty();
        model.parts().forEach(part -> part.solids().forEach(SolidChecks::assertSound));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ball_in_cup", "taper_seat", "pin_in_oblique_bore"})
    void mutationsAreReadOrRefused(String name) throws IOException {
        String clean = Files.readString(FOLDER.resolve(name + ".step"));
        SplittableRandom random = new SplittableRandom(1);
        int read = 0;
        int runs = 100;
        for (int run = 0; run < runs; run++) {
            try {
                StepAssembly.read(mutated(clean, random));
                read++;
            } catch (InputException refused) {
                assertThat(refused.getMessage()).startsWith("test.step").doesNotContain("\n");
            }
        }
        assertThat(read).isStrictlyBetween(0, runs);
    }

    /** Mostly swaps a token for another of its kind, which gets past the parser and into the geometry. */
    static String mutated(String clean, SplittableRandom random) {
        List<MatchResult> tokens = TOKEN.matcher(clean).results().toList();
        StringBuilder text = new StringBuilder(clean);
        int[] edited = random.ints(1 + random.nextInt(3), 0, tokens.size())
                .distinct()
                .sorted()
                .toArray();
        for (int i = edited.length - 1; i >= 0; i--) {
            String old = tokens.get(edited[i]).group();
            String other = ODD.get(random.nextInt(ODD.size()));
            for (int tries = random.nextInt(4) * 20; tries > 0 && kind(other) != kind(old); tries--) {
                other = tokens.get(random.nextInt(tokens.size())).group();
            }
            text.replace(tokens.get(edited[i]).start(), tokens.get(edited[i]).end(), other);
        }
        return text.toString();
    }

    private static char kind(String token) {
        char first = token.isEmpty() ? ' ' : token.charAt(0);
        return Character.isLetter(first) ? 'A' : Character.isDigit(first) || first == '-' ? '0' : first;
    }
}
