package org.articula.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.articula.Articula;
import org.articula.Options;
import org.articula.diagnostics.InputException;
import org.articula.diagnostics.Progress;
import org.articula.json.JsonObject;
import org.articula.report.Report;
import org.articula.text.Plain;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        header = "Name the joints, links, freedoms and redundant constraints.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  articula analyze gimbal.step",
            "  articula analyze arm.stp --ground Base --strict --all",
            "  articula analyze designs/ --json > reports.jsonl"
        })
final class AnalyzeCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "STEP files, JSON models, or folders of them. With several, --json prints a line for each.")
    List<Path> paths = new ArrayList<>();

    @Mixin
    ModelOptions model = new ModelOptions();

    @Mixin
    FormatOptions format = new FormatOptions();

    AnalyzeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InterruptedException {
        Options options = model.options(Progress.NONE);
        List<Path> files =
                paths.stream().flatMap(path -> Folders.expand(path).stream()).toList();
        boolean several = files.size() > 1 || !files.equals(paths);
        int status = Status.DONE;
        try (Batch batch = new Batch(files, index -> report(files, index, options, several))) {
            for (int index = 0; index < files.size() && !terminal.isClosed(); index++) {
                status = Math.max(status, print(batch.next(), files.get(index), several, index == 0));
            }
        }
        return status;
    }

    private String report(List<Path> files, int index, Options options, boolean several) {
        Path file = files.get(index);
        if (Files.isDirectory(file)) {
            throw new InputException(file + ": this folder holds no STEP file or JSON model that can be read");
        }
        Progress progress = terminal.progress(
                file.getFileName() + (several ? " (" + (index + 1) + " of " + files.size() + ")" : ""));
        Report report = Report.of(Articula.analyze(file, options.withProgress(progress)))
                .about(file);
        return several && format.json ? report.jsonLine() : format.render(report);
    }

    private int print(Batch.Outcome outcome, Path file, boolean several, boolean first) {
        if (several && !format.json) {
            terminal.print((first ? "" : "\n") + "== " + Plain.line(file.toString()) + "\n");
        }
        Failure failure = outcome.failure();
        if (failure == null) {
            terminal.print(outcome.output());
            return Status.DONE;
        }
        if (format.json) {
            terminal.print(new JsonObject()
                            .put("file", file.toString())
                            .put("error", failure.message())
                            .toLine() + "\n");
        }
        return terminal.error(failure);
    }
}
