package org.articula.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.articula.Analysis;
import org.articula.geometry.Axis;
import org.articula.geometry.Box;
import org.articula.geometry.Mesh;
import org.articula.geometry.Pose;
import org.articula.geometry.Vec3;
import org.articula.model.Assembly;
import org.articula.model.Constraint;
import org.articula.model.Joint;
import org.articula.model.Mate;
import org.articula.model.Part;
import org.articula.model.Patch;
import org.articula.model.PointContact;
import org.articula.model.Shape;
import org.articula.model.Tangency;
import org.articula.result.Link;
import org.articula.result.LinkJoint;
import org.articula.result.Pair;

/** Where the parts, links and contacts of an analysis are, how large, and what lies next to what. */
final class Layout {
    /** The size in millimetres of a model that is all in one point. */
    private static final double NOMINAL_SIZE = 100;
    /** Marks are sized for a scene this many times the smaller of the links that they are about, if the real one is larger. */
    static final double SURROUNDINGS = 4;

    private final Analysis analysis;
    private final Assembly assembly;
    private final Map<Sheet.Form, Sheet> sheets = new HashMap<>();
    private final Map<String, Box> parts = new HashMap<>();
    private final Map<String, Integer> linkIndices = new HashMap<>();
    private final List<Box> links = new ArrayList<>();
    private final Map<String, List<Pair>> pairs = new HashMap<>();
    private final double size;

    Layout(Analysis analysis) {
        this.analysis = analysis;
        assembly = analysis.assembly();
        measureParts();
        for (Pair pair : analysis.pairs()) {
            pairs.computeIfAbsent(pair.first(), none -> new ArrayList<>()).add(pair);
            pairs.computeIfAbsent(pair.second(), none -> new ArrayList<>()).add(pair);
        }
        for (Link link : analysis.links()) {
            link.parts().forEach(part -> linkIndices.put(part, links.size()));
            links.add(boxOfParts(link.parts()));
        }
        double diagonal = union(links.stream()).diagonal();
        size = diagonal > assembly.tolerance().length()
                ? diagonal
                : NOMINAL_SIZE / assembly.unit().millimetres();
    }

    /** A part without solids reaches as far as its contacts. */
    private void measureParts() {
        for (Constraint constraint : assembly.constraints()) {
            Box box = boxOf(constraint);
            parts.merge(constraint.first(), box, Box::union);
            parts.merge(constraint.second(), box, Box::union);
        }
        Map<Mesh, Box> meshes = new HashMap<>();
        for (Part part : assembly.parts()) {
            parts.putIfAbsent(part.name(), Box.around(List.of(part.frame().position())));
            meshOf(part)
                    .ifPresent(mesh -> parts.put(
                            part.name(),
                            meshes.computeIfAbsent(mesh, own -> own.bounds(Pose.IDENTITY))
                                    .moved(part.frame())));
        }
    }

    static Optional<Mesh> meshOf(Part part) {
        return part.shape().map(Shape::mesh).filter(mesh -> mesh.triangleCount() > 0);
    }

    /** Returns the length of a box's shadow on a unit direction. */
    static double extent(Box box, Vec3 along) {
        Vec3 span = box.max().minus(box.min());
        return Math.abs(span.x() * along.x()) + Math.abs(span.y() * along.y()) + Math.abs(span.z() * along.z());
    }

    private static Box union(Stream<Box> boxes) {
        return boxes.reduce(Box::union).orElseThrow();
    }

    Analysis analysis() {
        return analysis;
    }

    /** Returns the diagonal of the whole, which is never 0. */
    double size() {
        return size;
    }

    /** Returns the size of the scene for which marks about some parts should be made. */
    double sizeAround(List<String> names) {
        return names.stream()
                .mapToDouble(part -> SURROUNDINGS * links.get(linkIndex(part)).diagonal())
                .filter(own -> own > assembly.tolerance().length())
                .reduce(size, Math::min);
    }

    /** Returns the place of a part's link among the analysis's links. */
    int linkIndex(String part) {
        return Objects.requireNonNull(linkIndices.get(part));
    }

    boolean has(String part) {
        return linkIndices.containsKey(part);
    }

    List<Pair> pairsOf(String part) {
        return pairs.getOrDefault(part, List.of());
    }

    /** Returns the part that a pair joins to the given one. */
    static String partner(Pair pair, String part) {
        return pair.first().equals(part) ? pair.second() : pair.first();
    }

    /** Returns the pairs that have both their parts among some. */
    List<Pair> pairsAmong(List<String> names) {
        Set<String> among = new HashSet<>(names);
        return names.stream()
                .flatMap(part -> pairsOf(part).stream()
                        .filter(pair -> pair.first().equals(part) && among.contains(pair.second())))
                .toList();
    }

    Box boxOfLink(String part) {
        return links.get(linkIndex(part));
    }

    Box boxOfPart(String part) {
        return Objects.requireNonNull(parts.get(part));
    }

    Box boxOfParts(List<String> names) {
        return union(names.stream().map(this::boxOfPart));
    }

    /** Returns the box around all the contacts of a joint. */
    Box boxOf(LinkJoint joint) {
        return union(joint.pairs().stream()
                .flatMap(pair -> pair.constraints().stream())
                .map(this::boxOf));
    }

    Box boxOf(Constraint constraint) {
        if (constraint instanceof Patch patch) {
            return sheetOf(patch).bounds().moved(patch.surface().frame());
        }
        if (constraint instanceof Tangency tangency) {
            return Box.around(tangency.points());
        }
        return Box.around(List.of(axisOf(constraint).origin()));
    }

    /** Returns where a point contact, joint or mate is in the world. */
    Axis axisOf(Constraint constraint) {
        if (constraint instanceof Mate mate) {
            return mate.a().moved(assembly.part(mate.first()).frame());
        }
        return constraint instanceof Joint joint ? joint.axis() : ((PointContact) constraint).normal();
    }

    /** Returns a patch's triangles in its surface's frame. Patches of one form get the same object. */
    Sheet sheetOf(Patch patch) {
        return sheets.computeIfAbsent(Sheet.Form.of(patch), Sheet::new);
    }
}
