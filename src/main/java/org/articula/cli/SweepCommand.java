package org.articula.cli;

import java.util.ArrayList;
import java.util.List;
import org.articula.Analysis;
import org.articula.diagnostics.InputException;
import org.articula.report.SweepTable;
import org.articula.result.Sweep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        header = "Drive joints in steps, and tabulate positions, velocities and accelerations.",
        description = "The exit status is 1 if a toggle stops the drives short.",
        footer = {
            "  articula sweep four-bar.json --drive Ground,Crank=360",
            "  articula sweep four-bar.json --drive Ground,Crank=360 --trace Coupler@20,35,0 --csv"
        })
final class SweepCommand extends ReportCommand {
    @Mixin
    DriveOptions drives = new DriveOptions();

    @Option(
            names = "--steps",
            paramLabel = "N",
            description = "How many equal steps to record; ${DEFAULT-VALUE} by default.")
    int steps = 72;

    @Option(
            names = "--seconds",
            paramLabel = "T",
            description = "How long the drives take, at constant rates; 1 by default.")
    double seconds = 1;

    @Option(
            names = "--trace",
            paramLabel = "PART@X,Y,Z",
            description = "Follow the point of a part that starts here. Repeatable.")
    List<String> traces = new ArrayList<>();

    @Option(names = "--csv", description = "Print CSV, with a line for each step.")
    boolean csv;

    SweepCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int answer(Analysis analysis) {
        if (csv && format.json) {
            throw new InputException("choose one of --csv and --json");
        }
        Sweep sweep = analysis.sweep(steps, drives.parse(analysis));
        SweepTable table = SweepTable.of(analysis, sweep).lasting(seconds);
        for (String trace : traces) {
            Arguments.PartPoint traced = Arguments.partPoint(trace);
            table = table.tracing(traced.part(), traced.point());
        }
        if (!csv) {
            return print(table.report(), sweep.complete());
        }
        terminal.print(table.csv());
        analysis.warnings().forEach(warning -> terminal.note("warning: " + warning.message()));
        if (!sweep.complete()) {
            terminal.note("a toggle or a lock stopped the drives; the last line is there");
        }
        return Status.of(sweep.complete());
    }
}
