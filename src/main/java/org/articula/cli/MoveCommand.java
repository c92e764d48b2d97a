package org.articula.cli;

import org.articula.Analysis;
import org.articula.report.Report;
import org.articula.result.Movement;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        header = "Drive joints, and tell where every part ends up.",
        description = "The exit status is 1 if a toggle stops the drives short.",
        footer = {
            "  articula move four-bar.json --drive Ground,Crank=90",
            "  articula move lead-screw.json --drive Screw,Nut=5mm --json"
        })
final class MoveCommand extends ReportCommand {
    @Mixin
    DriveOptions drives = new DriveOptions();

    MoveCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int answer(Analysis analysis) {
        Movement movement = analysis.move(drives.parse(analysis));
        return print(Report.of(analysis, movement), movement.complete());
    }
}
