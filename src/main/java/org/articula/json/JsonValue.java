package org.articula.json;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.articula.diagnostics.InputException;
import org.articula.geometry.Vec3;
import org.articula.text.Spelling;
import org.articula.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * A value in a parsed document that knows its place. Asking for what it is not throws an {@link InputException} such as
 * {@code line 4, contacts[1].radius: expected a number, not the text "4"}. A field that is null counts as left out.
 */
public final class JsonValue {
    /** Beyond any machine in any unit, and far enough from overflow that products of several numbers stay finite. */
    public static final double LARGEST = 1e15;

    private static final int LONGEST_QUOTED = 60;

    record Fields(List<JsonValue> values) {}

    record Items(List<JsonValue> values) {}

    private final @Nullable JsonValue parent;
    private final @Nullable String key;
    private final int line;
    private @Nullable Object content;

    JsonValue(@Nullable JsonValue parent, @Nullable String key, int line) {
        this.parent = parent;
        this.key = key;
        this.line = line;
    }

    /** Completes the value once its children, which point to it, have been read. */
    void fill(@Nullable Object content) {
        this.content = content;
    }

    /** Returns the name of the field that this is, or "" for any other value. */
    public String key() {
        return key == null ? "" : key;
    }

    /** Returns whether this is an object. */
    public boolean isObject() {
        return content instanceof Fields;
    }

    /** Returns whether this is text. */
    public boolean isText() {
        return content instanceof String;
    }

    /** Returns whether this is a list. */
    public boolean isList() {
        return content instanceof Items || content instanceof double[];
    }

    /** Returns this object's fields in the order written. */
    public List<JsonValue> fields() {
        if (content instanceof Fields fields) {
            return fields.values();
        }
        throw expected("an object in { }");
    }

    /** Returns this object after checking that it has no fields but these; call it first, so that a typo is named as one. */
    public JsonValue allow(Collection<String> names) {
        for (JsonValue field : fields()) {
            if (!names.contains(field.key())) {
                throw field.fault(Spelling.unknown("field", shortened(field.key()), names));
            }
        }
        return this;
    }

    /** Returns this object after checking that it has no fields but these. */
    public JsonValue allow(String... names) {
        return allow(Arrays.asList(names));
    }

    /** Returns a field that may be left out. */
    public Optional<JsonValue> find(String name) {
        for (JsonValue field : fields()) {
            if (name.equals(field.key) && field.content != null) {
                return Optional.of(field);
            }
        }
        return Optional.empty();
    }

    /** Returns whether a field is given. */
    public boolean has(String name) {
        return find(name).isPresent();
    }

    /** Returns a field that must be given. */
    public JsonValue get(String name) {
        return find(name).orElseThrow(() -> fault("the field \"" + name + "\" is missing"));
    }

    /** Returns this list's items. */
    public List<JsonValue> items() {
        if (content instanceof Items items) {
            return items.values();
        }
        if (!(content instanceof double[] numbers)) {
            throw expected("a list in [ ]");
        }
        return new AbstractList<>() {
            @Override
            public JsonValue get(int index) {
                JsonValue item = new JsonValue(JsonValue.this, null, line);
                item.fill(numbers[index]);
                return item;
            }

            @Override
            public int size() {
                return numbers.length;
            }
        };
    }

    /** Returns the items of a list in a field, and none if it is left out. */
    public List<JsonValue> items(String name) {
        return find(name).map(JsonValue::items).orElse(List.of());
    }

    /** Returns this text. */
    public String text() {
        if (content instanceof String text) {
            return text;
        }
        throw expected("text in quotes");
    }

    /** Returns this list of texts. */
    public List<String> texts() {
        return items().stream().map(JsonValue::text).toList();
    }

    /** Returns this truth value. */
    public boolean flag() {
        if (content instanceof Boolean flag) {
            return flag;
        }
        throw expected("true or false");
    }

