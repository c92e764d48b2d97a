package org.articula.infer;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.articula.brep.CadPart;
import org.articula.brep.Solid;
import org.articula.contact.BoxTree;
import org.articula.contact.Feature;
import org.articula.contact.Scene;
import org.articula.diagnostics.Progress;
import org.articula.geometry.Axis;
import org.articula.geometry.Box;
import org.articula.geometry.Mesh;
import org.articula.geometry.Surface;
import org.articula.geometry.Vec3;
import org.articula.model.Part;
import org.articula.model.Shape;

/** What the rules know of each part's form, in world coordinates. Parts are named by their index. */
final class Bodies {
    /** A drill of 118° leaves a point 0.6 radii deep. */
    private static final double DRILL_POINT = 0.65;

    /** The meshes of two copies agree in volume to this share. */
    private static final double ALIKE = 1e-3;

    /** A slot or a flat moves the centre of mass of a ball by less than this share of its radius. */
    private static final double CENTRED = 0.1;

    /** A product in its own frame; its instances share it. */
    private record Form(List<Round> rounds, Optional<Spindle> spindle, List<Vec3> vertices, boolean namedFastener) {}

    private final Scene scene;
    private final List<Part> parts;
    private final List<Form> forms = new ArrayList<>();
    private final List<List<Round>> rounds = new ArrayList<>();
    private final List<List<Round>> bosses = new ArrayList<>();
    private final IdentityHashMap<List<Solid>, BoxTree> featureTrees = new IdentityHashMap<>();
    private final BoxTree tree;

    Bodies(Scene scene, List<Part> parts) {
        this.scene = scene;
        this.parts = parts;
        IdentityHashMap<List<Solid>, Form> known = new IdentityHashMap<>();
        for (int i = 0; i < parts.size(); i++) {
            Progress.stopIfInterrupted();
            int part = i;
            Form form = known.computeIfAbsent(placed(part).solids(), solids -> formOf(part));
            forms.add(form);
            rounds.add(form.rounds().stream()
                    .map(round -> round.placed(part, placed(part).placement()))
                    .toList());
            bosses.add(
                    rounds.get(part).stream().filter(round -> !round.isHole()).toList());
        }
        tree = new BoxTree(
                IntStream.range(0, parts.size()).mapToObj(scene::bounds).toList());
    }

    private Form formOf(int part) {
        Optional<Shape> shape = parts.get(part).shape();
        if (shape.isEmpty()) {
            return new Form(List.of(), Optional.empty(), List.of(Vec3.ZERO), false);
        }
        List<Round> own = new ArrayList<>(Rounds.of(scene.features(part)));
        boolean freeForm = placed(part).solids().stream()
                .flatMap(solid -> solid.faces().stream())
                .anyMatch(face -> face.flank().isEmpty());
        Optional<Spindle> spindle = Spindle.of(shape.get(), scene.features(part), own, freeForm);
        spindle.filter(found -> found.round() && !found.turned() && found.span().length() > 0)
                .ifPresent(found -> own.addAll(found.envelope(shape.get().mesh(), own)));
        return new Form(
                own,
                spindle,
                verticesOf(shape.get().mesh()),
                spindle.isPresent() && Vocabulary.namesFastener(placed(part)));
    }

    static List<Vec3> verticesOf(Mesh mesh) {
        return new AbstractList<>() {
            @Override
            public Vec3 get(int index) {
                return mesh.vertex(index);
            }

            @Override
            public int size() {
                return mesh.vertexCount();
            }
        };
    }

    int count() {
        return parts.size();
    }

    Scene scene() {
        return scene;
    }

    CadPart placed(int part) {
        return scene.model().parts().get(part);
    }

    String name(int part) {
        return parts.get(part).name();
    }

    List<String> names(Collection<Integer> indices) {
        return indices.stream().map(this::name).toList();
    }

    double volume(int part) {
        return parts.get(part).shape().map(Shape::volume).orElse(0.0);
    }

    /** Returns the edge of a cube of the part's volume. */
    double size(int part) {
        return Math.cbrt(volume(part));
    }

    /** Returns the centre of mass, or the middle of a part that has no volume. */
    Vec3 centre(int part) {
        return volume(part) > 0
                ? placed(part)
                        .placement()
                        .apply(parts.get(part).shape().orElseThrow().inertia().centre())
                : scene.bounds(part).centre();
    }

