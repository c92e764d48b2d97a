package org.articula.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Stream;

/** One run of the command line, in this process. */
record Run(int status, String out, String err) {
    static Run of(String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(new Terminal(out, err, false), args);
        return new Run(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** Runs a command whose words hold no spaces; a bare file name stands for that file of testdata. */
    static Run line(String command) {
        return of(Arrays.stream(command.split(" ")).map(Run::located).toArray(String[]::new));
    }

    private static String located(String word) {
        return Stream.of("testdata/models/", "testdata/mechanisms/")
                .map(folder -> folder + word)
                .filter(path -> new File(path).isFile())
                .findFirst()
                .orElse(word);
    }

    JsonNode json() throws IOException {
        return new ObjectMapper().readTree(out);
    }

    /** Returns the text without its line breaks and alignment. */
    String words() {
        return out.replaceAll("\\s+", " ");
    }
}