    /** Returns this number, which must be of a size that a length can have. */
    public double number() {
        return bounded(numberOfAnySize());
    }

    /** Returns this number, such as a volume, which need only be finite. */
    public double numberOfAnySize() {
        if (content instanceof Double number) {
            return number;
        }
        throw expected("a number");
    }

    /** Returns this whole number, which must not be negative. */
    public int count() {
        double number = number();
        if (number < 0 || number != (int) number) {
            throw expected("a whole number from 0 up");
        }
        return (int) number;
    }

    /** Returns this list of numbers. */
    public double[] numbers() {
        if (!(content instanceof double[] numbers)) {
            return items().stream().mapToDouble(JsonValue::number).toArray();
        }
        double[] checked = new double[numbers.length];
        for (int i = 0; i < checked.length; i++) {
            checked[i] = bounded(numbers[i]);
        }
        return checked;
    }

    /** Returns this list of exactly so many numbers. */
    public double[] numbers(int count) {
        if (!isList() || items().size() != count) {
            throw expected("a list of " + count + " numbers");
        }
        return numbers();
    }

    /** Returns this list of three numbers. */
    public Vec3 vector() {
        double[] xyz = numbers(3);
        return new Vec3(xyz[0], xyz[1], xyz[2]);
    }

    /** Returns this list of three numbers, scaled to length 1. */
    public Vec3 direction() {
        return checked(vector()::unit);
    }

    /**
     * Returns the option that this text names, in any letter case and with {@code -}, {@code _}, spaces or nothing
     * between its words.
     *
     * @param kind what the options are, for the message
     */
    public <T> T choice(String kind, Collection<T> options, Function<T, String> label) {
        try {
            return Keywords.choose(kind, shortened(text()), options, label);
        } catch (IllegalArgumentException unknown) {
            throw fault(String.valueOf(unknown.getMessage()));
        }
    }

    /** Returns what a constructor makes, or throws its objection with this value's place. It must not read the tree. */
    public <T> T checked(Supplier<T> constructor) {
        try {
            return constructor.get();
        } catch (InputException | IllegalArgumentException objection) {
            throw new InputException(place() + ": " + objection.getMessage(), objection);
        }
    }

    /** Checks this document's {@code version}, which is 1 if left out; call it before all else. */
    public void requireVersion(int newest) {
        find("version").ifPresent(version -> {
            if (version.number() > newest) {
                throw version.fault("version " + Words.number(version.number())
                        + " is newer than this Articula, which reads up to " + newest + "; update Articula");
            }
            if (version.count() == 0) {
                throw version.fault("versions start at 1");
            }
        });
    }

    /** Returns an error that names this value's place. */
    public InputException fault(String cause) {
        return new InputException(place() + ": " + cause);
    }

    private double bounded(double number) {
        if (Math.abs(number) > LARGEST) {
            throw fault(number + " is beyond the limit of ±1e15");
        }
        return number;
    }

    private InputException expected(String what) {
        return fault("expected " + what + ", not " + described());
    }

    private String described() {
        if (content instanceof String text) {
            return "the text \"" + shortened(text) + "\"";
        }
        if (content instanceof Double number) {
            return "the number " + JsonText.number(number);
        }
        return isObject() ? "an object" : isList() ? "a list of " + items().size() : String.valueOf(content);
    }

    private static String shortened(String text) {
        return text.length() <= LONGEST_QUOTED ? text : text.substring(0, LONGEST_QUOTED) + "...";
    }

    private String place() {
        return "line " + line + (parent == null ? "" : ", " + path());
    }

    private String path() {
        if (parent == null) {
            return "";
        }
        String above = parent.path();
        if (key != null) {
            return (above.isEmpty() ? "" : above + ".") + shortened(key);
        }
        return parent.content instanceof Items items
                ? above + "[" + items.values().indexOf(this) + "]"
                : above;
    }
}
