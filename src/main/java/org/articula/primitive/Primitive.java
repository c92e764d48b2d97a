package org.articula.primitive;

import org.articula.geometry.Axis;
import org.articula.geometry.Pose;
import org.articula.geometry.Vec3;

/**
 * One equation {@code Φ = 0} between two bodies.
 *
 * @param a {@code P} and {@code u}, in the first body's frame
 * @param b {@code Q} and {@code v}, in the second body's frame
 * @param target the cosine, offset, angle or distance to reach
 */
public record Primitive(Kind kind, Axis a, Axis b, double target) {
    /** The form of the equation. */
    public enum Kind {
        /** {@code u · v − target}. */
        DOT_1,
        /** {@code u · (Q − P) − target}. */
        DOT_2,
        /** {@code v · (P − Q) − target}. */
        DOT_2_REVERSED,
        /** {@code u · v − cos target}. */
        ANGLE,
        /** {@code (Q − P)² − target²}. */
        DISTANCE
    }

    /** {@code Φ} and its derivatives by {@code u}, {@code v} and {@code d = Q − P}. */
    private record Partials(double value, Vec3 byU, Vec3 byV, Vec3 byD) {}

    /** Returns whether {@link #read} gives a length, rather than an angle or a cosine. */
    public boolean isLength() {
        return kind != Kind.DOT_1 && kind != Kind.ANGLE;
    }

    /** Returns {@code Φ}. */
    public double value(EulerPose first, EulerPose second) {
        return partials(first, second).value();
    }

    /** Returns the derivatives of {@code Φ} by the origin and the Euler parameters of the first body, then of the second. */
    public double[] jacobian(EulerPose first, EulerPose second) {
        Partials partials = partials(first, second);
        double[] row = new double[14];
        fill(row, 0, first, a, partials.byD().negated(), partials.byU());
        fill(row, 7, second, b, partials.byD(), partials.byV());
        return row;
    }

    /**
     * Returns how far rigid poses are from satisfying the equation, with its derivatives along the unit sphere. An angle
     * or a distance is given as the error in that angle or distance, so that its slope is 1 however large the error is.
     */
    public Reading read(Pose first, Pose second) {
        Vec3 u = first.rotate(a.direction());
        Vec3 v = second.rotate(b.direction());
        Vec3 q = second.apply(b.origin());
        Vec3 d = q.minus(first.apply(a.origin()));
        Partials partials = partials(u, v, d);
        Vec3 couple = v.cross(partials.byV());
        return switch (kind) {
            case ANGLE -> new Reading(u.angleTo(v) - target, q, Vec3.ZERO, unitOr(couple.negated(), u.perpendicular()));
            case DISTANCE -> new Reading(d.length() - target, q, unitOr(partials.byD(), u), Vec3.ZERO);
            default -> new Reading(partials.value(), q, partials.byD(), couple);
        };
    }

    /** Where an angle or a distance is zero, it grows alike in every direction, so any one will do. */
    private static Vec3 unitOr(Vec3 vector, Vec3 fallback) {
        return vector.length() > 0 ? vector.unit() : fallback;
    }

    private Partials partials(EulerPose first, EulerPose second) {
        return partials(
                first.rotate(a.direction()),
                second.rotate(b.direction()),
                second.apply(b.origin()).minus(first.apply(a.origin())));
    }

    private Partials partials(Vec3 u, Vec3 v, Vec3 d) {
        return switch (kind) {
            case DOT_1 -> new Partials(u.dot(v) - target, v, u, Vec3.ZERO);
            case DOT_2 -> new Partials(u.dot(d) - target, d, Vec3.ZERO, u);
            case DOT_2_REVERSED -> new Partials(-v.dot(d) - target, Vec3.ZERO, d.negated(), v.negated());
            case ANGLE -> new Partials(u.dot(v) - Math.cos(target), v, u, Vec3.ZERO);
            case DISTANCE -> new Partials(d.dot(d) - target * target, Vec3.ZERO, Vec3.ZERO, d.times(2));
        };
    }

    private static void fill(double[] row, int at, EulerPose body, Axis feature, Vec3 byPoint, Vec3 byDirection) {
        row[at] = byPoint.x();
        row[at + 1] = byPoint.y();
        row[at + 2] = byPoint.z();
        double[] throughPoint = body.byParameters(byPoint, feature.origin());
        double[] throughDirection = body.byParameters(byDirection, feature.direction());
        for (int i = 0; i < 4; i++) {
            row[at + 3 + i] = throughPoint[i] + throughDirection[i];
        }
    }
}
