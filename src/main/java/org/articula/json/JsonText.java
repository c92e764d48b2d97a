package org.articula.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import org.articula.geometry.Quaternion;
import org.articula.geometry.Uv;
import org.articula.geometry.Vec3;

/** Lays out a {@link JsonObject} as text that is the same on every JDK. */
public final class JsonText {
    private final StringBuilder out = new StringBuilder();
    private final int brokenLevels;

    private JsonText(int brokenLevels) {
        this.brokenLevels = brokenLevels;
    }

    /** Returns the text, with the members of the outermost levels on lines of their own. */
    static String of(JsonObject object, int brokenLevels) {
        JsonText text = new JsonText(brokenLevels);
        text.value(object, 0);
        return text.out.toString();
    }

    /** Returns the shortest text that reads back as the same number. */
    public static String number(double number) {
        if (!Double.isFinite(number)) {
            return "null";
        }
        return number == (int) number ? Integer.toString((int) number) : NumberOutput.toString(number, true);
    }

    private void value(Object value, int level) {
        if (value instanceof String text) {
            quoted(text);
        } else if (value instanceof Double || value instanceof Float) {
            out.append(number(((Number) value).doubleValue()));
        } else if (value instanceof Number || value instanceof Boolean) {
            out.append(value);
        } else if (value instanceof JsonObject object) {
            object(object, level);
        } else if (value instanceof Iterable<?> items) {
            list(items, level);
        } else {
            numbers(value);
        }
    }

    private void numbers(Object value) {
        double[] numbers;
        if (value instanceof Vec3 v) {
            numbers = new double[] {v.x(), v.y(), v.z()};
        } else if (value instanceof Quaternion q) {
            numbers = new double[] {q.w(), q.x(), q.y(), q.z()};
        } else if (value instanceof Uv uv) {
            numbers = new double[] {uv.u(), uv.v()};
        } else if (value instanceof int[] whole) {
            numbers = Arrays.stream(whole).asDoubleStream().toArray();
        } else {
            numbers = (double[]) value;
        }
        out.append('[');
        for (int i = 0; i < numbers.length; i++) {
            out.append(i == 0 ? "" : ", ").append(number(numbers[i]));
        }
        out.append(']');
    }

    private void object(JsonObject object, int level) {
        boolean broken = level < brokenLevels && !object.fields().isEmpty();
        boolean first = true;
        out.append('{');
        for (Map.Entry<String, Object> field : object.fields().entrySet()) {
            separate(first, broken, level);
            quoted(field.getKey());
            out.append(": ");
            value(field.getValue(), level + 1);
            first = false;
        }
        close('}', broken, level);
    }

    private void list(Iterable<?> items, int level) {
        boolean broken = false;
        boolean first = true;
        out.append('[');
        for (Object item : items) {
            broken |= level < brokenLevels && item instanceof JsonObject;
            separate(first, broken, level);
            value(item, level + 1);
            first = false;
        }
        close(']', broken, level);
    }

    private void separate(boolean first, boolean broken, int level) {
        out.append(first ? "" : broken ? "," : ", ");
        if (broken) {
            newLine(level + 1);
        }
    }

    private void close(char bracket, boolean broken, int level) {
        if (broken) {
            newLine(level);
        }
        out.append(bracket);
    }

    private void newLine(int level) {
        out.append('\n').append("  ".repeat(level));
    }

    private void quoted(String text) {
        int start = out.append('"').length();
        JsonStringEncoder.getInstance().quoteAsString(text, out);
        // JSON allows these raw, but line-based readers split on them.
        for (int i = out.length() - 1; i >= start; i--) {
            char next = out.charAt(i);
            if (next == '\u0085' || next == '\u2028' || next == '\u2029') {
                out.replace(i, i + 1, String.format(Locale.ROOT, "\\u%04X", (int) next));
            }
        }
        out.append('"');
    }
}
