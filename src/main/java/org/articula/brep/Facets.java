package org.articula.brep;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.articula.geometry.Box;
import org.articula.geometry.Pose;
import org.articula.geometry.Surface;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Vec3;
import org.articula.mesh.CurvedMesh;

/** Makes a face of triangles that come ready-made, finding its loops, and its surface if that is a plane. */
final class Facets {
    /** Corners within this share of the face's size from a plane are in it: the precision of a 32-bit number. */
    private static final double FLAT = 1e-6;

    private Facets() {}

    static FaceDraft face(List<Vec3> points, int[] corners, Optional<Surface> declared) {
        Map<Vec3, Integer> numbers = new LinkedHashMap<>();
        int[] welded = new int[corners.length];
        for (int i = 0; i < corners.length; i++) {
            welded[i] = numbers.computeIfAbsent(points.get(corners[i]), point -> numbers.size());
        }
        List<Vec3> used = List.copyOf(numbers.keySet());
        Optional<Surface> surface = declared.or(() -> plane(used, welded));
        double agreement = 0;
        for (int i = 0; i < welded.length && surface.isPresent(); i += 3) {
            agreement += area(used, welded, i).dot(surface.get().normalAt(used.get(welded[i])));
        }
        boolean hollow = agreement < 0;
        for (int i = 0; i < welded.length && hollow; i += 3) {
            int first = welded[i];
            welded[i] = welded[i + 1];
            welded[i + 1] = first;
        }
        return new FaceDraft(surface, loops(used, welded), CurvedMesh.flat(used, welded), hollow, false, Set.of());
    }

    private static Vec3 area(List<Vec3> points, int[] corners, int first) {
        Vec3 corner = points.get(corners[first]);
        return points.get(corners[first + 1])
                .minus(corner)
                .cross(points.get(corners[first + 2]).minus(corner));
    }

    private static Optional<Surface> plane(List<Vec3> points, int[] corners) {
        Vec3 normal = Vec3.ZERO;
        for (int i = 0; i < corners.length; i += 3) {
            normal = normal.plus(area(points, corners, i));
        }
        if (!(normal.length() > 0)) {
            return Optional.empty();
        }
        Surface plane = new Surface.Plane(Pose.frame(points.get(0), normal));
        double tolerance =
                Math.max(Tolerance.DEFAULT.length(), FLAT * Box.around(points).diagonal());
        return points.stream().allMatch(point -> Math.abs(plane.signedDistance(point)) < tolerance)
                ? Optional.of(plane)
                : Optional.empty();
    }

    /** Follows the sides that no other triangle runs back along. */
    private static List<List<Vec3>> loops(List<Vec3> points, int[] corners) {
        Set<List<Integer>> sides = new LinkedHashSet<>();
        for (int i = 0; i < corners.length; i++) {
            int to = corners[i % 3 == 2 ? i - 2 : i + 1];
            if (to != corners[i] && !sides.remove(List.of(to, corners[i]))) {
                sides.add(List.of(corners[i], to));
            }
        }
        Map<Integer, Deque<Integer>> onward = new HashMap<>();
        sides.forEach(side ->
                onward.computeIfAbsent(side.get(0), from -> new ArrayDeque<>()).add(side.get(1)));
        List<List<Vec3>> loops = new ArrayList<>();
        for (List<Integer> side : sides) {
            List<Vec3> loop = new ArrayList<>();
            int at = side.get(0);
            for (Deque<Integer> ways = onward.get(at); ways != null && !ways.isEmpty(); ways = onward.get(at)) {
                loop.add(points.get(at));
                at = ways.remove();
            }
            if (loop.size() > 2) {
                loops.add(loop);
            }
        }
        return loops;
    }
}
