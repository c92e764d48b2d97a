package org.articula.step;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.articula.step.Representations.Relation;
import org.articula.step.Representations.Representation;

/** Which representations give the shape of each product, and which relation places each occurrence. */
final class ShapeLinks {
    private final Map<Long, List<Representation>> shapes = new HashMap<>();
    private final Map<Long, List<Representation>> aspects = new HashMap<>();
    private final Map<Long, Long> owners = new HashMap<>();
    private final Map<Long, Relation> placements = new HashMap<>();
    private final Map<Long, List<Relation>> relations = new HashMap<>();

    /** Takes the numbers of the file's product definitions. */
    ShapeLinks(StepFile file, Representations representations, Set<Long> definitions) {
        for (Entity link : file.all("SHAPE_DEFINITION_REPRESENTATION")) {
            if (link.isSet(0) && link.isSet(1) && link.entity(0).isReference(2)) {
                addShape(link, representations, definitions);
            }
        }
        Set<Long> placing = new HashSet<>();
        for (Entity link : file.all("CONTEXT_DEPENDENT_SHAPE_REPRESENTATION")) {
            placing.add(link.reference(0));
            placements.putIfAbsent(link.entity(1).reference(2), representations.relation(link.entity(0)));
        }
        for (Entity entity : file.all("SHAPE_REPRESENTATION_RELATIONSHIP")) {
            Entity own = entity.part("REPRESENTATION_RELATIONSHIP", 0);
            if (!placing.contains(entity.id()) && own.isSet(2) && own.isSet(3)) {
                Relation relation = representations.relation(entity);
                append(relations, relation.first().id(), relation);
                append(relations, relation.second().id(), relation);
            }
        }
    }

    private void addShape(Entity link, Representations representations, Set<Long> definitions) {
        Entity property = link.entity(0);
        Representation shape = representations.at(link, 1);
        long subject = property.reference(2);
        append(shapes, subject, shape);
        if (definitions.contains(subject)) {
            owners.putIfAbsent(shape.id(), subject);
            return;
        }
        Entity aspect = property.entity(2);
        if (aspect.is("SHAPE_ASPECT")
                && aspect.isReference(2)
                && aspect.entity(2).isReference(2)) {
            append(aspects, aspect.entity(2).reference(2), shape);
        }
    }

    private static <T> void append(Map<Long, List<T>> lists, long key, T value) {
        lists.computeIfAbsent(key, unused -> new ArrayList<>()).add(value);
    }

    /** Returns the representations given directly to a product definition or an occurrence. */
    List<Representation> shapesOf(long subject) {
        return shapes.getOrDefault(subject, List.of());
    }

    /** Returns the representations of a product's aspects, where some systems put its bodies. */
    List<Representation> aspectsOf(long definition) {
        return aspects.getOrDefault(definition, List.of());
    }

    /** Returns the product definition whose shape a representation is. */
    Optional<Long> ownerOf(Representation shape) {
        return Optional.ofNullable(owners.get(shape.id()));
    }

    Optional<Relation> placementOf(long occurrence) {
        return Optional.ofNullable(placements.get(occurrence));
    }

    /** Returns the relations of a representation that place no occurrence. */
    List<Relation> relationsOf(Representation shape) {
        return relations.getOrDefault(shape.id(), List.of());
    }

    /** Adds the representations tied to the given ones without a transformation, short of another product's own. */
    List<Representation> withRelated(List<Representation> start) {
        Map<Long, Representation> found = new LinkedHashMap<>();
        Deque<Representation> waiting = new ArrayDeque<>(start);
        while (!waiting.isEmpty()) {
            Representation shape = waiting.remove();
            if (found.putIfAbsent(shape.id(), shape) != null) {
                continue;
            }
            for (Relation relation : relationsOf(shape)) {
                Representation other = relation.first().id() == shape.id() ? relation.second() : relation.first();
                if (relation.transformation().isEmpty() && !owners.containsKey(other.id())) {
                    waiting.add(other);
                }
            }
        }
        return List.copyOf(found.values());
    }
}
