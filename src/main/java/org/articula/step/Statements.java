package org.articula.step;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.articula.diagnostics.InputException;
import org.articula.diagnostics.Progress;

/** Cuts a stream into statements at each semicolon, leaving out comments, line ends and spaces outside strings. */
final class Statements {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int END = -1;

    private final InputStream in;
    private final byte[] buffer = new byte[BUFFER_BYTES];
    private final CodePage.Evidence evidence = new CodePage.Evidence();
    private int position;
    private int limit;
    private byte[] text = new byte[BUFFER_BYTES];
    private int length;
    private int line = 1;
    private int firstLine;
    private int lineEnd;

    Statements(InputStream in) {
        this.in = in;
    }

    /** Reads the next statement, and returns false if the stream ends before it does. */
    boolean next() throws IOException {
        length = 0;
        for (int c = significant(read()); c != END; ) {
            if (length == 0) {
                firstLine = line;
            }
            if (c == ';') {
                return true;
            }
            if (c == '\'') {
                c = string();
            } else {
                append(c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c);
                copyPlainBytes();
                c = significant(read());
            }
        }
        return false;
    }

    /** Most of a file is digits, capitals and punctuation, which are copied without a look at each. */
    private void copyPlainBytes() {
        int end = Math.min(limit, position + text.length - length);
        int at = position;
        while (at < end) {
            byte c = buffer[at];
            if (c <= ' ' || c >= 'a' || c == ';' || c == '\'' || c == '/') {
                break;
            }
            at++;
        }
        System.arraycopy(buffer, position, text, length, at - position);
        length += at - position;
        position = at;
    }

    /** Returns the current statement in its first {@link #length} bytes. */
    byte[] text() {
        return text;
    }

    int length() {
        return length;
    }

    /** Returns the line on which the current statement starts. */
    int line() {
        return length > 0 ? firstLine : line;
    }

    /** Returns the code page that the strings so far seem to be in. */
    Charset codePage() {
        return evidence.verdict();
    }

    /** Copies a string and returns the next significant byte. A lone apostrophe in mid-string is taken as meant. */
    private int string() throws IOException {
        int start = length;
        append('\'');
        int c = readInString();
        while (c != END) {
            append(c);
            boolean quote = c == '\'';
            c = readInString();
            if (quote && c == '\'') {
                append(c);
                c = readInString();
            } else if (quote) {
                boolean spaced = c <= ' ';
                c = significant(c);
                if (c == ',' || c == ')' || c == ';' || c == END) {
                    evidence.add(text, start, length);
                    return c;
                }
                append('\'');
                if (spaced) {
                    append(' ');
                }
            }
        }
        return END;
    }

    private int readInString() throws IOException {
        int c = read();
        while (c == '\n' || c == '\r') {
            c = read();
        }
        return c;
    }

    /** Returns the given byte, or the first after it that is neither space nor comment. */
    private int significant(int first) throws IOException {
        int c = first;
        while (c != END && (c <= ' ' || (c == '/' && peek() == '*'))) {
            if (c == '/') {
                read();
                do {
                    c = read();
                } while (c != END && !(c == '*' && peek() == '/'));
                read();
            }
            c = read();
        }
        return c;
    }

    private int peek() throws IOException {
        if (position == limit) {
            position = 0;
            limit = in.readNBytes(buffer, 0, buffer.length);
            Progress.stopIfInterrupted();
        }
        return position < limit ? buffer[position] & 0xFF : END;
    }

    /** Counts lines by whichever of CR and LF comes first in the file. */
    private int read() throws IOException {
        int c = peek();
        position += c == END ? 0 : 1;
        if (c == '\n' || c == '\r') {
            lineEnd = lineEnd == 0 ? c : lineEnd;
            line += c == lineEnd ? 1 : 0;
        }
        return c;
    }

    private void append(int c) {
        if (length == text.length) {
            if (length >= Limits.ENTITY_BYTES) {
                throw new InputException("line " + firstLine + ": an entity is longer than the limit of "
                        + (Limits.ENTITY_BYTES >> 20) + " MB");
            }
            text = Arrays.copyOf(text, 2 * length);
        }
        text[length++] = (byte) c;
    }
}
