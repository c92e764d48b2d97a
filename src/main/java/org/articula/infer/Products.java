package org.articula.infer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.articula.brep.CadModel;
import org.articula.brep.CadPart;
import org.articula.brep.Face;
import org.articula.brep.Solid;
import org.articula.diagnostics.Progress;
import org.articula.diagnostics.Warning;
import org.articula.geometry.Inertia;
import org.articula.geometry.Mesh;
import org.articula.model.Part;
import org.articula.model.Shape;

/** Makes parts of the products in a CAD model. */
final class Products {

    private Products() {}

    /** Returns the model itself, unless it is a single product of several solids: then each body is a part. */
    static CadModel withBodiesApart(CadModel model) {
        return model.parts().size() == 1 && solidCount(model.parts().get(0).solids()) > 1
                ? split(model, model.parts().get(0))
                : model;
    }

    /** Returns the model with one part for each body of the given one. */
    static CadModel split(CadModel model, CadPart whole) {
        List<CadPart> parts = new ArrayList<>(model.parts());
        int place = parts.indexOf(whole);
        parts.remove(place);
        Set<String> taken = parts.stream().map(CadPart::name).collect(Collectors.toCollection(HashSet::new));
        List<CadPart> bodies = bodiesOf(whole, taken);
        parts.addAll(place, bodies);
        List<String> names = bodies.stream().map(CadPart::name).toList();
        List<Warning> warnings = model.warnings().stream()
                .map(warning -> new Warning(
                        warning.message(),
                        warning.parts().stream()
                                .flatMap(part -> part.equals(whole.name()) ? names.stream() : Stream.of(part))
                                .toList()))
                .toList();
        return new CadModel(parts, warnings);
    }

    private static List<CadPart> bodiesOf(CadPart whole, Set<String> taken) {
        Function<Solid, String> label = solid -> solid.name().isBlank() ? whole.name() : solid.name();
        Map<String, Long> uses = whole.solids().stream().collect(Collectors.groupingBy(label, Collectors.counting()));
        Map<String, Integer> numbers = new HashMap<>();
        List<CadPart> bodies = new ArrayList<>();
        for (Solid solid : whole.solids()) {
            String product = label.apply(solid);
            String name = product;
            boolean shared = uses.getOrDefault(product, 0L) > 1;
            while (shared || !taken.add(name)) {
                name = product + "#" + numbers.merge(product, 1, Integer::sum);
                shared = false;
            }
            bodies.add(new CadPart(name, product, whole.path(), whole.placement(), List.of(solid)));
        }
        return bodies;
    }

    /** Returns one part for each placed product; instances of a product share their shape. */
    static List<Part> partsOf(CadModel model) {
        IdentityHashMap<List<Solid>, Shape> shapes = new IdentityHashMap<>();
        List<Part> parts = new ArrayList<>();
        for (CadPart placed : model.parts()) {
            Progress.stopIfInterrupted();
            Shape shape = shapes.computeIfAbsent(placed.solids(), Products::shapeOf);
            Part bare = Part.named(placed.name()).withFrame(placed.placement());
            Part part = shape.mesh().triangleCount() == 0 ? bare : bare.withShape(shape);
            parts.add(placed.solids().stream()
                    .filter(solid -> solid.colour().isPresent())
                    .max(Comparator.comparingDouble(solid -> solid.inertia().mass()))
                    .map(solid -> part.withColour(solid.colour().getAsInt()))
                    .orElse(part));
        }
        return parts;
    }

    private static Shape shapeOf(List<Solid> solids) {
        List<Mesh> meshes = solids.stream()
                .flatMap(solid -> solid.faces().stream())
                .map(Face::mesh)
                .toList();
        Inertia inertia =
                solids.stream().filter(Solid::closed).map(Solid::inertia).reduce(Inertia.ZERO, Inertia::plus);
        return new Shape(Mesh.join(meshes), solidCount(solids), inertia);
    }

    static int solidCount(List<Solid> solids) {
        return (int) solids.stream().filter(Solid::closed).count();
    }
}
