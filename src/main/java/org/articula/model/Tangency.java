package org.articula.model;

import java.util.List;
import org.articula.diagnostics.InputException;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Vec3;

/**
 * Two different surfaces that touch in a point or along a curve: a higher pair. Both are kept, since the place where they touch wanders as the parts move.
 *
 * <p>Declare one with {@link #between}, which works out the points; the constructor takes them on trust.
 *
 * @param points where they touch now: the one point, the ends of a line, or points along an arc
 */
public record Tangency(String first, String second, Flank firstFlank, Flank secondFlank, List<Vec3> points)
        implements Contact {
    /** Copies the points, of which there must be at least one. */
    public Tangency {
        points = checked(points);
    }

    private static List<Vec3> checked(List<Vec3> points) {
        if (points.isEmpty() || !points.stream().allMatch(Vec3::isFinite)) {
            throw new InputException("a tangency needs at least one point, and all must be finite");
        }
        return List.copyOf(points);
    }

    /** Returns the same as the longer form with {@link Tolerance#DEFAULT}, which suits millimetres. */
    public static Tangency between(
            String first, String second, Flank firstFlank, Flank secondFlank, List<Vec3> extent) {
        return between(first, second, firstFlank, secondFlank, extent, Tolerance.DEFAULT);
    }

    /**
     * Returns the tangency of two surfaces: any two of plane, cylinder, cone and sphere; a ball and a torus; or a convex torus and a
     * plane or coaxial surface.
     *
     * @param extent points near where they touch, each of which is moved to the nearest place where they do: one for a point or a
     *     whole circle, both ends of a line, or points in order along an arc and less than half a turn apart
     * @throws InputException if the surfaces do not touch there, or are the same surface, which is a {@link Patch}
     */
    public static Tangency between(
            String first, String second, Flank firstFlank, Flank secondFlank, List<Vec3> extent, Tolerance tolerance) {
        try {
            List<Vec3> points = new Extent(firstFlank, secondFlank, checked(extent), tolerance).points();
            return new Tangency(first, second, firstFlank, secondFlank, points);
        } catch (InputException fault) {
            throw fault.in("between " + first + " and " + second);
        }
    }
}
