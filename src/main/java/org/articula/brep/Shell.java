package org.articula.brep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.articula.geometry.Surface;
import org.articula.geometry.Vec3;

/** Collects the faces of one skin of a solid, and settles which side of each is outside. */
public final class Shell {
    private final List<FaceDraft> faces = new ArrayList<>();
    private final List<List<List<EdgeUse>>> boundaries = new ArrayList<>();

    /**
     * Meshes a face and adds it, unless it has no area.
     *
     * @param loops with the face on their left as seen from outside; none for a whole surface
     * @throws IllegalArgumentException if it cannot be meshed
     */
    public void addFace(Support support, List<List<EdgeUse>> loops) {
        Optional<FaceDraft> face = FaceDraft.of(support, loops);
        if (face.isPresent()) {
            faces.add(face.get());
            boundaries.add(loops);
        }
    }

    /** Adds a face given as triangles: three indices into the points for each, counter-clockwise from outside. */
    public void addFacets(List<Vec3> points, int[] corners, Optional<Surface> surface) {
        if (corners.length > 0) {
            faces.add(Facets.face(points, corners, surface));
            boundaries.add(List.of());
        }
    }

    /** Where a face's side and its loops disagree, the loops are right if the neighbours run the other way along them. */
    List<FaceDraft> settled() {
        Map<Long, Integer> balance = new HashMap<>();
        List<FaceDraft> settled = new ArrayList<>(faces);
        for (int i = 0; i < faces.size(); i++) {
            if (!faces.get(i).contrary()) {
                continue;
            }
            if (balance.isEmpty()) {
                boundaries.stream()
                        .flatMap(Shell::uses)
                        .forEach(use -> balance.merge(use.edge(), use.forward() ? 1 : -1, Integer::sum));
            }
            int agreeing = uses(boundaries.get(i))
                    .mapToInt(use -> balance.getOrDefault(use.edge(), 0) == 0 ? 1 : -1)
                    .sum();
            if (agreeing > 0) {
                settled.set(i, faces.get(i).reversed());
            }
        }
        return settled;
    }

    private static Stream<EdgeUse> uses(List<List<EdgeUse>> loops) {
        return loops.stream().flatMap(List::stream);
    }
}
