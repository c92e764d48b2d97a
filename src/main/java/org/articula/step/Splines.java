package org.articula.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.articula.geometry.Vec3;
import org.articula.spline.Curve;
import org.articula.spline.Knots;
import org.articula.spline.Sheet;
import org.articula.spline.SplineCurve;
import org.articula.spline.SplineSheet;

/** Reads B-spline curves and surfaces, in all their forms. */
final class Splines {
    private Splines() {}

    static boolean isCurve(Entity entity) {
        return isSpline(entity, "CURVE");
    }

    static boolean isSurface(Entity entity) {
        return isSpline(entity, "SURFACE");
    }

    private static boolean isSpline(Entity entity, String kind) {
        String type = entity.type();
        return type.isEmpty()
                ? entity.is("B_SPLINE_".concat(kind))
                : type.contains(kind)
                        && (type.contains("B_SPLINE_") || type.contains("UNIFORM_") || type.startsWith("BEZIER_"));
    }

    static Curve curve(Entity entity, Units units) {
        Entity spline = entity.part("B_SPLINE_CURVE", 1);
        int degree = degree(spline, 0);
        List<Vec3> points = units.points(spline.list(1));
        Knots knots = entity.is("B_SPLINE_CURVE_WITH_KNOTS")
                ? written(entity.part("B_SPLINE_CURVE_WITH_KNOTS", 6), 0, 1, degree, points.size())
                : implied(entity, degree, points.size());
        double[] weights = entity.is("RATIONAL_B_SPLINE_CURVE")
                ? entity.part("RATIONAL_B_SPLINE_CURVE", 6).numbers(0)
                : ones(points.size());
        return new SplineCurve(knots, points, weights);
    }

    static Sheet surface(Entity entity, Units units) {
        Entity spline = entity.part("B_SPLINE_SURFACE", 1);
        int uDegree = degree(spline, 0);
        int vDegree = degree(spline, 1);
        Entity rows = spline.list(2);
        int columns = rows.list(0).size();
        List<Vec3> points = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            points.addAll(units.points(rows.list(row)));
        }
        double[] weights = ones(points.size());
        if (entity.is("RATIONAL_B_SPLINE_SURFACE")) {
            Entity table = entity.part("RATIONAL_B_SPLINE_SURFACE", 8).list(0);
            weights = IntStream.range(0, table.size())
                    .mapToObj(table::numbers)
                    .flatMapToDouble(Arrays::stream)
                    .toArray();
        }
        if (!entity.is("B_SPLINE_SURFACE_WITH_KNOTS")) {
            return new SplineSheet(
                    implied(entity, uDegree, rows.size()), implied(entity, vDegree, columns), points, weights);
        }
        Entity knots = entity.part("B_SPLINE_SURFACE_WITH_KNOTS", 8);
        return new SplineSheet(
                written(knots, 0, 2, uDegree, rows.size()), written(knots, 1, 3, vDegree, columns), points, weights);
    }

    private static int degree(Entity spline, int index) {
        double degree = spline.number(index);
        if (degree < 1 || degree > Limits.SPLINE_DEGREE) {
            throw spline.place()
                    .damaged("a spline's degree must be from 1 to the limit of " + Limits.SPLINE_DEGREE + ", not "
                            + (long) degree);
        }
        return (int) degree;
    }

    private static Knots written(Entity owner, int repeatsAt, int valuesAt, int degree, int controlPoints) {
        double[] repeats = owner.numbers(repeatsAt);
        double[] values = owner.numbers(valuesAt);
        double[] knots = new double[controlPoints + degree + 1];
        int count = 0;
        boolean sound = repeats.length == values.length;
        for (int i = 0; i < values.length && sound; i++) {
            sound = repeats[i] >= 0 && repeats[i] <= knots.length - count;
            for (int repeat = 1; sound && repeat <= repeats[i]; repeat++) {
                knots[count++] = values[i];
            }
        }
        if (!sound || count != knots.length) {
            throw owner.unusable("has knots that do not match its control points");
        }
        return new Knots(degree, knots);
    }

    private static Knots implied(Entity entity, int degree, int controlPoints) {
        if (entity.is("UNIFORM_CURVE") || entity.is("UNIFORM_SURFACE")) {
            return Knots.uniform(degree, controlPoints);
        }
        return entity.is("BEZIER_CURVE") || entity.is("BEZIER_SURFACE")
                ? Knots.bezier(degree, controlPoints)
                : Knots.clamped(degree, controlPoints);
    }

    private static double[] ones(int count) {
        double[] ones = new double[count];
        Arrays.fill(ones, 1);
        return ones;
    }
}
