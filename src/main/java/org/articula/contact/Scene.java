package org.articula.contact;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.articula.brep.CadModel;
import org.articula.brep.Solid;
import org.articula.diagnostics.Progress;
import org.articula.geometry.Box;
import org.articula.geometry.Pose;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Vec3;
import org.articula.model.Flank;
import org.articula.model.Patch;
import org.articula.work.Workers;
import org.locationtech.jts.geom.TopologyException;

/** The parts of a CAD model, indexed for questions about what lies near what. Parts are named by their index in the model. */
public final class Scene {
    /** Relative poses that agree to this share of the tolerance are the same. */
    private static final double CONGRUENT = 1e-3;

    /** What was found between two parts, in the frame of the first. */
    record Finding<T>(int first, int second, T value) {}

    private final CadModel model;
    private final Tolerance tolerance;
    private final List<Body> bodies;

    /** Per part, the index of its body. */
    private final int[] products;

    private Scene(CadModel model, Tolerance tolerance) {
        this.model = model;
        this.tolerance = tolerance;
        IdentityHashMap<List<Solid>, Integer> known = new IdentityHashMap<>();
        List<List<Solid>> distinct = new ArrayList<>();
        products = new int[model.parts().size()];
        for (int part = 0; part < products.length; part++) {
            products[part] = known.computeIfAbsent(model.parts().get(part).solids(), solids -> {
                distinct.add(solids);
                return distinct.size() - 1;
            });
        }
        bodies = Workers.map(distinct, solids -> new Body(solids, tolerance), "indexing faces", Progress.NONE);
    }

    /** Indexes a model. */
    public static Scene of(CadModel model, Tolerance tolerance) {
        return new Scene(model, tolerance);
    }

    /** Returns the model that it was made from. */
    public CadModel model() {
        return model;
    }

    /** Returns the noise allowed in the geometry. */
    public Tolerance tolerance() {
        return tolerance;
    }

    /** Returns a part's analytic faces in its own frame. Instances of a product share them. */
    public List<Feature> features(int part) {
        return body(part).features();
    }

    /** Returns a box in the world that holds a part, with a little to spare; a point if it has no face. */
    public Box bounds(int part) {
        return body(part).bounds().orElse(new Box(Vec3.ZERO, Vec3.ZERO)).moved(placement(part));
    }

    /** Returns whether a point of the world lies inside the mesh of one of a part's closed solids. */
    public boolean contains(int part, Vec3 point) {
        return body(part).contains(placement(part).toLocal(point));
    }

    /** Returns whether a point of the world lies within a distance of the mesh of one of a part's closed solids. */
    public boolean isNear(int part, Vec3 point, double distance) {
        return body(part).isNear(placement(part).toLocal(point), distance);
    }

    /** Returns every area over which like faces of two parts face each other within an allowance. */
    public List<Facing> facings(Allowance allowance, Progress progress) {
        return facings(allowance, (a, b) -> true, progress);
    }

    /** Does the same for only the pairs of parts that a test picks. */
    public List<Facing> facings(Allowance allowance, BoxTree.PairTest wanted, Progress progress) {
        List<Facing> facings = new ArrayList<>();
        double margin = allowance.reach() + tolerance.length();
        for (Finding<List<Overlap>> found :
                survey(margin, wanted, pair -> overlaps(pair, margin, allowance), "measuring fits", progress)) {
            found.value().forEach(overlap -> facings.add(facing(found.first(), found.second(), overlap)));
        }
        return facings;
    }

    private List<Overlap> overlaps(BodyPair pair, double margin, Allowance allowance) {
        return pair.encounters(margin).stream()
                .flatMap(encounter -> {
                    try {
                        return Overlap.of(encounter, allowance, tolerance).stream();
                    } catch (TopologyException broken) {
                        // It is no evidence of a fit. The search for contacts is what warns of broken outlines.
                        return Stream.empty();
                    }
                })
                .toList();
    }

    private Facing facing(int a, int b, Overlap overlap) {
        Flank flankA = overlap.encounter().first().flank().moved(placement(a));
        Flank flankB = overlap.encounter().second().flank().moved(placement(a));
        Patch patch = overlap.patch(name(a), name(b), placement(a));
        double gap = overlap.conformity().gap();
        double offset = overlap.conformity().offset().length();
        return overlap.reversed()
                ? new Facing(b, a, flankB, flankA, gap, offset, overlap.area(), patch)
                : new Facing(a, b, flankA, flankB, gap, offset, overlap.area(), patch);
    }

    /** Studies every pair of parts whose boxes come within a margin; congruent pairs share one study. */
    <T> List<Finding<T>> survey(double margin, Function<BodyPair, T> study, String stage, Progress progress) {
        return survey(margin, (a, b) -> true, study, stage, progress);
    }

    private <T> List<Finding<T>> survey(
            double margin, BoxTree.PairTest wanted, Function<BodyPair, T> study, String stage, Progress progress) {
        BoxTree tree = new BoxTree(
                IntStream.range(0, products.length).mapToObj(this::bounds).toList());
        Map<List<Long>, Integer> known = new HashMap<>();
        List<BodyPair> distinct = new ArrayList<>();
        List<Finding<Integer>> pairs = new ArrayList<>();
        for (int[] near : tree.pairs(tree, Pose.IDENTITY, margin)) {
            Progress.stopIfInterrupted();
            if (near[0] < near[1] && wanted.test(near[0], near[1])) {
                int a = near[products[near[0]] <= products[near[1]] ? 0 : 1];
                int b = near[0] + near[1] - a;
                Pose relative = placement(a).inverse().times(placement(b));
                pairs.add(new Finding<>(a, b, known.computeIfAbsent(congruence(a, b, relative), key -> {
                    distinct.add(new BodyPair(body(a), body(b), relative));
                    return distinct.size() - 1;
                })));
            }
        }
        List<T> results = Workers.map(distinct, study, stage, progress);
        return pairs.stream()
                .map(pair -> new Finding<>(pair.first(), pair.second(), results.get(pair.value())))
                .toList();
    }

    private List<Long> congruence(int a, int b, Pose relative) {
        List<Long> key = new ArrayList<>(List.of((long) products[a], (long) products[b]));
        Vec3 shift = relative.position().times(1 / tolerance.length());
        Vec3 x = relative.xAxis().times(1 / tolerance.angle());
        Vec3 z = relative.zAxis().times(1 / tolerance.angle());
        for (Vec3 vector : List.of(shift, x, z)) {
            key.add(Math.round(vector.x() / CONGRUENT));
            key.add(Math.round(vector.y() / CONGRUENT));
            key.add(Math.round(vector.z() / CONGRUENT));
        }
        return key;
    }

    String name(int part) {
        return model.parts().get(part).name();
    }

    Pose placement(int part) {
        return model.parts().get(part).placement();
    }

    private Body body(int part) {
        return bodies.get(products[part]);
    }
}
