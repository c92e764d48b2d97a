package org.articula.explain;

import org.articula.geometry.Inertia;
import org.articula.geometry.Twist;
import org.articula.geometry.Vec3;
import org.articula.geometry.Wrench;
import org.articula.linear.Vectors;

/**
 * A mass in coordinates where kinetic energy is plain length: a twist is {@code (Lᵀω, √m v)} and a wrench {@code (L⁻¹ moment, f / √m)}, taken at the centre of mass, with
 * {@code L Lᵀ} the inertia tensor.
 */
final class Body {
    /** The least radius of gyration about one axis, as a share of all three, which keeps a thin rod from having none. */
    private static final double THINNEST = 1e-4;

    private final Vec3 centre;
    private final double rootMass;
    private final double[][] lower = new double[3][3];

    Body(Inertia inertia) {
        centre = inertia.centre();
        rootMass = Math.sqrt(inertia.mass());
        Vec3 moments = inertia.moments();
        Vec3 products = inertia.products();
        double least = THINNEST * THINNEST * (moments.x() + moments.y() + moments.z());
        lower[0][0] = Math.sqrt(Math.max(least, moments.x()));
        lower[1][0] = products.x() / lower[0][0];
        lower[2][0] = products.y() / lower[0][0];
        lower[1][1] = Math.sqrt(Math.max(least, moments.y() - lower[1][0] * lower[1][0]));
        lower[2][1] = (products.z() - lower[2][0] * lower[1][0]) / lower[1][1];
        lower[2][2] = Math.sqrt(Math.max(least, moments.z() - lower[2][0] * lower[2][0] - lower[2][1] * lower[2][1]));
    }

    /** Returns the mean speed of its mass in a motion given by coordinates. */
    double speed(double[] coordinates) {
        return Vectors.norm(coordinates) / rootMass;
    }

    double[] coordinates(Twist twist) {
        Vec3 w = twist.angular();
        Vec3 v = twist.velocityAt(centre).times(rootMass);
        return new double[] {
            lower[0][0] * w.x() + lower[1][0] * w.y() + lower[2][0] * w.z(),
            lower[1][1] * w.y() + lower[2][1] * w.z(),
            lower[2][2] * w.z(),
            v.x(),
            v.y(),
            v.z()
        };
    }

    double[] coordinates(Wrench wrench) {
        Vec3 m = wrench.momentAbout(centre);
        Vec3 f = wrench.force().times(1 / rootMass);
        double a = m.x() / lower[0][0];
        double b = (m.y() - lower[1][0] * a) / lower[1][1];
        return new double[] {a, b, (m.z() - lower[2][0] * a - lower[2][1] * b) / lower[2][2], f.x(), f.y(), f.z()};
    }

    Twist twist(double[] coordinates) {
        double z = coordinates[2] / lower[2][2];
        double y = (coordinates[1] - lower[2][1] * z) / lower[1][1];
        Vec3 angular = new Vec3((coordinates[0] - lower[1][0] * y - lower[2][0] * z) / lower[0][0], y, z);
        return new Twist(
                angular,
                new Vec3(coordinates[3], coordinates[4], coordinates[5])
                        .times(1 / rootMass)
                        .minus(angular.cross(centre)));
    }
}
