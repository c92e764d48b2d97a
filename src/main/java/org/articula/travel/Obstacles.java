package org.articula.travel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.articula.contact.BoxTree;
import org.articula.geometry.Box;
import org.articula.geometry.Pose;
import org.articula.geometry.Surface;
import org.articula.model.Assembly;
import org.articula.model.Constraint;
import org.articula.model.Part;
import org.articula.model.Patch;
import org.articula.model.Shape;
import org.articula.result.Link;

/** Tells which parts of different links come near enough to collide, and keeps the test for each such couple. */
final class Obstacles {
    /** A part that has a shape. */
    record Body(int index, Part part, int link, Hull hull) {
        Pose frame(IntFunction<Pose> displacements) {
            return displacements.apply(index).times(part.frame());
        }
    }

    /** Two bodies of different links. */
    record Couple(Body first, Body second) {
        Pose relative(IntFunction<Pose> displacements) {
            return first.frame(displacements).inverse().times(second.frame(displacements));
        }

        List<String> names() {
            return List.of(first.part().name(), second.part().name());
        }

        /** Returns at most how far the smaller moves against the larger between two poses. */
        double movement(IntFunction<Pose> from, IntFunction<Pose> to) {
            Box box = second.hull().bounds();
            if (box.diagonal() > first.hull().bounds().diagonal()) {
                return new Couple(/* first= */ second, /* second= */ first).movement(from, to);
            }
            Pose before = relative(from);
            Pose after = relative(to);
            double turn = before.rotation()
                    .inverse()
                    .times(after.rotation())
                    .rotationVector()
                    .length();
            return before.apply(box.centre()).distanceTo(after.apply(box.centre())) + turn * box.diagonal() / 2;
        }

        double thickness() {
            return first.hull().thickness() + second.hull().thickness();
        }
    }

    static final IntFunction<Pose> AT_REST = part -> Pose.IDENTITY;

    private final List<Body> bodies = new ArrayList<>();
    private final double tolerance;
    private final Map<Couple, Optional<Clash>> clashes = new HashMap<>();
    private final Map<Set<String>, Surface> ballJoints = new HashMap<>();

    /** Leaves out stray parts, which nothing holds in the way. */
    Obstacles(Assembly assembly, List<Link> links) {
        tolerance = assembly.tolerance().length();
        for (Constraint constraint : assembly.constraints()) {
            if (constraint instanceof Patch patch && patch.surface() instanceof Surface.Sphere) {
                ballJoints.putIfAbsent(Set.of(patch.first(), patch.second()), patch.surface());
            }
        }
        IdentityHashMap<Shape, Hull> hulls = new IdentityHashMap<>();
        for (int link = 0; link < links.size(); link++) {
            for (String name : links.get(link).parts()) {
                Part part = assembly.part(name);
                Optional<Shape> shape =
                        part.shape().filter(solid -> solid.mesh().triangleCount() > 0);
                if (shape.isPresent() && part.role() != Part.Role.STRAY) {
                    bodies.add(new Body(
                            assembly.indexOf(name), part, link, hulls.computeIfAbsent(shape.get(), Hull::new)));
                }
            }
        }
    }

    /** Returns the box of all the bodies at rest. */
    Optional<Box> bounds() {
        return boxes(AT_REST).stream().reduce(Box::union);
    }

    private List<Box> boxes(IntFunction<Pose> displacements) {
        return bodies.stream()
                .map(body -> body.hull().bounds().moved(body.frame(displacements)))
                .toList();
    }

    /** Returns the couples that have moved against each other, and whose boxes may meet on the way between two poses. */
    List<Couple> near(IntFunction<Pose> from, IntFunction<Pose> to) {
        List<Box> before = boxes(from);
        List<Box> after = boxes(to);
        BoxTree tree = new BoxTree(IntStream.range(0, bodies.size())
                .mapToObj(i -> before.get(i).union(after.get(i)))
                .toList());
        return tree.pairs(tree, Pose.IDENTITY, 0).stream()
                .map(pair -> new Couple(bodies.get(pair[0]), bodies.get(pair[1])))
                .filter(couple -> couple.first().link() < couple.second().link())
                .filter(couple -> couple.movement(AT_REST, to) > tolerance)
                .toList();
    }

    /** Returns the test for a couple, or nothing if it starts so deep in each other that there is none. */
    Optional<Clash> clashOf(Couple couple) {
        return clashes.computeIfAbsent(
                couple, key -> Clash.of(key, Optional.ofNullable(ballJoints.get(Set.copyOf(key.names()))), tolerance));
    }
}
