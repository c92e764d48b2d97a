package org.articula.step;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.articula.geometry.Vec3;

/** Writes the faces of extrusions, with seams, and of revolutions, without. */
final class Sweeps {
    private static final double NOTHING = 1e-9;

    private Sweeps() {}

    static List<String> extrude(StepText out, Profile outline, double z0, double z1, List<Profile> holes) {
        List<List<Profile.Segment>> rings = new ArrayList<>(List.of(outline.segments()));
        holes.forEach(hole -> rings.add(Profile.reversed(hole.segments())));
        List<String> faces = new ArrayList<>();
        List<String> bottom = new ArrayList<>();
        List<String> top = new ArrayList<>();
        for (List<Profile.Segment> ring : rings) {
            Level low = Level.of(out, ring, z0);
            Level high = Level.of(out, ring, z1);
            List<String> uprights = new ArrayList<>();
            for (int i = 0; i < ring.size(); i++) {
                String line =
                        out.line(at(ring.get(i).from(), z0), at(ring.get(i).from(), z1));
                uprights.add(out.edge(low.vertices.get(i), high.vertices.get(i), line, true));
            }
            for (int i = 0; i < ring.size(); i++) {
                Profile.Segment side = ring.get(i);
                List<String> uses = List.of(
                        out.use(low.edges.get(i), true),
                        out.use(uprights.get((i + 1) % ring.size()), true),
                        out.use(high.edges.get(i), false),
                        out.use(uprights.get(i), false));
                String surface = side.sweep() == 0
                        ? out.item(
                                "PLANE",
                                out.frame(
                                        side.from(),
                                        side.to().minus(side.from()).cross(Vec3.Z)))
                        : out.item("CYLINDRICAL_SURFACE", out.frame(side.centre(), Vec3.Z), side.radius());
                faces.add(out.face(List.of(out.bound(uses, true)), surface, side.sweep() >= 0));
            }
            bottom.add(out.bound(
                    low.edges.stream().map(edge -> out.use(edge, true)).toList(), false));
            top.add(out.bound(
                    high.edges.stream().map(edge -> out.use(edge, true)).toList(), true));
        }
        faces.add(out.face(bottom, out.item("PLANE", onAxis(out, z0)), false));
        faces.add(out.face(top, out.item("PLANE", onAxis(out, z1)), true));
        return faces;
    }

    private record Level(List<String> vertices, List<String> edges) {
        static Level of(StepText out, List<Profile.Segment> ring, double z) {
            List<String> vertices =
                    ring.stream().map(side -> out.vertex(at(side.from(), z))).toList();
            List<String> edges = new ArrayList<>();
            for (int i = 0; i < ring.size(); i++) {
                Profile.Segment side = ring.get(i);
                String curve = side.sweep() == 0
                        ? out.line(at(side.from(), z), at(side.to(), z))
                        : out.item("CIRCLE", out.frame(at(side.centre(), z), Vec3.Z), side.radius());
                edges.add(out.edge(vertices.get(i), vertices.get((i + 1) % ring.size()), curve, side.sweep() >= 0));
            }
            return new Level(vertices, edges);
        }
    }

    static List<String> revolve(StepText out, Profile outline) {
        List<Profile.Segment> ring = outline.segments();
        List<Optional<String>> circles =
                ring.stream().map(side -> circle(out, side.from())).toList();
        List<String> faces = new ArrayList<>();
        for (int i = 0; i < ring.size(); i++) {
            Profile.Segment side = ring.get(i);
            List<String> bounds = new ArrayList<>();
            circles.get(i).ifPresent(edge -> bounds.add(out.bound(List.of(out.use(edge, true)), true)));
            circles.get((i + 1) % ring.size())
                    .ifPresent(edge -> bounds.add(out.bound(List.of(out.use(edge, false)), true)));
            if (bounds.isEmpty() && side.sweep() != 0) {
                bounds.add(out.item(
                        "FACE_BOUND",
                        out.item(
                                "VERTEX_LOOP",
                                out.vertex(Vec3.Z.times(side.from().y()))),
                        true));
            }
            if (!bounds.isEmpty()) {
                faces.add(revolvedFace(out, side, bounds));
            }
        }
        return faces;
    }

    private static Optional<String> circle(StepText out, Vec3 corner) {
        if (corner.x() < NOTHING) {
            return Optional.empty();
        }
        String vertex = out.vertex(new Vec3(corner.x(), 0, corner.y()));
        return Optional.of(out.edge(vertex, vertex, out.item("CIRCLE", onAxis(out, corner.y()), corner.x()), true));
    }

    private static String revolvedFace(StepText out, Profile.Segment side, List<String> bounds) {
        Vec3 from = side.from();
        Vec3 step = side.to().minus(from);
        if (side.sweep() != 0) {
            String frame = onAxis(out, side.centre().y());
            String surface = Math.abs(side.centre().x()) < NOTHING
                    ? out.item("SPHERICAL_SURFACE", frame, side.radius())
                    : out.item("TOROIDAL_SURFACE", frame, side.centre().x(), side.radius());
            return out.face(bounds, surface, side.sweep() > 0);
        }
        if (Math.abs(step.y()) < NOTHING) {
            return out.face(bounds, out.item("PLANE", onAxis(out, from.y())), step.x() < 0);
        }
        if (Math.abs(step.x()) < NOTHING) {
            return out.face(bounds, out.item("CYLINDRICAL_SURFACE", onAxis(out, 0), from.x()), step.y() > 0);
        }
        double slope = step.x() / step.y();
        String frame = out.frame(Vec3.Z.times(from.y()), Vec3.Z.times(slope));
        return out.face(bounds, out.item("CONICAL_SURFACE", frame, from.x(), Math.atan(Math.abs(slope))), step.y() > 0);
    }

    private static String onAxis(StepText out, double z) {
        return out.frame(Vec3.Z.times(z), Vec3.Z);
    }

    private static Vec3 at(Vec3 point, double z) {
        return new Vec3(point.x(), point.y(), z);
    }
}
