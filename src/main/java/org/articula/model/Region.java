package org.articula.model;

import java.util.List;
import org.articula.diagnostics.InputException;
import org.articula.geometry.Uv;

/** The extent of a patch in the parameters of its {@link org.articula.geometry.Surface}. Angles may run past the seam. */
public sealed interface Region {
    /** Everything between two values of each parameter. */
    record Rectangle(double uFrom, double uTo, double vFrom, double vTo) implements Region {
        /** Rejects a range that runs backwards. */
        public Rectangle {
            if (!(uFrom <= uTo && vFrom <= vTo && Double.isFinite(uTo - uFrom) && Double.isFinite(vTo - vFrom))) {
                throw new InputException("a range must be finite and run from its lower to its upper end");
            }
        }
    }

    /** A disc about the origin of a plane. */
    record Disc(double radius) implements Region {
        /** Rejects a radius that is not positive. */
        public Disc {
            if (!(radius > 0 && Double.isFinite(radius))) {
                throw new InputException("a radius must be positive and finite, not " + radius);
            }
        }
    }

    /** Any outline less its holes. Edges are straight in the parameters, and each ring closes by itself. */
    record Polygon(List<Uv> outline, List<List<Uv>> holes) implements Region {
        /** Copies the rings and rejects one of fewer than three corners. */
        public Polygon {
            outline = ring(outline);
            holes = holes.stream().map(Polygon::ring).toList();
        }

        private static List<Uv> ring(List<Uv> corners) {
            if (corners.size() < 3) {
                throw new InputException("a polygon needs at least 3 corners");
            }
            for (Uv corner : corners) {
                if (!Double.isFinite(corner.u() + corner.v())) {
                    throw new InputException("a polygon's corners must be finite");
                }
            }
            return List.copyOf(corners);
        }
    }
}
