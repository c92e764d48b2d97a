package org.articula.infer;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.articula.input.Formats;
import org.articula.input.InputFile;
import org.articula.json.JsonReader;
import org.articula.json.JsonValue;
import org.jspecify.annotations.Nullable;

/** A side file that overrules inference, as written. Its names are looked up later, and keep their places for messages. */
public final class Overrides {
    /** Overrules nothing. */
    public static final Overrides NONE = new Overrides("", null);

    private static final int VERSION = 1;

    private final String file;
    private final @Nullable JsonValue root;

    private Overrides(String file, @Nullable JsonValue root) {
        this.file = file;
        this.root = root;
    }

    /**
     * Reads a side file.
     *
     * @throws InputException if it is not one
     */
    public static Overrides read(InputFile file) {
        return JsonReader.read(file, root -> {
            root.requireVersion(VERSION);
            return new Overrides(
                    file.name(),
                    root.allow(
                            "$schema", "version", "ground", "fix", "ignore", "joints", "rename", "off", "densities"));
        });
    }

    /** Reads the side file that lies next to a CAD file, if there is one. */
    public static Overrides beside(InputFile cad) {
        Path path = Formats.overridesFor(cad.path());
        return Files.isRegularFile(path) ? read(InputFile.open(path)) : NONE;
    }

    boolean isEmpty() {
        return root == null;
    }

    String file() {
        return file;
    }

    List<JsonValue> items(String field) {
        return root == null ? List.of() : root.items(field);
    }

    List<JsonValue> fields(String field) {
        return root == null
                ? List.of()
                : root.find(field).map(JsonValue::fields).orElse(List.of());
    }

    /** Returns the rules that are not switched off. */
    Set<Rule> rules() {
        Set<Rule> rules = EnumSet.allOf(Rule.class);
        items("off").forEach(name -> rules.remove(name.choice("rule", List.of(Rule.values()), Rule::label)));
        return rules;
    }
}
