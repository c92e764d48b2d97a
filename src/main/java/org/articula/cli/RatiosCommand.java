package org.articula.cli;

import org.articula.Analysis;
import org.articula.Questions;
import org.articula.report.Report;
import org.articula.result.Transmission;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        header = "Tell which parts must move when one does, and at what ratio.",
        footer = {"  articula ratios four-bar.json Crank", "  articula ratios gimbal.step InnerLever --turn 0,0,1"})
final class RatiosCommand extends ReportCommand {
    @Parameters(
            index = "1",
            paramLabel = "PART",
            description = "The driver. If it has several freedoms, name its motion with --slide or --turn.")
    String part = "";

    @Mixin
    TwistOptions motion = new TwistOptions();

    RatiosCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int answer(Analysis analysis) {
        Questions questions = analysis.questions();
        Transmission transmission = motion.twist()
                .map(twist -> questions.followers(part, twist))
                .orElseGet(() -> questions.followers(part));
        return print(Report.of(analysis, transmission));
    }
}
