package org.articula.robot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.articula.Analysis;
import org.articula.geometry.Box;
import org.articula.geometry.Mesh;
import org.articula.geometry.Pose;
import org.articula.geometry.Vec3;
import org.articula.model.Assembly;
import org.articula.model.Part;
import org.articula.model.Shape;
import org.articula.result.LinkJoint;

/** Where the links of an analysis lie, in the assembly's unit. */
final class Layout {
    /** The size of a model that is drawn at a single point. */
    private static final double NOMINAL_MILLIMETRES = 100;

    private final Assembly assembly;
    private final Map<String, List<Vec3>> anchors = new HashMap<>();
    private final double size;

    Layout(Analysis analysis) {
        assembly = analysis.assembly();
        for (LinkJoint joint : analysis.joints()) {
            joint.freedom()
                    .origin()
                    .ifPresent(origin -> Stream.of(joint.first(), joint.second())
                            .forEach(link -> anchors.computeIfAbsent(link, name -> new ArrayList<>())
                                    .add(origin)));
        }
        Map<Mesh, Box> boxes = new HashMap<>();
        Stream<Box> solids = assembly.parts().stream()
                .flatMap(part -> meshOf(part).stream()
                        .map(mesh -> boxes.computeIfAbsent(mesh, own -> own.bounds(Pose.IDENTITY))
                                .moved(part.frame())));
        size = Stream.concat(solids, anchors.values().stream().map(Box::around))
                .reduce(Box::union)
                .map(Box::diagonal)
                .filter(diagonal -> diagonal > assembly.tolerance().length())
                .orElse(NOMINAL_MILLIMETRES / assembly.unit().millimetres());
    }

    static Optional<Mesh> meshOf(Part part) {
        return part.shape().map(Shape::mesh).filter(mesh -> mesh.triangleCount() > 0);
    }

    /** Returns the diagonal of the box around the whole. */
    double size() {
        return size;
    }

    /** Returns the length of the assembly's unit. */
    double metres() {
        return assembly.unit().millimetres() / 1000;
    }

    /** Returns the origins of a link's joints, or failing those some point of it. */
    List<Vec3> anchorsOf(String link) {
        Part part = assembly.part(link);
        return Objects.requireNonNullElseGet(
                anchors.get(link),
                () -> List.of(part.frame()
                        .apply(part.shape()
                                .map(shape -> shape.inertia().centre())
                                .orElse(Vec3.ZERO))));
    }
}
