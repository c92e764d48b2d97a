package org.articula.contact;

/**
 * How far two faces may be from true contact, beyond the tolerance, and still count as facing each other.
 *
 * @param gap the widest space between them
 * @param overlap the deepest that one may lie in the other's material
 * @param angle the most by which their normals or axes may differ, in radians
 */
public record Allowance(double gap, double overlap, double angle) {
    /** Only what really touches. */
    public static final Allowance NONE = new Allowance(0, 0, 0);

    /** Returns the greater of gap and overlap, which also limits the distance between axes. */
    public double reach() {
        return Math.max(gap, overlap);
    }
}
