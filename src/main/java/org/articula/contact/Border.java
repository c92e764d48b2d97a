package org.articula.contact;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.articula.brep.Face;
import org.articula.geometry.Box;
import org.articula.geometry.Vec3;
import org.articula.work.Lazy;

/** The outline of some faces taken together: their loops, less seams and the edges that they share. */
final class Border {
    private record Step(Vec3 from, Vec3 to) {}

    private final List<List<Edge>> rings = new ArrayList<>();
    private final List<Edge> edges = new ArrayList<>();
    private final Lazy<BoxTree> tree;

    Border(List<Face> faces) {
        Map<Vec3, Deque<Vec3>> successors = new LinkedHashMap<>();
        for (Step step : unsharedSteps(faces)) {
            successors.computeIfAbsent(step.from(), from -> new ArrayDeque<>(1)).add(step.to());
        }
        successors.forEach((start, next) -> {
            while (!next.isEmpty()) {
                addRing(walk(start, successors));
            }
        });
        tree = new Lazy<>(() -> new BoxTree(edges.stream().map(Edge::bounds).toList()));
    }

    private static Set<Step> unsharedSteps(List<Face> faces) {
        Set<Step> steps = new LinkedHashSet<>();
        for (Face face : faces) {
            for (List<Vec3> loop : face.loops()) {
                for (int i = 0; i < loop.size(); i++) {
                    Vec3 from = loop.get(i);
                    Vec3 to = loop.get((i + 1) % loop.size());
                    if (from.distanceTo(to) > 0 && !steps.remove(new Step(to, from))) {
                        steps.add(new Step(from, to));
                    }
                }
            }
        }
        return steps;
    }

    private static List<Vec3> walk(Vec3 start, Map<Vec3, Deque<Vec3>> successors) {
        List<Vec3> ring = new ArrayList<>();
        Vec3 at = start;
        do {
            ring.add(at);
            Deque<Vec3> next = successors.get(at);
            at = next == null || next.isEmpty() ? start : next.remove();
        } while (!at.equals(start));
        return ring;
    }

    private void addRing(List<Vec3> points) {
        int count = points.size();
        if (count < 3) {
            return;
        }
        List<Edge> ring = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            ring.add(Edge.between(
                    points.get((i + count - 1) % count),
                    points.get(i),
                    points.get((i + 1) % count),
                    points.get((i + 2) % count)));
        }
        rings.add(ring);
        edges.addAll(ring);
    }

    List<List<Edge>> rings() {
        return rings;
    }

    List<Edge> edges() {
        return edges;
    }

    List<Edge> near(Box box) {
        List<Edge> near = new ArrayList<>();
        tree.get().query(box, index -> near.add(edges.get(index)));
        return near;
    }
}
