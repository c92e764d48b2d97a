package org.articula;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.articula.diagnostics.InputException;
import org.articula.diagnostics.Progress;
import org.jspecify.annotations.Nullable;

/** How to read and analyse a file. Immutable: each {@code with} returns a copy. */
public final class Options {
    /** Infers design intent in STEP files, and grounds what the file does or else the bulkiest part. */
    public static final Options DEFAULT = new Options(List.of(), false, OptionalDouble.empty(), null, Progress.NONE);

    private final List<String> ground;
    private final boolean strict;
    private final OptionalDouble clearance;
    private final @Nullable Path overrides;
    private final Progress progress;

    private Options(
            List<String> ground,
            boolean strict,
            OptionalDouble clearance,
            @Nullable Path overrides,
            Progress progress) {
        this.ground = ground;
        this.strict = strict;
        this.clearance = clearance;
        this.overrides = overrides;
        this.progress = progress;
    }

    /** Grounds these parts in place of the file's. An empty list leaves the choice to the file. */
    public Options withGround(List<String> parts) {
        return new Options(List.copyOf(parts), strict, clearance, overrides, progress);
    }

    /** Uses only the contacts that are drawn, and infers nothing. */
    public Options withStrict(boolean strict) {
        return new Options(ground, strict, clearance, overrides, progress);
    }

    /** Sets the largest play or overlap that counts as a fit, in millimetres, in place of a limit that follows the feature's size. */
    public Options withClearance(double millimetres) {
        if (!(millimetres >= 0 && Double.isFinite(millimetres))) {
            throw new InputException("the clearance must be a length of 0 or more, not " + millimetres);
        }
        return new Options(ground, strict, OptionalDouble.of(millimetres), overrides, progress);
    }

    /** Names the file that overrules what is inferred. */
    public Options withOverrides(Path file) {
        return new Options(ground, strict, clearance, file, progress);
    }

    /** Sets who hears how long work is going. */
    public Options withProgress(Progress progress) {
        return new Options(ground, strict, clearance, overrides, progress);
    }

    List<String> ground() {
        return ground;
    }

    boolean strict() {
        return strict;
    }

    OptionalDouble clearance() {
        return clearance;
    }

    Optional<Path> overrides() {
        return Optional.ofNullable(overrides);
    }

    Progress progress() {
        return progress;
    }
}
