package org.articula.cli;

import org.articula.Analysis;
import org.articula.Articula;
import org.articula.report.Report;
import org.articula.result.Proof;
import org.articula.result.Verification;
import picocli.CommandLine.Command;

@Command(
        header = "Give the motions and forces that prove the answer, and check them.",
        description = "The exit status is 1 if the check fails.",
        footer = {"  articula prove four-bar.json", "  articula prove stool.step --json"})
final class ProveCommand extends ReportCommand {
    ProveCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int answer(Analysis analysis) {
        Proof proof = analysis.questions().proof();
        Verification verification = Articula.verify(analysis.assembly(), proof);
        return print(Report.of(analysis, proof, verification), verification.holds());
    }
}
