package org.articula.json;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.articula.geometry.Vec3;

/**
 * An object on its way out, with its fields in the order put.
 *
 * <p>A value is a {@code String}, {@code Boolean}, {@code Number}, {@link Vec3}, {@link Quaternion}, {@link Uv}, {@code
 * double[]}, {@code int[]}, another object, or an {@code Iterable} of these. Numbers are written exactly, unless put by
 * {@link #rounded}; one that is not finite becomes null.
 */
public final class JsonObject {
    /** Drops the last few bits, which are noise, of numbers from 0.01 to 100,000, and keeps far more than any tolerance. */
    private static final double ROUNDING = 1e10;

    private static final double LARGEST_ROUNDED = 1e5;

    private final Map<String, Object> fields = new LinkedHashMap<>();

    /** Adds a field. */
    public JsonObject put(String name, Object value) {
        fields.put(name, value);
        return this;
    }

    /** Adds a list of what a function makes of each item. */
    public <T> JsonObject list(String name, Collection<T> items, Function<? super T, ?> value) {
        return put(name, items.stream().map(value).toList());
    }

    /** Adds such a list unless it would be empty. */
    public <T> JsonObject listIfAny(String name, Collection<T> items, Function<? super T, ?> value) {
        return items.isEmpty() ? this : list(name, items, value);
    }

    /** Adds all the fields of another object. */
    public JsonObject putAll(JsonObject other) {
        fields.putAll(other.fields);
        return this;
    }

    /** Adds a field for each entry of a map. */
    public JsonObject putAll(Map<String, ?> entries) {
        fields.putAll(entries);
        return this;
    }

    /** Returns a number to 10 decimals, so that 24.999999999999996 reads as 25. */
    public static double rounded(double number) {
        return Math.abs(number) < LARGEST_ROUNDED ? Math.rint(number * ROUNDING) / ROUNDING : number;
    }

    /** Returns a vector to 10 decimals. */
    public static Vec3 rounded(Vec3 vector) {
        return new Vec3(rounded(vector.x()), rounded(vector.y()), rounded(vector.z()));
    }

    Map<String, Object> fields() {
        return fields;
    }

    /** Returns the object on one line, without a line end. */
    public String toLine() {
        return JsonText.of(this, 0);
    }

    /** Returns the object with a line for each field and for each object in its lists, and a line end. */
    public String toLines() {
        return JsonText.of(this, 2) + "\n";
    }
}
