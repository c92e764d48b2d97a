package org.articula.cli;

import java.nio.file.Path;
import org.articula.input.Formats;
import org.articula.input.OutputFiles;
import org.articula.model.Assembly;
import org.articula.view.Viewer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        header = "Write a page on which to see the mechanism and move it. It works offline.",
        footer = {"  articula view gimbal.step", "  articula view gimbal.step --travel -o pages/gimbal.html"})
final class ViewCommand extends FileCommand {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "PAGE.html",
            description = "Where to write it. By default it is named after the file, in the current folder.")
    @Nullable
    Path output;

    @Option(names = "--travel", description = "End the sliders where parts collide or run off each other. Slower.")
    boolean travel;

    ViewCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run(Assembly assembly) {
        Path page = output != null ? output : Path.of(Formats.stem(file) + ".html");
        OutputFiles.requireReplaceable(page, inputs());
        OutputFiles.write(page, Viewer.of(analyze(assembly)).withTravel(travel).html(), inputs());
        terminal.note("wrote " + page);
        return Status.DONE;
    }
}
