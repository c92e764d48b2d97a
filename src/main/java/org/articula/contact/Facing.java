package org.articula.contact;

import java.util.ArrayList;
import java.util.List;
import org.articula.geometry.Box;
import org.articula.geometry.Surface;
import org.articula.geometry.Vec3;
import org.articula.model.Flank;
import org.articula.model.Patch;
import org.articula.model.Region;

/**
 * An area over which a face of one part looks at a like face of another, in world coordinates.
 *
 * @param first the index of the part that the patch names first: the hole, where the surface is curved
 * @param gap the space between the surfaces once their axes are brought together; negative where they overlap
 * @param offset the distance between their axes or centres; 0 for planes
 * @param patch the area, on the surface of one of the two
 */
public record Facing(
        int first,
        int second,
        Flank firstFlank,
        Flank secondFlank,
        double gap,
        double offset,
        double area,
        Patch patch) {
    /** Steps of at most 15° keep the box within 1% of a rectangle's curved sides. */
    private static final int STEPS = 24;

    /** Returns a box around the patch's outline. */
    public Box bounds() {
        List<Vec3> points = new ArrayList<>();
        Surface surface = patch.surface();
        if (patch.region() instanceof Region.Polygon polygon) {
            polygon.outline().forEach(at -> points.add(surface.point(at.u(), at.v())));
        } else if (patch.region() instanceof Region.Rectangle range) {
            for (int i = 0; i <= STEPS; i++) {
                double u = range.uFrom() + (range.uTo() - range.uFrom()) * i / STEPS;
                points.add(surface.point(u, range.vFrom()));
                points.add(surface.point(u, (range.vFrom() + range.vTo()) / 2));
                points.add(surface.point(u, range.vTo()));
            }
        }
        return Box.around(points);
    }
}
