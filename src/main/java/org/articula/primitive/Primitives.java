package org.articula.primitive;

import java.util.ArrayList;
import java.util.List;
import org.articula.geometry.Axis;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Vec3;
import org.articula.model.Mate;
import org.articula.primitive.Primitive.Kind;

/** The equations that make up each type of mate. */
public final class Primitives {
    private Primitives() {}

    /** Returns the equations of a mate, between the frames of its two parts. */
    public static List<Primitive> of(Mate mate, Tolerance tolerance) {
        return of(mate.type(), mate.a(), mate.b(), mate.value(), tolerance);
    }

    /** Returns the equations that relate two features as a mate of the given type and value does. */
    public static List<Primitive> of(Mate.Type type, Axis a, Axis b, double value, Tolerance tolerance) {
        return switch (type) {
            case COAXIAL -> both(parallel(a, b), pointOnLine(a, b));
            case COPLANAR -> both(parallel(a, b), List.of(new Primitive(Kind.DOT_2, a, b, value)));
            case COINCIDENT -> coincident(a, b);
            case PARALLEL -> parallel(a, b);
            case PERPENDICULAR -> List.of(new Primitive(Kind.DOT_1, a, b, 0));
            case ANGLE -> angle(a, b, Math.abs(Math.IEEEremainder(value, 2 * Math.PI)), tolerance);
            case DISTANCE ->
                value <= tolerance.length() ? coincident(a, b) : List.of(new Primitive(Kind.DISTANCE, a, b, value));
            case POINT_ON_LINE -> pointOnLine(a, b);
            case POINT_ON_PLANE -> List.of(new Primitive(Kind.DOT_2_REVERSED, a, b, value));
            case LINE_ON_PLANE ->
                List.of(new Primitive(Kind.DOT_1, a, b, 0), new Primitive(Kind.DOT_2_REVERSED, a, b, value));
        };
    }

    /** Returns whether the equation only tells parallel from opposed directions, and so has no slope where it holds. */
    static boolean picksSense(Primitive primitive) {
        return primitive.kind() == Kind.DOT_1 && Math.abs(primitive.target()) == 1;
    }

    /** At 0 and 180 degrees the cone of allowed directions closes to a line, which takes two equations and a sense. */
    private static List<Primitive> angle(Axis a, Axis b, double angle, Tolerance tolerance) {
        if (Math.sin(angle) > tolerance.angle()) {
            return List.of(new Primitive(Kind.ANGLE, a, b, angle));
        }
        return both(parallel(a, b), List.of(new Primitive(Kind.DOT_1, a, b, angle < Math.PI / 2 ? 1 : -1)));
    }

    private static List<Primitive> parallel(Axis a, Axis b) {
        return across(Kind.DOT_1, a, b);
    }

    private static List<Primitive> pointOnLine(Axis a, Axis b) {
        return across(Kind.DOT_2_REVERSED, a, b);
    }

    private static List<Primitive> coincident(Axis a, Axis b) {
        return both(pointOnLine(a, b), List.of(new Primitive(Kind.DOT_2_REVERSED, a, b, 0)));
    }

    /** Returns one equation for each of two directions at right angles to {@code b}. */
    private static List<Primitive> across(Kind kind, Axis a, Axis b) {
        Vec3 x = b.direction().perpendicular();
        return List.of(
                new Primitive(kind, a, new Axis(b.origin(), x), 0),
                new Primitive(kind, a, new Axis(b.origin(), b.direction().cross(x)), 0));
    }

    private static List<Primitive> both(List<Primitive> some, List<Primitive> more) {
        List<Primitive> all = new ArrayList<>(some);
        all.addAll(more);
        return List.copyOf(all);
    }
}
