package org.articula.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.articula.diagnostics.InputException;
import org.articula.input.Formats;
import org.articula.input.InputFile;
import org.articula.json.JsonReader;
import org.articula.json.ModelReader;

/** Finds the assemblies in a folder. */
final class Folders {
    private Folders() {}

    /** Returns the STEP files and JSON models at any depth, sorted; a file, or a folder with none, stands for itself. */
    static List<Path> expand(Path path) {
        List<Path> found = new ArrayList<>();
        if (Files.isDirectory(path)) {
            collect(path, found);
        }
        return found.isEmpty() ? List.of(path) : found;
    }

    private static void collect(Path folder, List<Path> found) {
        List<Path> children;
        try (Stream<Path> listing = Files.list(folder)) {
            children = listing.sorted(Comparator.comparing(Path::toString)).toList();
        } catch (IOException | UncheckedIOException unreadable) {
            found.add(folder);
            return;
        }
        for (Path child : children) {
            String name = String.valueOf(child.getFileName());
            if (name.startsWith(".")) {
                continue;
            }
            if (Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS)) {
                collect(child, found);
            } else if (Formats.isStepName(name) || (Formats.isJsonName(name) && mayBeModel(child))) {
                found.add(child);
            }
        }
    }

    /** Reports, baselines and overrides lie beside models. A file that cannot be read is kept, so that its fault is told. */
    private static boolean mayBeModel(Path file) {
        try {
            return JsonReader.read(InputFile.open(file), ModelReader::isModel);
        } catch (InputException unreadable) {
            return true;
        }
    }
}
