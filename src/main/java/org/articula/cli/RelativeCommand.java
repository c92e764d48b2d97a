package org.articula.cli;

import org.articula.Analysis;
import org.articula.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        header = "Name the motion of one part against another as a joint.",
        footer = "  articula relative gimbal.step OuterRing InnerLever")
final class RelativeCommand extends ReportCommand {
    @Parameters(index = "1", paramLabel = "FROM", description = "The part to stand on.")
    String first = "";

    @Parameters(index = "2", paramLabel = "PART", description = "The part to watch. The two need not touch.")
    String second = "";

    RelativeCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int answer(Analysis analysis) {
        return print(Report.ofMotionBetween(analysis, first, second));
    }
}
