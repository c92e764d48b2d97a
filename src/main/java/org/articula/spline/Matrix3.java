package org.articula.spline;

import org.articula.geometry.Vec3;

/** A 3 × 3 matrix by rows: all the algebra that fitting a surface needs, without a library's start-up time. */
record Matrix3(Vec3 x, Vec3 y, Vec3 z) {
    static final Matrix3 ZERO = new Matrix3(Vec3.ZERO, Vec3.ZERO, Vec3.ZERO);

    /** Each squaring doubles the digits by which the dominant direction stands out. */
    private static final int SQUARINGS = 8;

    /** Returns this plus the outer product {@code a bᵀ}. */
    Matrix3 plus(Vec3 a, Vec3 b) {
        return new Matrix3(x.plus(b.times(a.x())), y.plus(b.times(a.y())), z.plus(b.times(a.z())));
    }

    Vec3 times(Vec3 vector) {
        return new Vec3(x.dot(vector), y.dot(vector), z.dot(vector));
    }

    /** Solves a symmetric system; the result is not finite if that is singular. */
    Vec3 solve(Vec3 right) {
        return adjugate().times(right).times(1 / x.dot(y.cross(z)));
    }

    /** Returns the unit eigenvector of a symmetric, semi-definite matrix's least eigenvalue, if that is alone. */
    Vec3 weakestDirection() {
        Matrix3 power = adjugate();
        for (int i = 0; i < SQUARINGS; i++) {
            double scale = 1 / (power.x.x() + power.y.y() + power.z.z());
            Matrix3 unit = new Matrix3(power.x.times(scale), power.y.times(scale), power.z.times(scale));
            power = new Matrix3(unit.times(unit.x), unit.times(unit.y), unit.times(unit.z));
        }
        Vec3 longest = power.x.length() > power.y.length() ? power.x : power.y;
        longest = longest.length() > power.z.length() ? longest : power.z;
        return longest.times(1 / longest.length());
    }

    private Matrix3 adjugate() {
        return new Matrix3(y.cross(z), z.cross(x), x.cross(y));
    }
}
