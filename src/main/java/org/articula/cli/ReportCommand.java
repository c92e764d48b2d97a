package org.articula.cli;

import org.articula.Analysis;
import org.articula.model.Assembly;
import org.articula.report.Report;
import picocli.CommandLine.Mixin;

/** A command that prints a report about one file, to which what-if changes can be made first. */
abstract class ReportCommand extends FileCommand {
    @Mixin
    FormatOptions format = new FormatOptions();

    @Mixin
    ChangeOptions changes = new ChangeOptions();

    ReportCommand(Terminal terminal) {
        super(terminal);
    }

    /** Prints the answer, and returns its {@link Status}. */
    abstract int answer(Analysis analysis);

    @Override
    int run(Assembly assembly) {
        return answer(changes.apply(analyze(assembly)));
    }

    final int print(Report report, boolean succeeded) {
        terminal.print(format.render(report.about(file)));
        return Status.of(succeeded);
    }

    final int print(Report report) {
        return print(report, true);
    }
}
