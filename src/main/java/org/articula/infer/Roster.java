package org.articula.infer;

import java.util.List;
import java.util.function.Predicate;
import org.articula.brep.CadPart;
import org.articula.json.JsonValue;
import org.articula.text.Spelling;
import org.articula.text.Words;

/** Finds the parts that a side file means. It knows only names, which a new export of the CAD model keeps. */
final class Roster {
    private final List<CadPart> parts;

    Roster(List<CadPart> parts) {
        this.parts = parts;
    }

    /**
     * Returns the part with a name; else the instances of the product or the parts of the sub-assembly with it; else those that it matches, where {@code *} is any text.
     *
     * @param place where the name is written
     */
    List<CadPart> all(String name, JsonValue place) {
        List<Predicate<CadPart>> readings = List.of(
                part -> part.name().equals(name),
                part -> part.product().equals(name) || part.path().contains(name),
                part -> matches(name, part.name()) || matches(name, part.product()));
        return readings.stream()
                .map(reading -> parts.stream().filter(reading).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElseThrow(() -> place.fault(Spelling.unknown(
                        "part", name, parts.stream().map(CadPart::name).toList())));
    }

    List<CadPart> all(JsonValue name) {
        return all(name.text(), name);
    }

    CadPart one(String name, JsonValue place) {
        List<CadPart> found = all(name, place);
        if (found.size() > 1) {
            throw place.fault("\"" + name + "\" must be one part, but is "
                    + Words.list(found.stream().map(CadPart::name).toList()));
        }
        return found.get(0);
    }

    /** Returns the two names of a list that must have two. */
    static List<JsonValue> pair(JsonValue list) {
        if (list.items().size() != 2) {
            throw list.fault("expected two parts, not " + list.items().size());
        }
        return list.items();
    }

    private static boolean matches(String pattern, String name) {
        String[] pieces = pattern.split("\\*", -1);
        if (pieces.length == 1 || !name.startsWith(pieces[0])) {
            return false;
        }
        int at = pieces[0].length();
        for (int i = 1; i < pieces.length - 1; i++) {
            int found = name.indexOf(pieces[i], at);
            if (found < 0) {
                return false;
            }
            at = found + pieces[i].length();
        }
        return name.substring(at).endsWith(pieces[pieces.length - 1]);
    }
}
