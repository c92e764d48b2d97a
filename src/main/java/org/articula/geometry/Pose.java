package org.articula.geometry;

/** A frame in the world, or equally the rigid displacement {@code p ↦ rotation · p + position}. */
public record Pose(Vec3 position, Quaternion rotation) {
    /** The world's own frame. */
    public static final Pose IDENTITY = new Pose(Vec3.ZERO, Quaternion.IDENTITY);

    /** Rejects a position that is not finite. */
    public Pose {
        Checks.finite(position, "a position");
    }

    /** Returns a frame with the given z axis, and {@link Vec3#perpendicular} of it as x. */
    public static Pose frame(Vec3 origin, Vec3 zAxis) {
        return frame(origin, zAxis, zAxis.perpendicular());
    }

    /** Returns the frame with the given z axis, x as near to {@code xAxis} as it can be, and y = z × x. */
    public static Pose frame(Vec3 origin, Vec3 zAxis, Vec3 xAxis) {
        Vec3 z = zAxis.unit();
        Vec3 across = xAxis.unit().across(z);
        if (across.length() < 1e-9) {
            throw new IllegalArgumentException("the x axis must not be parallel to the z axis");
        }
        Vec3 x = across.unit();
        return new Pose(origin, Quaternion.ofAxes(x, z.cross(x), z));
    }

    /** Returns the displacement that shifts without turning. */
    public static Pose translation(Vec3 shift) {
        return new Pose(shift, Quaternion.IDENTITY);
    }

    /** Returns the right-handed turn about a line. */
    public static Pose turn(Axis axis, double angle) {
        Quaternion rotation = Quaternion.about(axis.direction(), angle);
        return new Pose(axis.origin().minus(rotation.rotate(axis.origin())), rotation);
    }

    /** Returns the world coordinates of a point given in this frame. */
    public Vec3 apply(Vec3 point) {
        return rotation.rotate(point).plus(position);
    }

    /** Returns the coordinates in this frame of a point given in the world. */
    public Vec3 toLocal(Vec3 point) {
        return rotation.unrotate(point.minus(position));
    }

    /** Returns the world components of a vector given in this frame. */
    public Vec3 rotate(Vec3 vector) {
        return rotation.rotate(vector);
    }

    /** Returns the displacement that applies {@code other} first and then this. */
    public Pose times(Pose other) {
        return new Pose(apply(other.position), rotation.times(other.rotation));
    }

    /** Returns the displacement that undoes this one. */
    public Pose inverse() {
        return new Pose(rotation.unrotate(position).negated(), rotation.inverse());
    }

    /** Returns this frame's x direction in the world. */
    public Vec3 xAxis() {
        return rotate(Vec3.X);
    }

    /** Returns this frame's y direction in the world. */
    public Vec3 yAxis() {
        return rotate(Vec3.Y);
    }

    /** Returns this frame's z direction in the world. */
    public Vec3 zAxis() {
        return rotate(Vec3.Z);
    }
}
