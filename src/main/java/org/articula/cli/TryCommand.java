package org.articula.cli;

import org.articula.Analysis;
import org.articula.diagnostics.InputException;
import org.articula.geometry.Twist;
import org.articula.report.Report;
import org.articula.result.Attempt;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        header = "Tell whether a part can start to move in a given way, and what blocks it.",
        description = "The exit status is 1 unless it can.",
        footer = {
            "  articula try crate.json Lid --slide 0,0,1",
            "  articula try four-bar.json Rocker --turn 0,0,1 --through 40,0,0"
        })
final class TryCommand extends ReportCommand {
    @Parameters(index = "1", paramLabel = "PART", description = "The part to move.")
    String part = "";

    @Mixin
    TwistOptions motion = new TwistOptions();

    TryCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int answer(Analysis analysis) {
        Twist twist = motion.twist().orElseThrow(() -> new InputException("name the motion with --slide or --turn"));
        Attempt attempt = analysis.questions().attempt(part, twist);
        return print(Report.of(analysis, attempt), attempt.allowed());
    }
}
