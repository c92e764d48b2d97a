package org.articula.input;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.articula.diagnostics.InputException;
import org.articula.diagnostics.Progress;

/**
 * Files that appear whole or not at all. Each is first written under a temporary name beside its target; {@link #commit}
 * renames them all, and {@link #close} removes whatever was not committed.
 */
public final class OutputFiles implements AutoCloseable {
    /** Writes the bytes of one file. */
    @FunctionalInterface
    public interface Content {
        /** Writes them to a buffered stream, which need not be closed. */
        void writeTo(OutputStream out) throws IOException;
    }

    private final List<Path> inputs;
    private final Map<Path, Path> temporaryByTarget = new LinkedHashMap<>();

    /** Starts a set of files, none of which may be one of the inputs under any name. */
    public OutputFiles(Collection<Path> inputs) {
        this.inputs = List.copyOf(inputs);
    }

    /** Writes a single file of UTF-8 text. */
    public static void write(Path target, String text, Collection<Path> inputs) {
        try (OutputFiles files = new OutputFiles(inputs)) {
            files.add(target, text);
            files.commit();
        }
    }

    /**
     * Throws if writing the target would replace an input or a folder.
     *
     * @throws InputException naming the target
     */
    public static void requireReplaceable(Path target, Collection<Path> inputs) {
        if (Files.isDirectory(target)) {
            throw new InputException(target + ": this is a folder; name a file to write");
        }
        try {
            for (Path input : inputs) {
                // A path through a folder that is yet to be made, such as new/../model.json, resolves only later.
                if (same(target, input) || same(target.normalize(), input)) {
                    throw new InputException(target + ": this is the input; write somewhere else");
                }
            }
        } catch (IOException failure) {
            throw unwritable(target, failure);
        }
    }

    private static boolean same(Path target, Path input) throws IOException {
        return Files.exists(target) && Files.exists(input) && Files.isSameFile(target, input);
    }

    /** Adds a file of UTF-8 text. */
    public void add(Path target, String text) {
        add(target, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /**
     * Adds a file, and makes its folder if need be.
     *
     * @throws InputException naming the target, if it is an input or cannot be written
     */
    public void add(Path target, Content content) {
        requireReplaceable(target, inputs);
        // Renaming over a device or a pipe, such as /dev/stdout, would replace it.
        boolean special = Files.exists(target) && !Files.isRegularFile(target);
        try (OutputStream out = new BufferedOutputStream(special ? Files.newOutputStream(target) : stage(target))) {
            content.writeTo(out);
        } catch (IOException failure) {
            throw unwritable(target, failure);
        }
    }

    private OutputStream stage(Path named) throws IOException {
        Path target = Files.exists(named) ? named.toRealPath() : named.toAbsolutePath();
        if (temporaryByTarget.containsKey(target)) {
            throw new InputException(named + ": two outputs have this name");
        }
        Path folder = Objects.requireNonNull(target.getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        // Files.createTempFile would leave the result readable by its owner alone.
        for (int number = temporaryByTarget.size(); ; number++) {
            Path temporary = folder.resolve(".articula-" + number + ".tmp");
            try {
                OutputStream out = Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW);
                temporaryByTarget.put(target, temporary);
                return out;
            } catch (FileAlreadyExistsException taken) {
                Progress.stopIfInterrupted();
            }
        }
    }

    /** Puts every file in its place in the order added, so add the one that refers to the others last. */
    public void commit() {
        for (Path target : List.copyOf(temporaryByTarget.keySet())) {
            try {
                Files.move(temporaryByTarget.get(target), target, StandardCopyOption.ATOMIC_MOVE);
                temporaryByTarget.remove(target);
            } catch (IOException failure) {
                throw unwritable(target, failure);
            }
        }
    }

    @Override
    public void close() {
        // A temporary file that will not go is harmless, and must not hide the fault that is on its way out.
        temporaryByTarget.values().forEach(temporary -> temporary.toFile().delete());
        temporaryByTarget.clear();
    }

    private static InputException unwritable(Path target, IOException failure) {
        return new InputException(target + ": cannot be written: " + Failures.describe(failure), failure);
    }
}
