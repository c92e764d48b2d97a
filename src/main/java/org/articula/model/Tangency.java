package org.articula.model;

import java.util.List;
import org.articula.diagnostics.InputException;
import org.articula.geometry.Vec3;

/**
 * Two different surfaces that touch in a point or along a curve: a higher pair. Both are kept, since the place where they touch wanders as the parts move.
 *
 * @param points where they touch now: the one point, the ends of a line, or points along an arc
 */
public record Tangency(String first, String second, Flank firstFlank, Flank secondFlank, List<Vec3> points)
        implements Contact {
    /** Copies the points, of which there must be at least one. */
    public Tangency {
        points = List.copyOf(points);
        if (points.isEmpty() || !points.stream().allMatch(Vec3::isFinite)) {
            throw new InputException("a tangency needs at least one point, and all must be finite");
        }
    }
}
