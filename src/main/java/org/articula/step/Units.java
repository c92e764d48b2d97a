package org.articula.step;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.articula.geometry.Pose;
import org.articula.geometry.Vec3;

/**
 * The units of one representation context, and the reading of values in them.
 *
 * @param length millimetres per unit
 * @param angle radians per unit
 */
record Units(double length, double angle) {
    /** What a context that declares nothing is taken to use. */
    static final Units ASSUMED = new Units(1, 1);

    private static final double MILLIMETRES_PER_METRE = 1000;
    private static final double DEGREE = Math.PI / 180;

    /** A factor this near to a degree's is that, written with few digits. */
    private static final double ROUNDING = 1e-3;

    /** The sine of an angle too small to fix a direction. */
    private static final double PARALLEL = 1e-8;

    private static final Map<String, Double> PREFIXES = Map.of(
            "", 1.0, "MEGA", 1e6, "KILO", 1e3, "HECTO", 1e2, "DECA", 1e1, "DECI", 1e-1, "CENTI", 1e-2, "MILLI", 1e-3,
            "MICRO", 1e-6, "NANO", 1e-9);

    /** Returns a context's units, or empty if it has none of length. */
    static Optional<Units> of(Entity context) {
        double length = 0;
        double angle = 1;
        if (context.is("GLOBAL_UNIT_ASSIGNED_CONTEXT")) {
            for (Entity unit : context.part("GLOBAL_UNIT_ASSIGNED_CONTEXT", 2).entities(0)) {
                if (unit.is("LENGTH_UNIT") || unit.part("SI_UNIT", 1).word(1).equals("METRE")) {
                    length = factor(unit, 0);
                } else if (unit.is("PLANE_ANGLE_UNIT")) {
                    angle = factor(unit, 0);
                }
            }
        }
        return length > 0
                ? Optional.of(new Units(length, Math.abs(angle / DEGREE - 1) < ROUNDING ? DEGREE : angle))
                : Optional.empty();
    }

    private static double factor(Entity unit, int depth) {
        unit.checkDepth(depth);
        if (unit.is("CONVERSION_BASED_UNIT")) {
            Entity measure = unit.part("CONVERSION_BASED_UNIT", 1).entity(1).part("MEASURE_WITH_UNIT", 0);
            double factor = measure.number(0) * factor(measure.entity(1), depth + 1);
            if (!(factor > 1 / Limits.LENGTH && factor < Limits.LENGTH)) {
                throw unit.place().damaged("the size of this unit is out of range");
            }
            return factor;
        }
        Entity si = unit.part("SI_UNIT", 1);
        Double prefix = PREFIXES.get(si.word(0));
        if (prefix == null || !unit.is("SI_UNIT")) {
            throw unit.place().damaged("this unit is not known");
        }
        return si.word(1).equals("METRE") ? prefix * MILLIMETRES_PER_METRE : prefix;
    }

    double length(Entity owner, int index) {
        double value = owner.number(index) * length;
        if (!(Math.abs(value) < Limits.LENGTH)) {
            throw owner.place().damaged("a length is beyond the limit of a million kilometres");
        }
        return value;
    }

    Vec3 point(Entity point) {
        if (!point.is("CARTESIAN_POINT")) {
            throw point.unusable("is not supported as a point");
        }
        return coordinates(point.part("CARTESIAN_POINT", 1).list(0));
    }

    /** Reads the points that a list refers to. */
    List<Vec3> points(Entity list) {
        List<Vec3> points = new ArrayList<>(list.size());
        for (int i = 0; i < list.size(); i++) {
            points.add(point(list.entity(i)));
        }
        return points;
    }

    Vec3 coordinates(Entity list) {
        return new Vec3(length(list, 0), length(list, 1), list.size() > 2 ? length(list, 2) : 0);
    }

    /** Reads the direction that an attribute refers to, or returns the default if it is left out. */
    static Vec3 direction(Entity owner, int index, Vec3 otherwise) {
        if (!owner.isSet(index)) {
            return otherwise;
        }
        Entity direction = owner.entity(index);
        Entity ratios = direction.list(1);
        Vec3 vector = new Vec3(ratios.number(0), ratios.number(1), ratios.size() > 2 ? ratios.number(2) : 0);
        if (!(vector.length() > 0 && Double.isFinite(vector.length()))) {
            throw direction.unusable("points nowhere");
        }
        return vector.unit();
    }

    Vec3 vector(Entity vector) {
        return direction(vector, 1, Vec3.X).times(length(vector, 2));
    }

    /** Reads a placement with one axis or two. */
    Pose frame(Entity placement) {
        Vec3 origin = point(placement.entity(1));
        if (placement.is("AXIS2_PLACEMENT_2D")) {
            return frame(origin, Vec3.Z, direction(placement, 2, Vec3.X));
        }
        return frame(origin, direction(placement, 2, Vec3.Z), direction(placement, 3, Vec3.X));
    }

    /** Where x is parallel to z, as the default is for z = ±x, the standard falls back on y. */
    static Pose frame(Vec3 origin, Vec3 z, Vec3 x) {
        return x.cross(z).length() > PARALLEL ? Pose.frame(origin, z, x) : Pose.frame(origin, z);
    }
}
