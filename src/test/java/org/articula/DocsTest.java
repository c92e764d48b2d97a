package org.articula;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the Java examples of the README and the docs, and follows their links. */
class DocsTest {
    private static final Pattern EXAMPLE = Pattern.compile("^```java\n(.*?)^```", Pattern.MULTILINE | Pattern.DOTALL);
    private static final Pattern PROMISED_LINE = Pattern.compile("println\\(.*; *// (.*)");
    private static final Pattern LINK = Pattern.compile("]\\((?!http)([^)#]*)#?([^)]*)\\)");

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            return Stream.concat(
                            Stream.of(Path.of("README.md")),
                            docs.filter(file -> file.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    static List<Named<String>> examples() throws IOException {
        List<Named<String>> examples = new ArrayList<>();
        for (Path page : pages()) {
            EXAMPLE.matcher(Files.readString(page))
                    .results()
                    .forEach(match -> examples.add(Named.of(page.toString(), match.group(1))));
        }
        return examples;
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleRunsAndPrintsWhatItsCommentsSay(String example, @TempDir Path scratch) throws Exception {
        Path source = Files.writeString(scratch.resolve("Example.java"), program(example));
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        output,
                        output,
                        "-proc:none",
                        "-encoding",
                        "UTF-8",
                        "-cp",
                        System.getProperty("java.class.path"),
                        source.toString());
        assertThat(status).as(output.toString(StandardCharsets.UTF_8)).isZero();

        output.reset();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {scratch.toUri().toURL()}, getClass().getClassLoader())) {
            loader.loadClass("Example")
                    .getMethod("run", Path.class, PrintStream.class)
                    .invoke(null, scratch, new PrintStream(output, true, StandardCharsets.UTF_8));
        }
        assertThat(output.toString(StandardCharsets.UTF_8).lines())
                .containsSubsequence(PROMISED_LINE
                        .matcher(example)
                        .results()
                        .map(match -> match.group(1))
                        .toArray(String[]::new));
    }

    /** Wraps statements in a class, with their output caught and the files that they write sent to a scratch folder. */
    private static String program(String example) {
        String imports = Stream.of("", ".diagnostics", ".export", ".geometry", ".model", ".report", ".result", ".view")
                .map(name -> "import org.articula" + name + ".*;")
                .collect(Collectors.joining());
        return imports + "import java.nio.file.*; import java.util.*;"
                + "public class Example { public static void run(Path scratch, java.io.PrintStream printed) throws Exception {\n"
                + example.replace("System.out.", "printed.")
                        .replaceAll("Path\\.of\\(\"(?!testdata)", "scratch.resolve(\"")
                + "}}";
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsToAFileAndHeading(Path page) throws IOException {
        for (var link : LINK.matcher(Files.readString(page)).results().toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (!link.group(2).isEmpty()) {
                assertThat(Files.readAllLines(target).stream()
                                .filter(line -> line.startsWith("#"))
                                .map(line -> line.toLowerCase(Locale.ROOT)
                                        .replaceAll("^#+ |[^\\w -]", "")
                                        .replace(' ', '-')))
                        .as(link.group())
                        .contains(link.group(2));
            }
        }
    }
}
