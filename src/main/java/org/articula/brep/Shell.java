package org.articula.brep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.articula.geometry.Surface;
import org.articula.geometry.Vec3;
import org.articula.mesh.Chord;
import org.articula.mesh.Edge;
import org.jspecify.annotations.Nullable;

/** Collects the faces of one skin of a solid, and settles how fine its edges must be and which side is outside. */
public final class Shell {
    /** Each halving quarters the sag, so that three keep apart the sides of a wall of 1/10,000 of its radius. */
    private static final int MOST_HALVINGS = 3;

    private final List<Entry> entries = new ArrayList<>();

    private record Entry(@Nullable Support support, List<List<EdgeUse>> loops, FaceDraft draft) {
        Stream<EdgeUse> uses() {
            return loops.stream().flatMap(List::stream);
        }
    }

    /**
     * Meshes a face and adds it, unless it has no area.
     *
     * @param loops with the face on their left as seen from outside; none for a whole surface
     * @throws IllegalArgumentException if it cannot be meshed
     */
    public void addFace(Support support, List<List<EdgeUse>> loops) {
        Optional<FaceDraft> face = FaceDraft.of(support, loops);
        if (face.isPresent()) {
            entries.add(new Entry(support, loops, face.get()));
        }
    }

    /** Adds a face given as triangles: three indices into the points for each, counter-clockwise from outside. */
    public void addFacets(List<Vec3> points, int[] corners, Optional<Surface> surface) {
        if (corners.length > 0) {
            entries.add(new Entry(null, List.of(), Facets.face(points, corners, surface)));
        }
    }

    /** Where a face's side and its loops disagree, the loops are right if the neighbours run the other way along them. */
    List<FaceDraft> settled() {
        untangle();
        Map<Edge, Integer> balance = new HashMap<>();
        List<FaceDraft> settled = new ArrayList<>();
        for (Entry entry : entries) {
            if (entry.draft.contrary() && balance.isEmpty()) {
                entries.stream()
                        .flatMap(Entry::uses)
                        .forEach(use -> balance.merge(use.edge(), use.forward() ? 1 : -1, Integer::sum));
            }
            boolean turn = entry.draft.contrary()
                    && entry.uses()
                                    .mapToInt(use -> balance.getOrDefault(use.edge(), 0) == 0 ? 1 : -1)
                                    .sum()
                            > 0;
            settled.add(turn ? entry.draft.reversed() : entry.draft);
        }
        return settled;
    }

    /** Chords of edges that run close together may cross where the edges do not. Both faces get the finer edge. */
    private void untangle() {
        for (int round = 0; round < MOST_HALVINGS; round++) {
            Map<Edge, Edge> finer = new HashMap<>();
            for (Entry entry : entries) {
                Set<Chord> crossed = entry.draft.crossed();
                if (!crossed.isEmpty()) {
                    entry.uses()
                            .map(EdgeUse::edge)
                            .filter(edge -> edge.chords().stream()
                                    .anyMatch(chord -> crossed.contains(chord) || crossed.contains(chord.reversed())))
                            .forEach(edge -> finer.computeIfAbsent(edge, Edge::finer));
                }
            }
            finer.entrySet().removeIf(change -> change.getKey().equals(change.getValue()));
            if (finer.isEmpty()) {
                return;
            }
            entries.replaceAll(entry -> withEdges(entry, finer));
        }
    }

    private static Entry withEdges(Entry entry, Map<Edge, Edge> finer) {
        Support support = entry.support;
        if (support == null || entry.uses().noneMatch(use -> finer.containsKey(use.edge()))) {
            return entry;
        }
        List<List<EdgeUse>> loops = entry.loops.stream()
                .map(loop -> loop.stream()
                        .map(use -> new EdgeUse(finer.getOrDefault(use.edge(), use.edge()), use.forward()))
                        .toList())
                .toList();
        try {
            return new Entry(support, loops, FaceDraft.of(support, loops).orElse(entry.draft));
        } catch (IllegalArgumentException worse) {
            return entry;
        }
    }
}
