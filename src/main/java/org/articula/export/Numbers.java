package org.articula.export;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.articula.geometry.Inertia;
import org.articula.geometry.Pose;
import org.articula.geometry.Quaternion;
import org.articula.geometry.Vec3;
import org.articula.robot.Piece;
import org.articula.text.Words;

/** Numbers as the XML formats take them, without the last digits, which are noise that would differ between equal models. */
final class Numbers {
    /** A picometre, or a picoradian. */
    private static final int DECIMALS = 12;

    /** Masses span too many orders for a fixed number of decimals. */
    private static final MathContext SIGNIFICANT = new MathContext(10);

    private static final double NOISE = 1e-10;

    private Numbers() {}

    /** Returns lengths, angles or components of a direction. */
    static String of(double... values) {
        return Arrays.stream(values)
                .mapToObj(value -> new BigDecimal(value)
                        .setScale(DECIMALS, RoundingMode.HALF_EVEN)
                        .stripTrailingZeros()
                        .toPlainString())
                .collect(Collectors.joining(" "));
    }

    static String of(Vec3 vector) {
        return of(vector.x(), vector.y(), vector.z());
    }

    /** Returns a number of any size. */
    static String significant(double value) {
        BigDecimal rounded = new BigDecimal(value, SIGNIFICANT).stripTrailingZeros();
        return (rounded.scale() < 0 ? rounded.toPlainString() : rounded.toString()).replace('E', 'e');
    }

    /** Returns the entries by their names in URDF and SDFormat, in the order of MJCF. */
    static Map<String, String> tensor(Inertia inertia) {
        Vec3 moments = inertia.moments();
        Vec3 products = inertia.products();
        double[] values = {moments.x(), moments.y(), moments.z(), products.x(), products.y(), products.z()};
        List<String> names = List.of("ixx", "iyy", "izz", "ixy", "ixz", "iyz");
        Map<String, String> entries = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            entries.put(
                    names.get(i),
                    significant(i >= 3 && Math.abs(values[i]) < NOISE * moments.length() ? 0 : values[i]));
        }
        return entries;
    }

    /** Returns the turns about the fixed x, y and z axes that, in this order, make a frame's rotation. */
    static String rollPitchYaw(Pose frame) {
        Vec3 x = frame.xAxis();
        double yaw = angle(x.y(), x.x());
        // With x upright any yaw will do, and the roll makes up for it.
        Vec3 level = new Vec3(-Math.sin(yaw), Math.cos(yaw), 0);
        return of(
                angle(-level.dot(frame.zAxis()), level.dot(frame.yAxis())),
                angle(-x.z(), Math.hypot(x.x(), x.y())),
                yaw);
    }

    private static double angle(double sine, double cosine) {
        return Math.atan2(Math.abs(sine) < NOISE ? 0 : sine, Math.abs(cosine) < NOISE ? 0 : cosine);
    }

    /** Returns w, x, y and z, signed so that the first which is not zero is positive. */
    static String of(Quaternion rotation) {
        double[] values = {rotation.w(), rotation.x(), rotation.y(), rotation.z()};
        double sign = Math.signum(Arrays.stream(values)
                .filter(value -> Math.abs(value) > NOISE)
                .findFirst()
                .orElseThrow());
        return of(Arrays.stream(values).map(value -> sign * value).toArray());
    }

    static String rgba(Piece piece) {
        Vec3 colour = piece.colour();
        return Words.number(colour.x()) + " " + Words.number(colour.y()) + " " + Words.number(colour.z()) + " 1";
    }
}
