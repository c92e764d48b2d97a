package org.articula.geometry;

/**
 * A mass, its centre, and the inertia tensor about that centre.
 *
 * @param moments the diagonal (xx, yy, zz)
 * @param products the tensor's entries (xy, xz, yz), so xy = −∫ x y dm
 */
public record Inertia(double mass, Vec3 centre, Vec3 moments, Vec3 products) {
    /** No mass at all. */
    public static final Inertia ZERO = new Inertia(0, Vec3.ZERO, Vec3.ZERO, Vec3.ZERO);

    /** Returns the inertia of the same shape with its density multiplied. */
    public Inertia times(double factor) {
        return new Inertia(mass * factor, centre, moments.times(factor), products.times(factor));
    }

    /** Returns the inertia of both bodies held together. */
    public Inertia plus(Inertia other) {
        double total = mass + other.mass;
        if (total == 0) {
            return this;
        }
        Vec3 d = other.centre.minus(centre);
        double reduced = mass * other.mass / total;
        Vec3 squares =
                new Vec3(d.y() * d.y() + d.z() * d.z(), d.x() * d.x() + d.z() * d.z(), d.x() * d.x() + d.y() * d.y());
        Vec3 mixed = new Vec3(d.x() * d.y(), d.x() * d.z(), d.y() * d.z());
        return new Inertia(
                total,
                centre.plus(d.times(other.mass / total)),
                moments.plus(other.moments).plus(squares.times(reduced)),
                products.plus(other.products).minus(mixed.times(reduced)));
    }

    /** Returns the inertia of this body after a displacement. */
    public Inertia moved(Pose pose) {
        Vec3 x = pose.rotation().unrotate(Vec3.X);
        Vec3 y = pose.rotation().unrotate(Vec3.Y);
        Vec3 z = pose.rotation().unrotate(Vec3.Z);
        return new Inertia(
                mass,
                pose.apply(centre),
                new Vec3(entry(x, x), entry(y, y), entry(z, z)),
                new Vec3(entry(x, y), entry(x, z), entry(y, z)));
    }

    private double entry(Vec3 a, Vec3 b) {
        return moments.x() * a.x() * b.x()
                + moments.y() * a.y() * b.y()
                + moments.z() * a.z() * b.z()
                + products.x() * (a.x() * b.y() + a.y() * b.x())
                + products.y() * (a.x() * b.z() + a.z() * b.x())
                + products.z() * (a.y() * b.z() + a.z() * b.y());
    }
}
