package org.articula.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.articula.diagnostics.InputException;
import org.jspecify.annotations.Nullable;

/** A STEP or JSON file, plain, gzipped or in a zip archive. It holds nothing open, and can be read more than once. */
public final class InputFile {
    /** What a file holds. */
    public enum Kind {
        /** An ISO 10303-21 exchange structure. */
        STEP,
        /** A JSON document. */
        JSON
    }

    /** Ten times the largest assemblies that are exchanged as one file. */
    private static final long MOST_BYTES = 2L << 30;

    /** A pipe can be read only once, so it is kept in memory. */
    private static final int MOST_PIPED_BYTES = 200 << 20;

    private final Path path;
    private final String name;
    private final @Nullable String entry;
    private final Source text;
    private final Kind kind;

    private InputFile(Path path, String name, @Nullable String entry, Source stored) throws IOException {
        this.path = path;
        this.name = name;
        this.entry = entry;
        Source unpacked = Archives.gunzipped(stored);
        text = Encodings.withoutMarkOrWideCharacters(() -> new LimitedStream(unpacked.open(), MOST_BYTES));
        kind = Formats.recognise(text.head(Formats.HEAD_BYTES), entry == null ? fileName(path) : entry);
    }

    /**
     * Finds out what a file holds.
     *
     * @throws InputException naming the file, if it cannot be read or is neither STEP nor JSON
     */
    public static InputFile open(Path path) {
        return naming(path.toString(), () -> {
            Source stored = stored(path);
            if (!Archives.isZip(stored)) {
                return new InputFile(path, path.toString(), null, stored);
            }
            Formats.refuseByExtension(fileName(path));
            return inZip(path, Archives.mainEntry(path));
        });
    }

    /**
     * Does the same for bytes in memory, which may be gzipped but not a zip archive.
     *
     * @param name stands for the file in messages
     */
    public static InputFile of(String name, byte[] bytes) {
        byte[] copy = bytes.clone();
        return naming(name, () -> new InputFile(Path.of(name), name, null, () -> new ByteArrayInputStream(copy)));
    }

    private static InputFile inZip(Path zip, String entry) throws IOException {
        return new InputFile(zip, zip + " (" + entry + ")", entry, Archives.entry(zip, entry));
    }

    private static Source stored(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            throw new InputException("this is a folder, not a file");
        }
        if (Files.isRegularFile(path)) {
            return () -> Files.newInputStream(path);
        }
        try (InputStream in = new LimitedStream(Files.newInputStream(path), MOST_PIPED_BYTES)) {
            byte[] bytes = in.readAllBytes();
            return () -> new ByteArrayInputStream(bytes);
        }
    }

    /**
     * Opens a file that this one refers to. It is looked for in any letter case, in this file's folder or archive and
     * never outside it.
     *
     * @throws InputException naming the reference, if there is no such file there or it cannot be used
     */
    public InputFile sibling(String reference) {
        String referrer = entry;
        return naming(
                reference,
                () -> referrer == null
                        ? inFolder(Siblings.inFolder(path, reference))
                        : inZip(path, Siblings.inArchive(Archives.entries(path), referrer, reference)));
    }

    private static InputFile inFolder(Path file) throws IOException {
        return new InputFile(file, file.toString(), null, stored(file));
    }

    /** Returns the file on disk; for an entry of an archive, the archive. */
    public Path path() {
        return path;
    }

    /** Returns what to call it in a message. It differs between any two files that one file can refer to. */
    public String name() {
        return name;
    }

    /** Returns what it holds. */
    public Kind kind() {
        return kind;
    }

    /** Returns the file's name without its extension: {@code arm} for {@code arm.step} and for {@code arm.step.gz}. */
    public String stem() {
        return Formats.stem(path);
    }

    /**
     * Returns the unpacked bytes without a byte-order mark. UTF-16 and UTF-32 arrive as UTF-8, and all else as it is.
     * Pass any failure while reading to {@link #unreadable}.
     */
    public InputStream stream() throws IOException {
        return text.open();
    }

    /** Returns the error to throw when reading the stream fails; it names this file. */
    public InputException unreadable(IOException failure) {
        return new InputException(name + ": " + Failures.describe(failure), failure);
    }

    private static String fileName(Path path) {
        return String.valueOf(path.getFileName());
    }

    private static InputFile naming(String name, Opening opening) {
        try {
            return opening.open();
        } catch (IOException failure) {
            throw new InputException(name + ": " + Failures.describe(failure), failure);
        } catch (InputException fault) {
            throw fault.in(name);
        }
    }

    private interface Opening {
        InputFile open() throws IOException;
    }
}
