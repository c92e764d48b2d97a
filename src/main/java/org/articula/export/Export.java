package org.articula.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.BiFunction;
import org.articula.Analysis;
import org.articula.diagnostics.Warning;
import org.articula.input.OutputFiles;
import org.articula.json.ModelWriter;
import org.articula.robot.Essentials;
import org.articula.robot.Limits;
import org.articula.robot.Robot;

/**
 * Writes an analysed assembly to a file. Immutable: each option returns a copy.
 *
 * <pre>{@code
 * List<Warning> warnings = Export.of(analysis).write(Format.URDF, Path.of("out/arm.urdf"));
 * }</pre>
 */
public final class Export {
    private final Analysis analysis;
    private final boolean limits;
    private final List<Path> inputs;

    private Export(Analysis analysis, boolean limits, List<Path> inputs) {
        this.analysis = analysis;
        this.limits = limits;
        this.inputs = inputs;
    }

    /** Returns the export of an analysis, without joint limits. */
    public static Export of(Analysis analysis) {
        return new Export(analysis, false, List.of());
    }

    /** Says whether to find how far each joint can go, which takes a search for collisions each way. */
    public Export withLimits(boolean limits) {
        return new Export(analysis, limits, inputs);
    }

    /** Names files that must not be written over, such as the one that was analysed. */
    public Export sparing(Collection<Path> inputs) {
        return new Export(analysis, limits, List.copyOf(inputs));
    }

    /**
     * Writes a file, and any meshes in a folder beside it. Missing folders are made, and no file is left half written.
     *
     * @return what the format cannot hold and what was made up for it; see also {@link Analysis#warnings}
     * @throws org.articula.diagnostics.InputException if a file cannot be written, or is one to spare
     */
    public List<Warning> write(Format format, Path file) {
        OutputFiles.requireReplaceable(file, inputs);
        try (OutputFiles files = new OutputFiles(inputs)) {
            List<Warning> warnings = new ArrayList<>();
            switch (format) {
                case URDF -> writeRobot(Urdf::of, Integer.MAX_VALUE, file, files, warnings);
                case MJCF -> writeRobot(Mjcf::of, Mjcf.DEEPEST, file, files, warnings);
                case SDF -> writeRobot(Sdf::of, Integer.MAX_VALUE, file, files, warnings);
                case GLTF -> writeScene(file, files, warnings);
                case JSON -> files.add(file, ModelWriter.write(analysis.assembly()));
                case DOT -> files.add(file, Dot.of(analysis));
            }
            files.commit();
            return warnings.stream().distinct().toList();
        }
    }

    private void writeRobot(
            BiFunction<Robot, StlFiles, Document> writer,
            int deepest,
            Path file,
            OutputFiles files,
            List<Warning> warnings) {
        Essentials essentials = Essentials.of(analysis);
        warnings.addAll(essentials.warnings());
        Robot robot = new Robot(essentials.analysis(), limitsOf(essentials.analysis(), warnings), deepest);
        StlFiles meshes = new StlFiles(robot, file);
        Document document = writer.apply(robot, meshes);
        warnings.addAll(robot.warnings());
        warnings.addAll(document.warnings());
        meshes.addTo(files);
        files.add(file, document.text());
    }

    private void writeScene(Path file, OutputFiles files, List<Warning> warnings) {
        Robot robot = new Robot(analysis, limitsOf(analysis, warnings), Integer.MAX_VALUE);
        Tours tours = new Tours(analysis, robot);
        warnings.addAll(tours.warnings());
        files.add(file, new Gltf(analysis.assembly().name(), robot, tours.all())::writeTo);
    }

    private Limits limitsOf(Analysis subject, List<Warning> warnings) {
        return limits ? Limits.of(subject, warnings::add) : Limits.NONE;
    }
}
