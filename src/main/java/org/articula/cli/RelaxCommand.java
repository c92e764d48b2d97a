package org.articula.cli;

import java.nio.file.Path;
import org.articula.Analysis;
import org.articula.input.OutputFiles;
import org.articula.json.ModelWriter;
import org.articula.report.Report;
import org.articula.result.Relaxations;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        header = "Propose changes that remove the redundancy and keep the motion.",
        footer = {"  articula relax four-bar.json", "  articula relax four-bar.json -o relaxed.json"})
final class RelaxCommand extends ReportCommand {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "MODEL",
            description = "Write the model with the changes made.")
    @Nullable
    Path output;

    RelaxCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int answer(Analysis analysis) {
        Relaxations relaxations = analysis.questions().relaxations();
        if (output != null) {
            OutputFiles.write(output, ModelWriter.write(relaxations.relaxed()), inputs());
        }
        return print(Report.of(analysis, relaxations));
    }
}
