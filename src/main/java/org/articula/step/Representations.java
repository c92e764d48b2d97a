package org.articula.step;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The shape representations of a file, each parsed once, and the relationships between them. */
final class Representations {
    /**
     * Items in one coordinate system.
     *
     * @param declared empty where the context has no unit of length
     */
    record Representation(Entity entity, String name, List<Entity> items, Set<Long> itemIds, Optional<Units> declared) {
        long id() {
            return entity.id();
        }

        Units units() {
            return declared.orElse(Units.ASSUMED);
        }
    }

    /** Two representations, and the transformation that carries the first into the second. */
    record Relation(long id, Representation first, Representation second, Optional<Entity> transformation) {
        /** Places the child in the parent, whichever is written first, and whichever way round the items are. */
        Placement placement(boolean childFirst) {
            if (transformation.isEmpty()) {
                return Placement.IDENTITY;
            }
            Entity written = transformation.get();
            Placement forward;
            if (written.is("ITEM_DEFINED_TRANSFORMATION")) {
                int from = belonging(written.reference(3), written.reference(2))
                                > belonging(written.reference(2), written.reference(3))
                        ? 3
                        : 2;
                forward = Placement.of(written.entity(5 - from), second.units())
                        .times(Placement.of(written.entity(from), first.units()).inverse());
            } else {
                forward = Placement.of(written, second.units());
            }
            return childFirst ? forward : forward.inverse();
        }

        private int belonging(long toFirst, long toSecond) {
            return (first.itemIds.contains(toFirst) ? 1 : 0) + (second.itemIds.contains(toSecond) ? 1 : 0);
        }
    }

    private final Map<Long, Representation> parsed = new HashMap<>();
    private final Map<Long, Optional<Units>> contexts = new HashMap<>();

    /** Returns the representation that an attribute refers to. */
    Representation at(Entity owner, int index) {
        Representation known = parsed.get(owner.reference(index));
        return known != null ? known : of(owner.entity(index));
    }

    Representation of(Entity entity) {
        return parsed.computeIfAbsent(entity.id(), id -> {
            Entity own = entity.part("REPRESENTATION", 0);
            List<Entity> items = own.entities(1);
            Set<Long> ids = new HashSet<>();
            items.forEach(item -> ids.add(item.id()));
            Optional<Units> units = own.isReference(2)
                    ? contexts.computeIfAbsent(own.reference(2), context -> Units.of(own.entity(2)))
                    : Optional.empty();
            return new Representation(entity, Labels.meaningful(own.text(0)), items, ids, units);
        });
    }

    Relation relation(Entity relationship) {
        Entity own = relationship.part("REPRESENTATION_RELATIONSHIP", 0);
        Entity transformed = relationship.part("REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION", 4);
        return new Relation(
                relationship.id(),
                at(own, 2),
                at(own, 3),
                transformed.isReference(0) ? Optional.of(transformed.entity(0)) : Optional.empty());
    }

    /** Returns the representation that a mapped item places. */
    Representation mapped(Entity item) {
        return at(item.entity(1), 1);
    }

    /** Returns where a mapped item puts its representation, in the one that lists the item. */
    Placement placement(Entity item, Representation holder) {
        return Placement.of(item.entity(2), holder.units())
                .times(Placement.of(item.entity(1).entity(0), mapped(item).units())
                        .inverse());
    }
}
