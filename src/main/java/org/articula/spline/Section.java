package org.articula.spline;

import java.util.OptionalDouble;
import org.articula.geometry.Vec3;

/** The stretch of a curve between two parameters, which may fall; its own parameter runs from 0 to 1. */
public final class Section implements Curve {
    /** Ends closer than this share of the period are one point, so that the section goes all the way round. */
    private static final double SAME_PLACE = 1e-8;

    /** An end this near to the curve's own, as a share of the distance between those, needs no search. */
    private static final double AT_THE_END = 1e-6;

    private final Curve curve;
    private final double start;
    private final double sweep;
    private final Span span;

    /** Takes the parameter at the start, and how far it runs from there. */
    public Section(Curve curve, double start, double sweep) {
        this.curve = curve;
        this.start = start;
        this.sweep = sweep;
        double[] along = curve.span().stationsBetween(Math.min(start, start + sweep), Math.max(start, start + sweep));
        double[] stations = new double[along.length];
        for (int i = 1; i < along.length - 1; i++) {
            stations[i] = (along[sweep > 0 ? i : along.length - 1 - i] - start) / sweep;
        }
        stations[along.length - 1] = 1;
        this.span = new Span(
                stations,
                curve.span().isClosed() && Math.abs(sweep) == curve.span().length());
    }

    /** Returns the stretch between two points of a curve, with or against its direction; all of it if they coincide. */
    public static Section between(Curve curve, Vec3 from, Vec3 to, boolean forward) {
        Span span = curve.span();
        double sign = forward ? 1 : -1;
        if (span.isClosed()) {
            double start = curve.locate(from);
            double turns = sign * (curve.locate(to) - start) / span.length();
            turns -= Math.floor(turns);
            return new Section(curve, start, sign * span.length() * (turns < SAME_PLACE ? 1 : turns));
        }
        double first = forward ? span.from() : span.to();
        double last = forward ? span.to() : span.from();
        Vec3 head = curve.point(first);
        Vec3 tail = curve.point(last);
        double near = AT_THE_END * head.distanceTo(tail);
        boolean ring = from.distanceTo(to) == 0;
        double start = ring || head.distanceTo(from) < near ? first : curve.locate(from);
        double end = ring || tail.distanceTo(to) < near ? last : curve.locate(to);
        return new Section(curve, start, end - start);
    }

    /** Returns the angle swept if this is an arc of a circle. */
    public OptionalDouble circularAngle() {
        return curve instanceof Ellipse ellipse && ellipse.a() == ellipse.b()
                ? OptionalDouble.of(Math.abs(sweep))
                : OptionalDouble.empty();
    }

    @Override
    public Span span() {
        return span;
    }

    @Override
    public Vec3 point(double t) {
        return curve.point(start + sweep * span.confine(t));
    }

    @Override
    public Vec3 tangent(double t) {
        return curve.tangent(start + sweep * span.confine(t)).times(sweep);
    }
}
