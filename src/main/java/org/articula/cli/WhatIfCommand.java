package org.articula.cli;

import org.articula.Analysis;
import org.articula.diagnostics.InputException;
import org.articula.model.Assembly;
import org.articula.report.Report;
import picocli.CommandLine.Command;

@Command(
        header = "Change something, and see what moves then.",
        footer = {
            "  articula what-if gimbal.step --fix InnerLever",
            "  articula what-if four-bar.json --lock Ground,Crank",
            "  articula what-if stool.step --remove-contact Floor,Stool#4",
            "  articula what-if table.step --hold Ball@0,0,10"
        })
final class WhatIfCommand extends ReportCommand {
    WhatIfCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run(Assembly assembly) {
        if (changes.isEmpty()) {
            throw new InputException("name a change, such as --fix PART; see \"articula what-if --help\"");
        }
        return answer(analyze(assembly));
    }

    @Override
    int answer(Analysis before) {
        return print(Report.ofChange(before, changes.apply(before)));
    }
}
