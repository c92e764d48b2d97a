package org.articula.step;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.articula.brep.EdgeUse;
import org.articula.brep.Shell;
import org.articula.brep.Support;
import org.articula.geometry.Vec3;
import org.articula.mesh.Chord;
import org.articula.mesh.Edge;

/** Reads the faces of one body, sampling each edge once so that neighbours share its points exactly. */
final class FaceReader {
    private final Units units;
    private final Map<Long, Edge> edges = new HashMap<>();

    /** The sides of polygons are no entities, so they are known by their ends. */
    private final Map<List<Vec3>, Edge> sides = new HashMap<>();

    private final List<Entity.Place> mended = new ArrayList<>();

    FaceReader(Units units) {
        this.units = units;
    }

    /** Returns the loops so far that list an edge twice in the same direction, which is read once. */
    List<Entity.Place> mended() {
        return mended;
    }

    /** Adds a face to a shell, with its outside as written or the other way. */
    void read(Entity written, boolean asWritten, Shell shell) {
        Entity face = written;
        boolean outward = asWritten;
        for (int depth = 0; face.is("ORIENTED_FACE"); depth++) {
            face.checkDepth(depth);
            outward ^= !face.flag(3);
            face = face.entity(2);
        }
        List<List<EdgeUse>> loops = new ArrayList<>();
        List<Chord> chords = new ArrayList<>();
        List<Vec3> boundary = new ArrayList<>();
        for (Entity bound : face.part("FACE", 1).entities(0)) {
            Entity loop = bound.entity(1);
            if (loop.is("VERTEX_LOOP")) {
                boundary.add(vertex(loop.entity(1)));
                continue;
            }
            List<EdgeUse> uses = loop.is("POLY_LOOP") ? polygon(loop) : edgeLoop(loop);
            if (bound.flag(2) != outward) {
                Collections.reverse(uses);
                uses.replaceAll(EdgeUse::reversed);
            }
            for (EdgeUse use : uses) {
                chords.addAll(use.chords());
            }
            loops.add(uses);
        }
        for (Chord chord : chords) {
            boundary.add(chord.from());
        }
        Entity geometry = face.part("FACE_SURFACE", 2);
        if (face.is("SUBFACE") || geometry.size() == 0) {
            shell.addFace(SurfaceReader.planeOf(chords), loops);
        } else {
            Support support = new SurfaceReader(units, boundary).surface(geometry.entity(0), 0);
            shell.addFace(geometry.flag(1) == outward ? support : support.reversed(), loops);
        }
    }

    private List<EdgeUse> edgeLoop(Entity loop) {
        List<EdgeUse> uses = new ArrayList<>();
        Entity list = loop.part("PATH", 1).list(0);
        Set<Edge> along = new HashSet<>();
        Set<Edge> against = new HashSet<>();
        for (int i = 0; i < list.size(); i++) {
            EdgeUse use = use(list.entity(i), 0);
            if ((use.forward() ? along : against).add(use.edge())) {
                uses.add(use);
            } else {
                mended.add(loop.place());
            }
        }
        return uses;
    }

    private EdgeUse use(Entity oriented, int depth) {
        oriented.checkDepth(depth);
        long id = oriented.reference(3);
        Edge shape = edges.get(id);
        if (shape == null) {
            Entity edge = oriented.entity(3);
            if (edge.is("ORIENTED_EDGE")) {
                return oriented.flag(4)
                        ? use(edge, depth + 1)
                        : use(edge, depth + 1).reversed();
            }
            Vec3 start = vertex(edge.entity(1));
            Vec3 end = vertex(edge.entity(2));
            // An edge that is only a pole may be written without a curve.
            shape = !edge.isSet(3) && start.distanceTo(end) == 0
                    ? Edge.straight(start, end)
                    : CurveReader.edge(edge.entity(3), start, end, edge.flag(4), units);
            edges.put(id, shape);
        }
        return new EdgeUse(shape, oriented.flag(4));
    }

    private Vec3 vertex(Entity vertex) {
        return units.point(vertex.entity(1));
    }

    private List<EdgeUse> polygon(Entity loop) {
        List<Vec3> corners = units.points(loop.list(1));
        List<EdgeUse> uses = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            Vec3 from = corners.get(i);
            Vec3 to = corners.get((i + 1) % corners.size());
            Edge opposite = sides.remove(List.of(to, from));
            uses.add(
                    opposite != null
                            ? new EdgeUse(opposite, false)
                            : new EdgeUse(
                                    sides.computeIfAbsent(List.of(from, to), ends -> Edge.straight(from, to)), true));
        }
        return uses;
    }
}
