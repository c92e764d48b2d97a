package org.articula.view;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;

/** The text files that go into the page. */
final class Resources {
    private Resources() {}

    /** Returns one that lies beside this class. */
    static String own(String name) {
        return read(Objects.requireNonNull(Resources.class.getResourceAsStream(name), name));
    }

    /** Returns one from another jar, if that is there. */
    static Optional<String> foreign(String path) {
        return Optional.ofNullable(Resources.class.getClassLoader().getResourceAsStream(path))
                .map(Resources::read);
    }

    private static String read(InputStream stream) {
        try (stream) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
