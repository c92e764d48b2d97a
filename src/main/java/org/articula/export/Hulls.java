package org.articula.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.articula.diagnostics.Warning;
import org.articula.display.Faceted;
import org.articula.geometry.Box;
import org.articula.geometry.Mesh;
import org.articula.geometry.Pose;
import org.articula.geometry.Vec3;
import org.articula.robot.Body;
import org.articula.robot.Notes;
import org.articula.robot.Piece;
import org.articula.robot.Robot;

/** What follows from MuJoCo's taking a mesh for a solid, and colliding it as its convex hull. */
final class Hulls {
    /** MuJoCo refuses a mesh of less than 1e-15 m³; this leaves room for its single precision. */
    private static final double LEAST_VOLUME = 1e-14;

    /** A mesh that encloses less than this share of the cube of its diagonal is flat to single precision. */
    private static final double FLAT = 1e-9;

    private final Robot robot;
    private final StlFiles meshes;
    private final Set<String> flat = new HashSet<>();
    private final Map<Mesh, Box> bounds = new HashMap<>();

    Hulls(Robot robot, StlFiles meshes) {
        this.robot = robot;
        this.meshes = meshes;
        for (StlFiles.Slice slice : meshes.all()) {
            Box box = slice.mesh().bounds(Pose.IDENTITY);
            Box inMetres = new Box(box.min().times(robot.meshUnit()), box.max().times(robot.meshUnit()));
            bounds.put(slice.mesh(), inMetres);
            if (volumeOf(slice) * Math.pow(robot.meshUnit(), 3)
                    < Math.max(LEAST_VOLUME, FLAT * Math.pow(inMetres.diagonal(), 3))) {
                flat.add(slice.name());
            }
        }
    }

    /** Adds up the pyramids from one of its vertices to each triangle, which need not close. */
    private static double volumeOf(StlFiles.Slice slice) {
        Mesh mesh = slice.mesh();
        Vec3 apex = mesh.vertex(mesh.corner(slice.from(), 0));
        return IntStream.range(slice.from(), slice.to())
                .mapToDouble(triangle -> Math.abs(Faceted.areaOf(mesh, triangle)
                                .dot(mesh.vertex(mesh.corner(triangle, 0)).minus(apex)))
                        / 6)
                .sum();
    }

    boolean hasVolume(StlFiles.Slice slice) {
        return !flat.contains(slice.name());
    }

    /** Returns the pairs of bodies that have solids and are joined, or whose boxes meet, so that their hulls may push them apart. */
    Set<List<String>> overlapping() {
        List<String> names = new ArrayList<>();
        List<Box> boxes = new ArrayList<>();
        for (Body body : robot.bodies()) {
            body.pieces().stream()
                    .filter(Piece::solid)
                    .map(piece ->
                            Objects.requireNonNull(bounds.get(piece.mesh())).moved(piece.frame()))
                    .reduce(Box::union)
                    .ifPresent(box -> {
                        names.add(body.name());
                        boxes.add(box);
                    });
        }
        Set<String> solid = Set.copyOf(names);
        Set<List<String>> pairs = new TreeSet<>(
                Comparator.comparing((List<String> pair) -> pair.get(0)).thenComparing(pair -> pair.get(1)));
        robot.joints().stream()
                .filter(joint -> solid.contains(joint.parent()) && solid.contains(joint.child()))
                .forEach(joint -> pairs.add(sorted(joint.parent(), joint.child())));
        forEachMeeting(boxes, (one, other) -> pairs.add(sorted(names.get(one), names.get(other))));
        return pairs;
    }

    /** Sweeps along the longest side of the whole, so that few boxes are open at once. */
    private static void forEachMeeting(List<Box> boxes, BiConsumer<Integer, Integer> action) {
        Vec3 sides = boxes.stream()
                .reduce(Box::union)
                .map(whole -> whole.max().minus(whole.min()))
                .orElse(Vec3.ZERO);
        Vec3 along = Collections.max(List.of(Vec3.X, Vec3.Y, Vec3.Z), Comparator.comparingDouble(sides::dot));
        List<Integer> open = new ArrayList<>();
        IntStream.range(0, boxes.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        index -> boxes.get(index).min().dot(along)))
                .forEachOrdered(next -> {
                    open.removeIf(earlier -> boxes.get(earlier).max().dot(along)
                            < boxes.get(next).min().dot(along));
                    open.stream()
                            .filter(earlier -> boxes.get(earlier).intersects(boxes.get(next)))
                            .forEach(earlier -> action.accept(earlier, next));
                    open.add(next);
                });
    }

    private static List<String> sorted(String one, String other) {
        return Stream.of(one, other).sorted().toList();
    }

    Stream<Optional<Warning>> warnings(Set<List<String>> overlapping) {
        return Stream.of(
                Notes.about(
                        "MuJoCo collides meshes as convex hulls, so links that touch or lie close pass through each other",
                        overlapping.stream()
                                .flatMap(List::stream)
                                .distinct()
                                .map(name -> robot.body(name).link().name())
                                .toList()),
                Notes.about(
                        "MuJoCo refuses a mesh without volume, so these parts are not drawn in full",
                        robot.bodies().stream()
                                .flatMap(body -> body.pieces().stream())
                                .filter(piece -> !meshes.of(piece).stream().allMatch(this::hasVolume))
                                .map(Piece::part)
                                .toList()));
    }
}
