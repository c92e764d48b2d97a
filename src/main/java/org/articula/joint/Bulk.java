package org.articula.joint;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.articula.model.Part;
import org.articula.model.Shape;

/** Ranks parts by how well they stand for a group of them. */
public final class Bulk {
    private Bulk() {}

    /** Returns the member of greatest volume, else the first part. */
    public static Part bulkiest(List<Part> parts) {
        return Collections.max(
                parts,
                Comparator.comparing((Part part) -> part.role() == Part.Role.MEMBER)
                        .thenComparingDouble(
                                part -> part.shape().map(Shape::volume).orElse(0.0)));
    }
}
