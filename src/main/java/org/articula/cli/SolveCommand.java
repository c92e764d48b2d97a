package org.articula.cli;

import java.nio.file.Path;
import org.articula.Articula;
import org.articula.input.OutputFiles;
import org.articula.json.ModelWriter;
import org.articula.model.Assembly;
import org.articula.report.Report;
import org.articula.result.Solution;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        header = "Place the parts of a model so that its mates hold.",
        description = "The exit status is 1 if no placement is found; the mates that conflict are then named.",
        footer = {"  articula solve scattered.json --json", "  articula solve scattered.json -o placed.json"})
final class SolveCommand extends FileCommand {
    @Mixin
    FormatOptions format = new FormatOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "MODEL",
            description = "Write the model with its parts placed, if the mates hold.")
    @Nullable
    Path output;

    SolveCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run(Assembly assembly) {
        Solution solution = Articula.solve(assembly);
        if (output != null && solution.converged()) {
            OutputFiles.write(output, ModelWriter.write(solution.assembly()), inputs());
        }
        terminal.print(format.render(Report.of(solution).about(file)));
        return Status.of(solution.converged());
    }
}
