package org.articula.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class HelpTest {
    static List<String> commands() {
        String help = Run.of("--help").out();
        return Pattern.compile("(?m)^  ([a-z][a-z-]+) ")
                .matcher(help.substring(help.indexOf("Commands:"), help.indexOf("Examples:")))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyCommandHasExamplesAndEveryOptionIsInTheManual(String command) throws IOException {
        Run run = Run.of(command, "--help");
        assertThat(run.status()).isZero();
        assertThat(Run.of("help", command)).isEqualTo(run);
        assertThat(run.out()).contains("Examples:", "  articula " + command + " ");
        List<String> options = Pattern.compile("--[a-z-]+")
                .matcher(run.out())
                .results()
                .map(match -> match.group())
                .toList();
        assertThat(Files.readString(Path.of("docs/cli.md")))
                .contains("`" + command + " ")
                .contains(options);
    }

    static List<String> examplesInTheManual() throws IOException {
        return Files.readAllLines(Path.of("docs/cli.md")).stream()
                .filter(line -> line.startsWith("$ ./articula "))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("examplesInTheManual")
    void theManualShowsWhatIsPrinted(String example) throws IOException {
        String manual = Files.readString(Path.of("docs/cli.md"));
        String shown = manual.substring(manual.indexOf(example + "\n") + example.length())
                .split("\n(\\$ |```)", 2)[0];
        assertThat(Run.line(example.substring("$ ./articula ".length())).words())
                .startsWith(shown.strip().replaceAll("\\s+", " "));
    }
}
