package org.articula.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.articula.diagnostics.InputException;
import org.articula.text.Words;

/** Reads gzip and zip in place; nothing is ever unpacked to disk. */
final class Archives {
    private static final byte[] GZIP = {0x1f, (byte) 0x8b};
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] EMPTY_ZIP = {'P', 'K', 5, 6};
    private static final int BUFFER_BYTES = 1 << 16;

    /** ISO 10303-21 gives this name to the root file of an archive of several. */
    private static final String STANDARD_ROOT = "ISO-10303.p21";

    private Archives() {}

    /** Returns the unpacked bytes of a gzip file, and any other bytes as they are. */
    static Source gunzipped(Source stored) throws IOException {
        if (!Arrays.equals(stored.head(GZIP.length), GZIP)) {
            return stored;
        }
        return () -> {
            InputStream packed = stored.open();
            try {
                return new GZIPInputStream(packed, BUFFER_BYTES);
            } catch (IOException damaged) {
                packed.close();
                throw damaged;
            }
        };
    }

    static boolean isZip(Source stored) throws IOException {
        byte[] head = stored.head(ZIP.length);
        return Arrays.equals(head, ZIP) || Arrays.equals(head, EMPTY_ZIP);
    }

    /** Returns the names of the files in an archive, sorted, without the hidden ones that macOS adds. */
    static List<String> entries(Path zip) throws IOException {
        try (ZipFile archive = open(zip)) {
            return archive.stream()
                    .map(ZipEntry::getName)
                    .filter(name ->
                            !name.endsWith("/") && !Siblings.lastName(name).startsWith("._"))
                    .sorted()
                    .toList();
        } catch (IllegalArgumentException badName) {
            throw new ZipException(badName.getMessage());
        }
    }

    /** Returns the entry to read: the only one, the only STEP or JSON file, or the one named as the archive is. */
    static String mainEntry(Path zip) throws IOException {
        List<String> all = entries(zip);
        List<String> steps = all.stream().filter(Formats::isStepName).toList();
        List<String> candidates =
                steps.isEmpty() ? all.stream().filter(Formats::isJsonName).toList() : steps;
        if (all.size() == 1 || candidates.size() == 1) {
            return (all.size() == 1 ? all : candidates).get(0);
        }
        if (candidates.isEmpty()) {
            throw new InputException("this zip archive holds no STEP or JSON file");
        }
        String stem = beforeExtensions(String.valueOf(zip.getFileName()));
        List<String> roots = candidates.stream()
                .filter(name -> name.equals(STANDARD_ROOT)
                        || beforeExtensions(Siblings.lastName(name)).equalsIgnoreCase(stem))
                .toList();
        if (roots.size() != 1) {
            throw new InputException("this zip archive holds " + Words.list(candidates)
                    + "; unpack it, or give it the name of the file to read");
        }
        return roots.get(0);
    }

    private static String beforeExtensions(String name) {
        return name.replaceFirst("(?i)(\\.(step|stp|p21|stpz|json|zip))+$", "");
    }

    static Source entry(Path zip, String name) {
        return () -> {
            ZipFile archive = open(zip);
            try {
                return new EntryStream(archive, archive.getEntry(name));
            } catch (IOException damaged) {
                archive.close();
                throw damaged;
            }
        };
    }

    private static ZipFile open(Path zip) throws IOException {
        try {
            return new ZipFile(zip.toFile());
        } catch (ZipException perhapsLegacyNames) {
            // Windows writes names in its own code page, which is seldom valid UTF-8; Latin-1 takes any bytes.
            return new ZipFile(zip.toFile(), StandardCharsets.ISO_8859_1);
        }
    }

    /** Closes the archive with the entry, and checks the entry's checksum, which {@link ZipFile} does not. */
    private static final class EntryStream extends CheckedInputStream {
        private final ZipFile archive;
        private final long expected;

        EntryStream(ZipFile archive, ZipEntry entry) throws IOException {
            super(archive.getInputStream(entry), new CRC32());
            this.archive = archive;
            expected = entry.getCrc();
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            if (count < 0 && getChecksum().getValue() != expected) {
                throw new ZipException("wrong checksum");
            }
            return count;
        }

        @Override
        public void close() throws IOException {
            archive.close();
        }
    }
}
