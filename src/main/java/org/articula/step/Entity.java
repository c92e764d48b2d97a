package org.articula.step;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.articula.diagnostics.InputException;

/**
 * A parsed entity, whose attributes are asked for by position. One that is absent or of another kind than asked for is
 * an {@link IllegalArgumentException}.
 *
 * @param type empty for a complex entity
 * @param parts for a complex entity, each of its types with the attributes that this type adds
 */
record Entity(Place place, String type, List<?> values, List<Entity> parts) {
    /** The value of an attribute that is left out. */
    static final Object UNSET = new Object();

    /** Where an entity is written. */
    record Place(StepFile file, long id, int line) {
        /** Returns the error that refuses the whole file. */
        InputException damaged(String cause) {
            return new InputException(this + ": " + cause);
        }

        @Override
        public String toString() {
            return "line " + line + ", #" + id;
        }
    }

    long id() {
        return place.id;
    }

    boolean is(String name) {
        for (Entity part : parts) {
            if (part.type.equals(name)) {
                return true;
            }
        }
        return type.equals(name);
    }

    /** Returns the attributes that one type adds; in a simple entity they follow {@code inherited} others. */
    Entity part(String name, int inherited) {
        for (Entity part : parts) {
            if (part.type.equals(name)) {
                return part;
            }
        }
        return new Entity(place, type, values.subList(Math.min(inherited, values.size()), values.size()), List.of());
    }

    int size() {
        return values.size();
    }

    boolean isSet(int index) {
        return index < values.size() && !UNSET.equals(values.get(index));
    }

    boolean isReference(int index) {
        return index < values.size() && values.get(index) instanceof Long;
    }

    boolean isList(int index) {
        return index < values.size() && values.get(index) instanceof List;
    }

    /** Returns the number of the entity that an attribute refers to, without parsing that. */
    long reference(int index) {
        return value(index, Long.class, "a reference");
    }

    Entity entity(int index) {
        Entity found = place.file.find(reference(index));
        if (found == null) {
            throw place.damaged("it refers to #" + reference(index) + ", which is not in the file");
        }
        return found;
    }

    /** Returns a list as if its elements were this entity's attributes. */
    Entity list(int index) {
        return new Entity(place, type, value(index, List.class, "a list"), List.of());
    }

    /** Returns the entities that a list refers to, each once; none if it is left out. */
    List<Entity> entities(int index) {
        List<Entity> entities = new ArrayList<>();
        if (isSet(index)) {
            Entity list = list(index);
            Set<Long> seen = new HashSet<>();
            for (int i = 0; i < list.size(); i++) {
                if (list.isSet(i) && seen.add(list.reference(i))) {
                    entities.add(list.entity(i));
                }
            }
        }
        return entities;
    }

    double number(int index) {
        return value(index, Double.class, "a number");
    }

    double[] numbers(int index) {
        Entity list = list(index);
        double[] numbers = new double[list.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = list.number(i);
        }
        return numbers;
    }

    /** Returns an enumeration's name, or empty if the attribute is none. */
    String word(int index) {
        return index < values.size() && values.get(index) instanceof String word ? word : "";
    }

    /** Returns a logical value, taking all but false as true. */
    boolean flag(int index) {
        return !word(index).startsWith("F");
    }

    /** Returns a string, or empty if the attribute is none. */
    String text(int index) {
        return index < values.size() && values.get(index) instanceof byte[] written ? place.file.text(written) : "";
    }

    private <T> T value(int index, Class<T> kind, String description) {
        if (index >= values.size() || !kind.isInstance(values.get(index))) {
            throw unusable("lacks " + description);
        }
        return kind.cast(values.get(index));
    }

    /** Returns the fault of an entity that is well formed but of no use; the cause goes on from its name. */
    IllegalArgumentException unusable(String cause) {
        String name = parts.isEmpty() ? type : parts.get(parts.size() - 1).type;
        return new IllegalArgumentException(place + ": " + name + " " + cause);
    }

    /** Guards a descent through entities built on entities, which a cycle would make endless. */
    void checkDepth(int depth) {
        if (depth > Limits.NESTING) {
            throw place.damaged(
                    "it is defined in terms of itself, or nested deeper than the limit of " + Limits.NESTING);
        }
    }
}
