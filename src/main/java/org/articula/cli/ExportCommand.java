package org.articula.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.articula.Analysis;
import org.articula.diagnostics.Warning;
import org.articula.export.Export;
import org.articula.export.Format;
import org.articula.input.Formats;
import org.articula.model.Assembly;
import org.articula.text.Plain;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        header = "Write the mechanism for a simulator, as an animated scene, or as a graph.",
        footer = {
            "  articula export arm.step --format urdf -o out --limits",
            "  articula export four_bar.step --format mjcf,gltf -o out --ground Base"
        })
final class ExportCommand extends FileCommand {
    @Option(
            names = "--format",
            required = true,
            split = ",",
            paramLabel = "FORMAT",
            description = "urdf, mjcf, sdf, gltf, json or dot.")
    List<Format> formats = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR",
            description = "The folder to write in. The file is named after the input.")
    Path folder = Path.of("");

    @Option(names = "--limits", description = "Find how far each joint can go, and write that as its limits. Slower.")
    boolean limits;

    ExportCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run(Assembly assembly) {
        Analysis analysis = analyze(assembly);
        Export export = Export.of(analysis).withLimits(limits).sparing(inputs());
        Set<Warning> warnings = new LinkedHashSet<>(analysis.warnings());
        for (Format format : new LinkedHashSet<>(formats)) {
            Path target = folder.resolve(Formats.stem(file) + "." + format.extension());
            warnings.addAll(export.write(format, target));
            terminal.print(Plain.line(target.toString()) + "\n");
        }
        warnings.forEach(warning -> terminal.note("warning: " + warning.message()));
        return Status.DONE;
    }
}
