package org.articula.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.articula.Analysis;
import org.articula.Articula;
import org.articula.diagnostics.Progress;
import org.articula.input.Formats;
import org.articula.model.Assembly;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command about one file. */
@Command(sortOptions = false, abbreviateSynopsis = true, footerHeading = "%nExamples:%n")
abstract class FileCommand implements Callable<Integer> {
    final Terminal terminal;

    @Parameters(index = "0", paramLabel = "FILE", description = "A STEP file or a JSON model.")
    Path file = Path.of("");

    @Mixin
    ModelOptions model = new ModelOptions();

    FileCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Does the command's work on what was read, and returns its {@link Status}. */
    abstract int run(Assembly assembly);

    @Override
    public final Integer call() {
        return run(Articula.read(file, model.options(progress())));
    }

    final Analysis analyze(Assembly assembly) {
        return Articula.analyze(assembly, progress());
    }

    final Progress progress() {
        return terminal.progress(String.valueOf(file.getFileName()));
    }

    /** Returns the files that output must never replace. */
    final List<Path> inputs() {
        return List.of(file, Objects.requireNonNullElse(model.overrides, Formats.overridesFor(file)));
    }
}
