package org.articula.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.articula.geometry.Vec3;

/** Numbers, places and lists as a reader wants them. */
public final class Words {
    private static final int MOST_LISTED = 8;
    private static final double ALONG_AXIS = 1e-5;

    private Words() {}

    /** Returns the number to at most 4 decimals, without trailing zeros. */
    public static String number(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(4, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .toPlainString()
                : Double.toString(value);
    }

    /** Returns {@code (1, 2.5, 0)}. */
    public static String point(Vec3 point) {
        return "(" + number(point.x()) + ", " + number(point.y()) + ", " + number(point.z()) + ")";
    }

    /** Returns {@code +z} for a direction along a world axis, else its unit components. */
    public static String direction(Vec3 direction) {
        Vec3 unit = direction.unit();
        List<Vec3> axes = List.of(Vec3.X, Vec3.Y, Vec3.Z);
        for (int i = 0; i < axes.size(); i++) {
            if (unit.cross(axes.get(i)).length() < ALONG_AXIS) {
                return (unit.dot(axes.get(i)) > 0 ? "+" : "-") + "xyz".charAt(i);
            }
        }
        return point(unit);
    }

    /** Returns the same for a line, whose sense is of no account: {@code z}. */
    public static String line(Vec3 direction) {
        String text = direction(direction);
        return text.startsWith("(") ? text : text.substring(1);
    }

    /** Returns {@code 1 joint} or {@code 2 joints}. */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Returns {@code A, B and C}; a long list ends in how many more there are. */
    public static String list(List<String> items) {
        if (items.size() < 2) {
            return String.join("", items);
        }
        int shown = Math.min(items.size(), MOST_LISTED) - 1;
        String last = items.size() > MOST_LISTED ? (items.size() - shown) + " more" : items.get(shown);
        return String.join(", ", items.subList(0, shown)) + " and " + last;
    }
}
