package org.articula.input;

import java.io.IOException;
import java.io.InputStream;

/** Bytes that can be read from their start any number of times. */
@FunctionalInterface
interface Source {
    InputStream open() throws IOException;

    /** Returns the first bytes, or all of them where there are fewer. */
    default byte[] head(int length) throws IOException {
        try (InputStream in = open()) {
            return in.readNBytes(length);
        }
    }
}
