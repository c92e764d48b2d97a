package org.articula.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;

/** Brings text with a byte-order mark or wide characters to the one form that the readers know. */
final class Encodings {
    private static final int CHUNK_CHARS = 1 << 13;

    private Encodings() {}

    static Source withoutMarkOrWideCharacters(Source raw) throws IOException {
        byte[] head = raw.head(4);
        Source narrow = wideCharset(head)
                .<Source>map(charset -> () -> new Utf8Stream(new InputStreamReader(raw.open(), charset.newDecoder())))
                .orElse(raw);
        byte[] mark = "\uFEFF".getBytes(StandardCharsets.UTF_8);
        if (!Arrays.equals(narrow.head(mark.length), mark)) {
            return narrow;
        }
        return () -> {
            InputStream in = narrow.open();
            in.readNBytes(mark.length);
            return in;
        };
    }

    /** Both formats start with ASCII, so the places of the zero bytes tell the encoding even without a mark. */
    private static Optional<Charset> wideCharset(byte[] head) {
        StringBuilder pattern = new StringBuilder();
        for (byte next : head) {
            pattern.append(
                    switch (next) {
                        case 0 -> '0';
                        case (byte) 0xFE -> 'E';
                        case (byte) 0xFF -> 'F';
                        default -> next > 0 ? 'a' : '?';
                    });
        }
        return switch (pattern.toString()) {
            case "FEa0", "a0a0" -> Optional.of(StandardCharsets.UTF_16LE);
            case "EF0a", "0a0a" -> Optional.of(StandardCharsets.UTF_16BE);
            case "FE00" -> Optional.of(Charset.forName("UTF-32LE"));
            case "00EF" -> Optional.of(Charset.forName("UTF-32BE"));
            default -> Optional.empty();
        };
    }

    private static final class Utf8Stream extends InputStream {
        private final Reader reader;
        private byte[] chunk = {};
        private int next;

        Utf8Stream(Reader reader) {
            this.reader = reader;
        }

        @Override
        public int read() throws IOException {
            return fill() ? chunk[next++] & 0xFF : -1;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            if (!fill()) {
                return length == 0 ? 0 : -1;
            }
            int count = Math.min(length, chunk.length - next);
            System.arraycopy(chunk, next, buffer, offset, count);
            next += count;
            return count;
        }

        private boolean fill() throws IOException {
            if (next < chunk.length) {
                return true;
            }
            char[] chars = new char[CHUNK_CHARS + 1];
            int count = reader.read(chars, 0, CHUNK_CHARS);
            if (count < 0) {
                return false;
            }
            if (Character.isHighSurrogate(chars[count - 1])) {
                chars[count++] = (char) reader.read();
            }
            chunk = new String(chars, 0, count).getBytes(StandardCharsets.UTF_8);
            next = 0;
            return true;
        }

        @Override
        public void close() throws IOException {
            reader.close();
        }
    }
}
