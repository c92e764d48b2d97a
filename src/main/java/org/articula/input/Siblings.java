package org.articula.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.articula.diagnostics.InputException;

/** Finds a file that another refers to, without leaving the referring file's folder. */
final class Siblings {
    private static final String MISSING = "no such file in the folder of the file that refers to it";

    private Siblings() {}

    static Path inFolder(Path referrer, String reference) throws IOException {
        Path folder = Objects.requireNonNullElse(referrer.toAbsolutePath().getParent(), referrer)
                .toRealPath();
        for (String candidate : candidates(reference)) {
            Optional<Path> found = descend(folder, candidate).filter(Files::isRegularFile);
            if (found.isPresent()) {
                Path real = found.get().toRealPath();
                if (!real.startsWith(folder)) {
                    throw new InputException("it is a link that leads outside the folder; copy the file in");
                }
                return real;
            }
        }
        throw new InputException(MISSING);
    }

    static String inArchive(List<String> entries, String referrer, String reference) {
        String folder =
                referrer.substring(0, referrer.length() - lastName(referrer).length());
        return candidates(reference).stream()
                .flatMap(candidate -> inAnyCase(entries, folder + candidate).stream())
                .findFirst()
                .orElseThrow(() -> new InputException(MISSING));
    }

    static String lastName(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** The path as written, then its last name alone, since CAD systems write paths of the author's own machine. */
    private static List<String> candidates(String reference) {
        String path = reference.replace('\\', '/');
        return List.of(path.startsWith("./") ? path.substring(2) : path, lastName(path));
    }

    /** Follows only names that a folder lists, which {@code ..} and a drive letter never are. */
    private static Optional<Path> descend(Path folder, String path) throws IOException {
        Path current = folder;
        for (String step : path.split("/", -1)) {
            if (!Files.isDirectory(current)) {
                return Optional.empty();
            }
            Map<String, Path> children = new TreeMap<>();
            try (Stream<Path> listing = Files.list(current)) {
                listing.forEach(child -> children.put(String.valueOf(child.getFileName()), child));
            }
            Optional<Path> child = inAnyCase(children.keySet(), step).map(children::get);
            if (child.isEmpty()) {
                return child;
            }
            current = child.get();
        }
        return Optional.of(current);
    }

    private static Optional<String> inAnyCase(Collection<String> names, String wanted) {
        return names.contains(wanted)
                ? Optional.of(wanted)
                : names.stream().filter(wanted::equalsIgnoreCase).findFirst();
    }
}
