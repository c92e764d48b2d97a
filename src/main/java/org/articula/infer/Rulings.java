package org.articula.infer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.articula.brep.CadModel;
import org.articula.brep.CadPart;
import org.articula.diagnostics.Warning;
import org.articula.json.JsonValue;
import org.articula.model.Assumption;
import org.articula.model.Part;
import org.articula.text.Words;

/** A side file applied to one CAD model. Its names are always those of the CAD file, whatever it renames. */
final class Rulings {
    private final Overrides overrides;
    private final Set<Rule> rules;
    private final Roster roster;

    /** By its name in the CAD file, the index of each part that is not ignored. */
    private final Map<String, Integer> kept = new HashMap<>();

    private final Set<Couple> ignoredPairs = new HashSet<>();
    private final CadModel model;

    Rulings(Overrides overrides, Set<Rule> rules, CadModel cad) {
        this.overrides = overrides;
        this.rules = rules;
        roster = new Roster(cad.parts());
        Set<String> ignored = new HashSet<>();
        overrides.items("ignore").stream()
                .filter(item -> !item.isList())
                .forEach(name -> roster.all(name).forEach(part -> ignored.add(part.name())));
        List<CadPart> parts = new ArrayList<>(cad.parts());
        parts.removeIf(part -> ignored.contains(part.name()));
        if (parts.isEmpty() && !ignored.isEmpty()) {
            throw overrides.items("ignore").get(0).fault("every part is ignored");
        }
        parts.forEach(part -> kept.put(part.name(), kept.size()));
        rename(parts);
        List<Warning> warnings = new ArrayList<>();
        for (Warning warning : cad.warnings()) {
            List<String> names = warning.parts().stream()
                    .map(kept::get)
                    .filter(Objects::nonNull)
                    .map(part -> parts.get(part).name())
                    .toList();
            if (warning.parts().isEmpty() || !ignored.containsAll(warning.parts())) {
                warnings.add(new Warning(warning.message(), names));
            }
        }
        model = new CadModel(parts, warnings);
        overrides.items("ignore").stream()
                .filter(JsonValue::isList)
                .map(Roster::pair)
                .forEach(pair -> all(pair.get(0))
                        .forEach(a -> all(pair.get(1)).forEach(b -> ignoredPairs.add(Couple.of(a, b)))));
    }

    private void rename(List<CadPart> parts) {
        List<JsonValue> renames = overrides.fields("rename");
        for (JsonValue rename : renames) {
            int index = one(rename.key(), rename);
            CadPart part = parts.get(index);
            String name = rename.text();
            rename.checked(() -> Part.named(name));
            parts.set(index, new CadPart(name, part.product(), part.path(), part.placement(), part.solids()));
        }
        for (JsonValue rename : renames) {
            if (parts.stream().filter(part -> part.name().equals(rename.text())).count() > 1) {
                throw rename.fault("another part is already named \"" + rename.text() + "\"");
            }
        }
    }

    /** Returns the model without its ignored parts, and with the new names. */
    CadModel model() {
        return model;
    }

    Set<Rule> rules() {
        return rules;
    }

    boolean ignores(int a, int b) {
        return ignoredPairs.contains(Couple.of(a, b));
    }

    private List<Integer> all(JsonValue name) {
        return indices(roster.all(name));
    }

    private List<Integer> indices(List<CadPart> parts) {
        return parts.stream()
                .map(part -> kept.get(part.name()))
                .filter(Objects::nonNull)
                .toList();
    }

    int one(String name, JsonValue place) {
        Integer index = kept.get(roster.one(name, place).name());
        if (index == null) {
            throw place.fault("\"" + name + "\" is ignored");
        }
        return index;
    }

    List<Declaration> declarations() {
        return overrides.items("joints").stream()
                .map(entry -> new Declaration(entry, this))
                .toList();
    }

    /** Makes the user's decisions before any rule can make another. */
    void impose(Draft draft) {
        for (JsonValue group : overrides.items("fix")) {
            List<Integer> parts = (group.isList() ? group.items() : List.of(group))
                    .stream().flatMap(name -> all(name).stream()).toList();
            parts.forEach(part -> draft.weld(parts.get(0), part));
        }
        declarations().forEach(declaration -> declaration.impose(draft));
    }

    /** Returns the parts with their densities; a later entry wins over an earlier one. */
    List<Part> weighed(List<Part> parts) {
        List<Part> weighed = new ArrayList<>(parts);
        for (JsonValue entry : overrides.fields("densities")) {
            double density = entry.number();
            for (int part : indices(roster.all(entry.key(), entry))) {
                weighed.set(part, entry.checked(() -> parts.get(part).withDensity(density)));
            }
        }
        return weighed;
    }

    List<String> ground() {
        return overrides.items("ground").stream()
                .flatMap(name -> all(name).stream())
                .map(part -> model.parts().get(part).name())
                .toList();
    }

    /** Returns the note by which the report says that a side file was used. */
    Optional<Assumption> note() {
        List<String> used = Stream.concat(
                        Stream.of("ground", "fix", "ignore", "joints", "off")
                                .filter(field -> !overrides.items(field).isEmpty()),
                        Stream.of("rename", "densities")
                                .filter(field -> !overrides.fields(field).isEmpty()))
                .toList();
        return overrides.isEmpty()
                ? Optional.empty()
                : Optional.of(new Assumption(
                        "overrides",
                        "The side file " + overrides.file() + " sets " + (used.isEmpty() ? "nothing" : Words.list(used))
                                + ".",
                        List.of(),
                        Map.of(),
                        List.of()));
    }
}
