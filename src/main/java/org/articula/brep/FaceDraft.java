package org.articula.brep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.articula.geometry.Box;
import org.articula.geometry.Surface;
import org.articula.geometry.Vec3;
import org.articula.mesh.Chart;
import org.articula.mesh.Chord;
import org.articula.mesh.CurvedMesh;
import org.articula.mesh.FaceMesher;
import org.articula.model.Flank;

/**
 * A meshed face whose outer side its shell has yet to confirm.
 *
 * @param loops with the face on their left, seen from where the mesh faces
 * @param hollow whether the mesh, like the surface's normal, faces into the material
 * @param contrary whether the loops as written have the face on their right, seen from outside
 * @param crossed the chords of its loops that cross others
 */
record FaceDraft(
        Optional<Surface> surface,
        List<List<Vec3>> loops,
        CurvedMesh mesh,
        boolean hollow,
        boolean contrary,
        Set<Chord> crossed) {
    /** Meshes a face; it is empty if it has no area. */
    static Optional<FaceDraft> of(Support support, List<List<EdgeUse>> written) {
        List<List<Chord>> rings;
        Optional<Surface> surface = Optional.empty();
        Chart chart;
        boolean hollow;
        if (support instanceof Support.Freeform freeform) {
            chart = Chart.of(freeform.sheet());
            hollow = freeform.hollow();
            // A sheet that overlaps itself, or does not quite meet, needs its seam as a boundary.
            rings = Loops.rings(written, chart.seams() > 0);
        } else {
            Flank flank = ((Support.Analytic) support).flank();
            surface = Optional.of(flank.surface());
            rings = Loops.rings(written, true);
            List<Vec3> boundary = new ArrayList<>();
            rings.forEach(ring -> boundary.addAll(corners(ring)));
            chart = Chart.of(flank.surface(), boundary);
            hollow = flank.hollow();
        }
        if (rings.isEmpty() && !written.isEmpty() && !chart.isClosed()) {
            return Optional.empty();
        }
        if (hollow) {
            rings.replaceAll(Chord::reversed);
        }
        FaceMesher.Result meshed = FaceMesher.mesh(chart, rings);
        List<List<Vec3>> loops = new ArrayList<>();
        double leftward = 0;
        for (int i = 0; i < rings.size(); i++) {
            loops.add(corners(meshed.leftward()[i] < 0 ? Chord.reversed(rings.get(i)) : rings.get(i)));
            leftward += meshed.leftward()[i];
        }
        return meshed.mesh().points().isEmpty()
                ? Optional.empty()
                : Optional.of(new FaceDraft(surface, loops, meshed.mesh(), hollow, leftward < 0, meshed.crossed()));
    }

    private static List<Vec3> corners(List<Chord> ring) {
        List<Vec3> corners = new ArrayList<>(ring.size());
        for (Chord chord : ring) {
            corners.add(chord.from());
        }
        return corners;
    }

    FaceDraft reversed() {
        return new FaceDraft(surface, loops, mesh, !hollow, !contrary, crossed);
    }

    Face finish() {
        List<List<Vec3>> outward = new ArrayList<>();
        for (List<Vec3> loop : loops) {
            List<Vec3> ring = new ArrayList<>(loop);
            if (hollow) {
                Collections.reverse(ring.subList(1, ring.size()));
            }
            outward.add(List.copyOf(ring));
        }
        return new Face(
                surface.map(found -> new Flank(found, hollow)),
                List.copyOf(outward),
                mesh.toMesh(hollow),
                Box.around(mesh.points()));
    }
}