    /** Returns whether a part has a fastener's name, and is balanced about an axis as fasteners are. */
    boolean isNamedFastener(int part) {
        return forms.get(part).namedFastener();
    }

    List<Round> rounds(int part) {
        return rounds.get(part);
    }

    List<Round> allRounds(Predicate<Round> wanted) {
        return rounds.stream().flatMap(List::stream).filter(wanted).toList();
    }

    /** Returns the analytic faces of a part that meet a box, both in the part's own frame. */
    List<Feature> featuresIn(int part, Box box) {
        List<Feature> all = scene.features(part);
        List<Feature> found = new ArrayList<>();
        featureTrees
                .computeIfAbsent(
                        placed(part).solids(),
                        product -> new BoxTree(all.stream().map(Feature::bounds).toList()))
                .query(box, index -> found.add(all.get(index)));
        return found;
    }

    Optional<Spindle> spindle(int part) {
        return forms.get(part)
                .spindle()
                .map(spindle -> spindle.moved(placed(part).placement()));
    }

    /** Returns whether the part that has a hole is rounded about it, as the knuckle of a hinge is. */
    boolean hasKnuckle(Round hole) {
        return hole.isHole()
                && bosses.get(hole.part()).stream()
                        .anyMatch(round -> round.radius() > hole.radius()
                                && Limits.EXACT.inLine(round.axis(), hole.axis(), hole.radius())
                                && round.along(hole.axis())
                                                .common(hole.along(hole.axis()))
                                                .length()
                                        > 0);
    }

    /** Returns whether a part is round about an axis, and reaches beyond a radius. */
    boolean isWheel(int part, Axis axis, double radius) {
        return spindle(part)
                .filter(own -> own.round() && own.reach() > radius && own.carries(axis))
                .isPresent();
    }

    /** Returns whether a part is a ball, which may be bored or slotted, and not just something with a round end. */
    boolean isBall(int part) {
        Vec3 centre = placed(part).placement().toLocal(centre(part));
        return scene.features(part).stream()
                .map(Feature::flank)
                .anyMatch(flank -> !flank.hollow()
                        && flank.surface() instanceof Surface.Sphere ball
                        && ball.frame().position().distanceTo(centre) <= CENTRED * ball.radius()
                        && size(part) <= 2 * ball.radius());
    }

    /** Returns whether a hole ends in material on the side away from a point. */
    boolean isBlind(Round hole, Vec3 mouth) {
        double beyond = hole.length() / 2 + hole.radius() * DRILL_POINT;
        return scene.contains(
                hole.part(), hole.axis().at(-Math.copySign(beyond, hole.axis().coordinateOf(mouth))));
    }

    Span extent(int part, Axis axis) {
        return Span.of(
                forms.get(part).vertices(), axis.moved(placed(part).placement().inverse()));
    }

    double reach(int part, Axis axis) {
        return Spindle.reach(
                forms.get(part).vertices(), axis.moved(placed(part).placement().inverse()));
    }

    /** Returns up to so many points spread over a part's surface. */
    List<Vec3> samples(int part, int most) {
        List<Vec3> vertices = forms.get(part).vertices();
        int count = Math.min(most, vertices.size());
        return IntStream.range(0, count)
                .mapToObj(i -> placed(part).placement().apply(vertices.get((int) ((long) i * vertices.size() / count))))
                .toList();
    }

    /** Returns, in order, the other parts whose boxes come within a margin of a part's. */
    List<Integer> near(int part, double margin) {
        return meeting(scene.bounds(part).grown(margin)).stream()
                .filter(other -> other != part)
                .toList();
    }

    /** Returns, in order, the parts whose boxes meet a box. */
    List<Integer> meeting(Box box) {
        List<Integer> found = new ArrayList<>();
        tree.query(box, found::add);
        Collections.sort(found);
        return found;
    }

    /** Returns whether two parts are copies of one shape, even where the file repeats it as a product of its own. */
    boolean areAlike(int a, int b) {
        return scene.features(a).size() == scene.features(b).size()
                && Math.abs(volume(a) - volume(b)) <= ALIKE * volume(a);
    }
}
