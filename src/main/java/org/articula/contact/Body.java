package org.articula.contact;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.articula.brep.Face;
import org.articula.brep.Solid;
import org.articula.geometry.Box;
import org.articula.geometry.Mesh;
import org.articula.geometry.Surface;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Vec3;
import org.articula.model.Flank;
import org.articula.work.Recallable;

/** The faces of one product, grouped into features and indexed once for all its instances. */
final class Body {
    /** A mesh sampled in steps of 20° stays within this share of its size of the surface. */
    private static final double BULGE = 0.02;

    private final List<Feature> features = new ArrayList<>();
    private final List<Face> freeForm = new ArrayList<>();
    private final BoxTree featureTree;
    private final BoxTree freeFormTree;
    private final Optional<Box> bounds;
    private final Recallable<Skin> skin;
    private final Recallable<Skin> freeFormSkin;

    Body(List<Solid> solids, Tolerance tolerance) {
        for (Solid solid : solids) {
            List<Face> curved = new ArrayList<>();
            for (Face face : solid.faces()) {
                if (face.flank().isEmpty()) {
                    freeForm.add(face);
                } else if (face.flank().get().surface() instanceof Surface.Plane) {
                    features.add(new Feature(face.flank().get(), List.of(face), tolerance));
                } else {
                    curved.add(face);
                }
            }
            addGroups(curved, tolerance);
        }
        List<Box> featureBoxes = features.stream().map(Body::reachOf).toList();
        List<Box> freeFormBoxes = freeForm.stream()
                .map(face -> face.bounds().grown(BULGE * face.bounds().diagonal()))
                .toList();
        featureTree = new BoxTree(featureBoxes);
        freeFormTree = new BoxTree(freeFormBoxes);
        bounds = Stream.concat(featureBoxes.stream(), freeFormBoxes.stream()).reduce(Box::union);
        freeFormSkin = new Recallable<>(
                () -> new Skin(Mesh.join(freeForm.stream().map(Face::mesh).toList())));
        skin = new Recallable<>(() -> new Skin(Mesh.join(solids.stream()
                .filter(Solid::closed)
                .flatMap(solid -> solid.faces().stream())
                .map(Face::mesh)
                .toList())));
    }

    /** Returns a box that holds the true surface, which bulges beyond the mesh. */
    static Box reachOf(Feature feature) {
        Surface surface = feature.flank().surface();
        double size = surface instanceof Surface.Plane ? 0 : feature.bounds().diagonal();
        if (surface instanceof Surface.Cylinder cylinder) {
            size = Math.min(size, cylinder.radius());
        }
        return feature.bounds().grown(BULGE * size);
    }

    /** Grows each group from its first face through the neighbours that lie on the same flank. */
    private void addGroups(List<Face> faces, Tolerance tolerance) {
        BoxTree tree = new BoxTree(faces.stream().map(Face::bounds).toList());
        BitSet taken = new BitSet();
        for (int seed = 0; seed < faces.size(); seed = taken.nextClearBit(seed)) {
            Flank flank = faces.get(seed).flank().orElseThrow();
            List<Face> group = new ArrayList<>(List.of(faces.get(seed)));
            taken.set(seed);
            for (int next = 0; next < group.size(); next++) {
                tree.query(group.get(next).bounds().grown(tolerance.length()), index -> {
                    if (!taken.get(index) && liesOn(flank, faces.get(index), tolerance)) {
                        taken.set(index);
                        group.add(faces.get(index));
                    }
                });
            }
            features.add(new Feature(flank, group, tolerance));
        }
    }

    private static boolean liesOn(Flank flank, Face face, Tolerance tolerance) {
        Flank own = face.flank().orElseThrow();
        if (own.hollow() != flank.hollow()) {
            return false;
        }
        double angle = tolerance.relativeAt(face.bounds().diagonal());
        Conformity conformity = Conformity.of(flank, own, face.bounds().centre(), angle, tolerance);
        return conformity != null && conformity.within(Allowance.NONE, tolerance);
    }

    List<Feature> features() {
        return Collections.unmodifiableList(features);
    }

    BoxTree featureTree() {
        return featureTree;
    }

    List<Face> freeForm() {
        return freeForm;
    }

    Skin freeFormSkin() {
        return freeFormSkin.get();
    }

    BoxTree freeFormTree() {
        return freeFormTree;
    }

    /** Returns a box that holds every face, or nothing if there is no face. */
    Optional<Box> bounds() {
        return bounds;
    }

    boolean contains(Vec3 point) {
        return bounds.filter(new Box(point, point)::intersects).isPresent()
                && skin.get().encloses(point);
    }

    List<Triangle> trianglesNear(Vec3 point, double distance) {
        return skin.get().near(point, distance);
    }

    boolean isNear(Vec3 point, double distance) {
        return bounds.filter(new Box(point, point).grown(distance)::intersects).isPresent()
                && !skin.get().near(point, distance).isEmpty();
    }
}
