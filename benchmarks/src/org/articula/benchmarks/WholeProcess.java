package org.articula.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.articula.json.ModelWriter;

/** Times {@code ./articula analyze} from start to exit, on generated files and on any that are named as arguments. */
public final class WholeProcess {
    private static final int RUNS = 5;
    /** Enough plates for 200 MB. */
    private static final int MOST_PLATES = 7_600;

    private WholeProcess() {}

    public static void main(String[] files) throws IOException, InterruptedException {
        Path folder = Files.createDirectories(Path.of("target/benchmarks/files"));
        System.out.println("file, MB, heap, median s, least s");
        time(Path.of("testdata/mechanisms/gimbal.step"), "1g", RUNS);
        for (String name : List.of("tongs-10000", "cubes-1000")) {
            time(Files.writeString(folder.resolve(name + ".json"), ModelWriter.write(Models.named(name))), "1g", RUNS);
        }
        for (String file : files) {
            time(Path.of(file), "2g", RUNS);
        }
        for (int plates : new int[] {MOST_PLATES / 10, MOST_PLATES}) {
            time(StepFiles.write(plates, folder.resolve("plates-" + plates + ".step")), "2g", 1);
        }
    }

    private static void time(Path file, String heap, int runs) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder("./articula", "analyze", file.toString())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        command.environment().put("ARTICULA_OPTS", "-Xmx" + heap);
        double[] seconds = new double[runs];
        for (int run = 0; run < runs; run++) {
            long start = System.nanoTime();
            Models.require(command.start().waitFor() == 0, file + " failed");
            seconds[run] = (System.nanoTime() - start) / 1e9;
        }
        Arrays.sort(seconds);
        System.out.printf(
                Locale.ROOT,
                "%s, %.1f, %s, %.2f, %.2f%n",
                file.getFileName(),
                Files.size(file) / 1e6,
                heap,
                seconds[runs / 2],
                seconds[0]);
    }
}
