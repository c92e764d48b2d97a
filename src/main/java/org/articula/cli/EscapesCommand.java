package org.articula.cli;

import org.articula.Analysis;
import org.articula.report.Report;
import picocli.CommandLine.Command;

@Command(
        header = "Tell which parts can lift off or come out, and which way.",
        footer = {"  articula escapes crate.json", "  articula escapes crate.json --remove Lid"})
final class EscapesCommand extends ReportCommand {
    EscapesCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int answer(Analysis analysis) {
        return print(Report.ofEscapes(analysis));
    }
}
