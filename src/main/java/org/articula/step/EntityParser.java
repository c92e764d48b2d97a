package org.articula.step;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.articula.diagnostics.InputException;

/**
 * Parses one entity from its text without spaces. Values become: a number a Double, a reference a Long, an enumeration a
 * String, a string its bytes, a list a List, a typed value the value, and all else {@link Entity#UNSET}.
 */
final class EntityParser {
    /** More digits than this overflow a long, and change no double. */
    private static final long LARGEST_MANTISSA = 100_000_000_000_000_000L;

    /** The powers of ten that a double holds exactly. */
    private static final double[] POWERS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    /** Exponents beyond this give zero or infinity alike. */
    private static final int LARGEST_EXPONENT = 100_000_000;

    private final Entity.Place place;
    private final byte[] text;
    private int at;

    EntityParser(Entity.Place place, byte[] text, int offset) {
        this.place = place;
        this.text = text;
        this.at = offset;
    }

    Entity entity() {
        if (text[at] != '(') {
            return new Entity(place, keyword(), list(0), List.of());
        }
        at++;
        List<Entity> parts = new ArrayList<>();
        do {
            parts.add(new Entity(place, keyword(), list(0), List.of()));
        } while (text[at] != ')');
        return new Entity(place, "", List.of(), parts);
    }

    private String keyword() {
        int start = at;
        while ((text[at] >= 'A' && text[at] <= 'Z') || isDigit() || text[at] == '_' || text[at] == '!') {
            at++;
        }
        return new String(text, start, at - start, StandardCharsets.ISO_8859_1);
    }

    private List<Object> list(int depth) {
        if (depth > Limits.NESTING) {
            throw place.damaged("its lists are nested deeper than the limit of " + Limits.NESTING);
        }
        expect('(');
        List<Object> values = new ArrayList<>(4);
        if (text[at] != ')') {
            values.add(value(depth));
            while (text[at] == ',') {
                at++;
                values.add(value(depth));
            }
        }
        expect(')');
        return values;
    }

    private Object value(int depth) {
        byte first = text[at];
        if (first == '#') {
            return reference();
        } else if (first == '\'' || first == '"') {
            return string(first);
        } else if (first == '(') {
            return list(depth + 1);
        } else if (first == '$' || first == '*') {
            at++;
            return Entity.UNSET;
        } else if (first == ',' || first == ')') {
            return Entity.UNSET;
        } else if (first == '.' && text[at + 1] >= 'A') {
            at++;
            String name = keyword();
            expect('.');
            return name;
        } else if (first >= 'A' && first <= 'Z') {
            return typed(depth);
        }
        return number();
    }

    private Object typed(int depth) {
        String type = keyword();
        if (type.startsWith("NAN") || type.equals("INF") || type.equals("INFINITY")) {
            throw notFinite();
        }
        List<Object> inner = list(depth + 1);
        return inner.size() == 1 ? inner.get(0) : inner;
    }

    private Long reference() {
        at++;
        int start = at;
        long id = 0;
        while (isDigit() && id < LARGEST_MANTISSA) {
            id = 10 * id + text[at++] - '0';
        }
        if (at == start) {
            throw unexpected("the number of an entity");
        }
        return id;
    }

    private byte[] string(byte quote) {
        int start = ++at;
        while (text[at] != quote || text[at + 1] == quote) {
            if (quote == '"' && (text[at] == ';' || text[at] == '\'' || text[at] == '"')) {
                throw unexpected("the end of a binary value");
            }
            at += text[at] == quote ? 2 : 1;
        }
        return Arrays.copyOfRange(text, start, at++);
    }

    private Double number() {
        boolean negative = sign();
        long mantissa = 0;
        int exponent = 0;
        int digits = 0;
        for (boolean fraction = false; isDigit() || (text[at] == '.' && !fraction); at++) {
            if (text[at] == '.') {
                fraction = true;
            } else if (mantissa < LARGEST_MANTISSA) {
                mantissa = 10 * mantissa + text[at] - '0';
                exponent -= fraction ? 1 : 0;
                digits++;
            } else {
                exponent += fraction ? 0 : 1;
            }
        }
        // C libraries print these as -nan, -inf, 1.#INF and -1.#IND.
        if (text[at] == 'N' || text[at] == 'I' || (text[at] == '#' && text[at + 1] >= 'A')) {
            throw notFinite();
        }
        if (digits == 0) {
            throw unexpected("a value");
        }
        double value = scaled(mantissa, exponent + exponent());
        return negative && value > 0 ? -value : value;
    }

    private double scaled(long mantissa, int exponent) {
        if (Math.abs(exponent) < POWERS.length) {
            return exponent < 0 ? mantissa / POWERS[-exponent] : mantissa * POWERS[exponent];
        }
        double value = Double.parseDouble(mantissa + "E" + exponent);
        if (Double.isInfinite(value)) {
            throw notFinite();
        }
        return value;
    }

    private int exponent() {
        if (text[at] != 'E' && text[at] != 'D') {
            return 0;
        }
        at++;
        boolean negative = sign();
        int exponent = 0;
        while (isDigit()) {
            exponent = Math.min(LARGEST_EXPONENT, 10 * exponent + text[at++] - '0');
        }
        return negative ? -exponent : exponent;
    }

    private boolean sign() {
        boolean negative = text[at] == '-';
        at += negative || text[at] == '+' ? 1 : 0;
        return negative;
    }

    private boolean isDigit() {
        return text[at] >= '0' && text[at] <= '9';
    }

    private void expect(char wanted) {
        if (text[at] != wanted) {
            throw unexpected("'" + wanted + "'");
        }
        at++;
    }

    private InputException unexpected(String wanted) {
        return place.damaged("expected " + wanted + " but found "
                + (text[at] > ' ' && text[at] <= '~' ? "'" + (char) text[at] + "'" : "byte " + (text[at] & 0xFF)));
    }

    private InputException notFinite() {
        return place.damaged("a number is not finite");
    }
}
