package org.articula.cli;

import org.articula.Analysis;
import org.articula.report.Report;
import picocli.CommandLine.Command;

@Command(
        header = "Name each redundant constraint, and any near miss that locks a motion.",
        footer = "  articula redundancy four-bar.json")
final class RedundancyCommand extends ReportCommand {
    RedundancyCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int answer(Analysis analysis) {
        return print(Report.ofRedundancy(analysis));
    }
}
