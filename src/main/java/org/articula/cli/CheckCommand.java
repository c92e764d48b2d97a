package org.articula.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.articula.Analysis;
import org.articula.diagnostics.InputException;
import org.articula.input.Formats;
import org.articula.input.OutputFiles;
import org.articula.report.Baseline;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        header = "Fail if the joints or mobility changed, or redundancy grew, since a baseline.",
        footer = {"  articula check gimbal.step --update", "  articula check gimbal.step"})
final class CheckCommand extends ReportCommand {
    @Option(
            names = "--baseline",
            paramLabel = "FILE",
            description = "The stored baseline; by default NAME.baseline.json beside the input.")
    @Nullable
    Path baseline;

    @Option(names = "--update", description = "Store the assembly as it is now as the baseline.")
    boolean update;

    CheckCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int answer(Analysis analysis) {
        Path stored = baseline != null ? baseline : file.resolveSibling(Formats.stem(file) + ".baseline.json");
        if (update) {
            OutputFiles.requireReplaceable(stored, inputs());
            Baseline.of(analysis).write(stored);
            terminal.note("wrote " + stored);
        } else if (!Files.exists(stored)) {
            throw new InputException(stored + ": no such baseline; --update makes it");
        }
        Baseline expected = Baseline.read(stored);
        return print(expected.report(analysis), expected.differences(analysis).isEmpty());
    }
}
