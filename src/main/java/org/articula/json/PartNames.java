package org.articula.json;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.articula.text.Spelling;

/** The parts of the model being read, so that a wrong name is reported at its own line. */
final class PartNames {
    record Between(String first, String second) {}

    /** Maps each name to itself, so that all references to a part share one string. */
    private final Map<String, String> names = new LinkedHashMap<>();

    void declare(String name, JsonValue place) {
        if (names.putIfAbsent(name, name) != null) {
            throw place.fault("two parts are named \"" + name + "\"");
        }
    }

    String one(JsonValue json) {
        String name = names.get(json.text());
        if (name == null) {
            throw json.fault(Spelling.unknown("part", json.text(), names.keySet()));
        }
        return name;
    }

    /** Reads a list of names, or one name by itself. */
    List<String> list(JsonValue json) {
        return json.isText()
                ? List.of(one(json))
                : json.items().stream().map(this::one).toList();
    }

    Between between(JsonValue constraint) {
        JsonValue json = constraint.get("between");
        List<JsonValue> items = json.items();
        if (items.size() != 2) {
            throw json.fault("expected the names of 2 parts, not " + items.size());
        }
        Between between = new Between(one(items.get(0)), one(items.get(1)));
        if (between.first().equals(between.second())) {
            throw json.fault("part \"" + between.first() + "\" cannot be joined to itself");
        }
        return between;
    }
}
