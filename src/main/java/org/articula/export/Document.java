package org.articula.export;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.articula.diagnostics.Warning;

/** The text of a file, and what it could not hold. */
record Document(String text, List<Warning> warnings) {
    Document(Xml root, Stream<Optional<Warning>> warnings) {
        this(root.document(), warnings.flatMap(Optional::stream).toList());
    }
}
