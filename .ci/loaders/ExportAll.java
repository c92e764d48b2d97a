package org.articula.ci;

import java.nio.file.Path;
import org.articula.Articula;
import org.articula.export.Export;
import org.articula.export.Format;
import org.articula.input.Formats;

/** Takes a folder, whether to find limits, and files to write in every format. One process spares a start-up for each. */
final class ExportAll {
    private ExportAll() {}

    public static void main(String[] args) {
        for (int i = 2; i < args.length; i++) {
            Path file = Path.of(args[i]);
            Export export = Export.of(Articula.analyze(file)).withLimits(Boolean.parseBoolean(args[1]));
            for (Format format : Format.values()) {
                export.write(format, Path.of(args[0], Formats.stem(file) + "." + format.extension()));
            }
        }
    }
}
