package org.articula.cli;

import org.articula.report.Report;
import picocli.CommandLine.Option;

/** The options that say how to print a report. */
final class FormatOptions {
    @Option(names = "--json", description = "Print JSON.")
    boolean json;

    @Option(names = "--all", description = "Fold nothing away in the text.")
    boolean all;

    String render(Report report) {
        return json ? report.json() : all ? report.fullText() : report.text();
    }
}
