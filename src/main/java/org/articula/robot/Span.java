package org.articula.robot;

import java.util.ArrayList;
import java.util.List;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Twist;
import org.articula.geometry.Vec3;

/** The combinations of some motions near one place, for asking whether another motion is among them. */
final class Span {
    /** A motion that was worked out from noisy geometry is compared with one worked out from other such geometry. */
    private static final double NOISE_FACTOR = 4;

    private final Vec3 centre;
    private final double size;
    private final double noise;

    /** Orthonormal, in the form that {@link #scaled} gives. */
    private final List<Twist> basis;

    private Span(Vec3 centre, double size, double noise, List<Twist> basis) {
        this.centre = centre;
        this.size = size;
        this.noise = noise;
        this.basis = basis;
    }

    /** Returns the span of nothing, for geometry within some reach of a centre. */
    static Span empty(Vec3 centre, double reach, Tolerance tolerance) {
        double size = Math.max(reach, tolerance.length() / tolerance.angle());
        return new Span(centre, size, NOISE_FACTOR * tolerance.relativeAt(size), List.of());
    }

    Span with(List<Twist> twists) {
        Span span = this;
        for (Twist twist : twists) {
            if (!span.contains(twist)) {
                List<Twist> wider = new ArrayList<>(span.basis);
                wider.add(unit(span.outside(twist)));
                span = new Span(centre, size, noise, wider);
            }
        }
        return span;
    }

    boolean contains(Twist twist) {
        Twist outside = outside(twist);
        return dot(outside, outside) <= noise * noise;
    }

    private Twist outside(Twist twist) {
        Twist rest = scaled(twist);
        for (Twist member : basis) {
            rest = rest.minus(member.times(dot(member, rest)));
        }
        return rest;
    }

    private Twist scaled(Twist twist) {
        return unit(new Twist(twist.angular(), twist.velocityAt(centre).times(1 / size)));
    }

    private static Twist unit(Twist twist) {
        return twist.times(1 / Math.sqrt(dot(twist, twist)));
    }

    private static double dot(Twist a, Twist b) {
        return a.angular().dot(b.angular()) + a.linear().dot(b.linear());
    }
}
