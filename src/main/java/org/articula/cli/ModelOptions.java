package org.articula.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.articula.Options;
import org.articula.diagnostics.Progress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to read a file. */
final class ModelOptions {
    @Option(
            names = "--ground",
            paramLabel = "PART",
            description = "Hold this part still, in place of the file's choice or the bulkiest part. Repeatable.")
    List<String> ground = new ArrayList<>();

    @Option(names = "--strict", description = "Use only the contacts that are drawn; infer nothing.")
    boolean strict;

    @Option(
            names = "--clearance",
            paramLabel = "MM",
            description = "The largest play or overlap that counts as a fit. By default it follows the feature's size.")
    @Nullable
    Double clearance;

    @Option(
            names = "--overrides",
            paramLabel = "FILE",
            description = "The file that overrules what is inferred; by default NAME.articula.json beside the input.")
    @Nullable
    Path overrides;

    Options options(Progress progress) {
        Options options = Options.DEFAULT.withGround(ground).withStrict(strict).withProgress(progress);
        if (clearance != null) {
            options = options.withClearance(clearance);
        }
        return overrides == null ? options : options.withOverrides(overrides);
    }
}
