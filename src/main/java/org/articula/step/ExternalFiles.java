package org.articula.step;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.articula.input.Formats;

/** The other files in which a file says that the shapes of its products are kept. */
final class ExternalFiles {
    /** By the number of the product definition. */
    private final Map<Long, Reference> references = new HashMap<>();

    private final Map<Long, String> identifications = new HashMap<>();

    /** A file's name as written, and the entity that gives it. */
    record Reference(String name, Entity.Place place) {}

    ExternalFiles(StepFile file) {
        for (Entity assignment : file.all("APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT")) {
            String source = assignment.isSet(2) ? assignment.entity(2).text(0) : "";
            String name = assignment.text(0).isBlank() ? source : assignment.text(0);
            assignment.entities(3).forEach(document -> identifications.put(document.id(), name));
        }
        for (Entity reference : file.all("APPLIED_DOCUMENT_REFERENCE", "CC_DESIGN_SPECIFICATION_REFERENCE")) {
            reference.entities(2).forEach(item -> add(item.id(), reference.entity(0)));
        }
        for (Entity definition : file.all("PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS")) {
            definition.entities(4).forEach(document -> add(definition.id(), document));
        }
    }

    /** Documents may as well be drawings or the native model; only STEP files hold shapes that can be read. */
    private void add(long definition, Entity document) {
        Stream.of(identifications.getOrDefault(document.id(), ""), document.text(0), document.text(1), document.text(2))
                .map(String::strip)
                .filter(Formats::isStepName)
                .findFirst()
                .ifPresent(name -> references.putIfAbsent(definition, new Reference(name, document.place())));
    }

    Optional<Reference> of(long definition) {
        return Optional.ofNullable(references.get(definition));
    }
}
