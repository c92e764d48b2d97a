package org.articula.geometry;

import java.util.Collection;

/** A box aligned with the axes. */
public record Box(Vec3 min, Vec3 max) {
    /** Returns the smallest box that holds the points, of which there must be at least one. */
    public static Box around(Collection<Vec3> points) {
        if (points.isEmpty()) {
            throw new IllegalArgumentException("a box needs at least one point");
        }
        Vec3 low = points.iterator().next();
        Vec3 high = low;
        for (Vec3 point : points) {
            low = lower(low, point);
            high = upper(high, point);
        }
        return new Box(low, high);
    }

    /** Returns the smallest box that holds both. */
    public Box union(Box other) {
        return new Box(lower(min, other.min), upper(max, other.max));
    }

    /** Returns this box with every side moved outward. */
    public Box grown(double margin) {
        Vec3 step = new Vec3(margin, margin, margin);
        return new Box(min.minus(step), max.plus(step));
    }

    /** Returns whether the boxes share a point. */
    public boolean intersects(Box other) {
        return min.x() <= other.max.x()
                && other.min.x() <= max.x()
                && min.y() <= other.max.y()
                && other.min.y() <= max.y()
                && min.z() <= other.max.z()
                && other.min.z() <= max.z();
    }

    /** Returns the point midway between the corners. */
    public Vec3 centre() {
        return min.plus(max).times(0.5);
    }

    /** Returns the distance between opposite corners. */
    public double diagonal() {
        return min.distanceTo(max);
    }

    /** Returns the smallest aligned box that holds this one after a displacement. */
    public Box moved(Pose pose) {
        Vec3 half = max.minus(min).times(0.5);
        Vec3 reach = absolute(pose.xAxis().times(half.x()))
                .plus(absolute(pose.yAxis().times(half.y())))
                .plus(absolute(pose.zAxis().times(half.z())));
        Vec3 centre = pose.apply(centre());
        return new Box(centre.minus(reach), centre.plus(reach));
    }

    private static Vec3 absolute(Vec3 vector) {
        return upper(vector, vector.negated());
    }

    private static Vec3 lower(Vec3 a, Vec3 b) {
        return new Vec3(Math.min(a.x(), b.x()), Math.min(a.y(), b.y()), Math.min(a.z(), b.z()));
    }

    private static Vec3 upper(Vec3 a, Vec3 b) {
        return new Vec3(Math.max(a.x(), b.x()), Math.max(a.y(), b.y()), Math.max(a.z(), b.z()));
    }
}
