package org.articula.step;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.articula.diagnostics.Progress;
import org.articula.step.Representations.Relation;
import org.articula.step.Representations.Representation;

/** Reads the products of one file and how they are placed in each other. */
final class StructureReader {
    private static final String NO_UNIT = "has no unit of length, so millimetres are assumed";
    private static final String NO_PLACEMENT =
            "has no placement in an assembly above it, so it is left at that one's origin";

    private final StepFile file;
    private final String fileName;
    private final Representations representations = new Representations();
    private final Map<Long, Product> products = new LinkedHashMap<>();
    private final Map<Long, List<Representation>> shapes = new HashMap<>();
    private final Map<Long, List<Entity>> occurrences = new HashMap<>();
    /** For each representation, a product definition that it is tied to. */
    private final Map<Long, Long> holders = new HashMap<>();

    private final Set<Product> placed = new HashSet<>();
    private final Set<Long> bodiesFound = new HashSet<>();

    /** The keys of the products whose contents are still to be read. */
    private final Deque<Long> waiting = new ArrayDeque<>();

    private final ShapeLinks links;
    private final Colours colours;

    StructureReader(StepFile file, String fileName) {
        this.file = file;
        this.fileName = fileName;
        for (Entity definition : file.all("PRODUCT_DEFINITION", "PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS")) {
            products.put(definition.id(), new Product(name(definition), fileName + ": " + definition.place()));
        }
        links = new ShapeLinks(file, representations, products.keySet());
        colours = new Colours(file);
        for (long definition : products.keySet()) {
            shapes.put(definition, links.withRelated(links.shapesOf(definition)));
            shapes(definition).forEach(shape -> holders.putIfAbsent(shape.id(), definition));
            waiting.add(definition);
        }
        for (Entity entity : file.all("NEXT_ASSEMBLY_USAGE_OCCURRENCE", "QUANTIFIED_ASSEMBLY_COMPONENT_USAGE")) {
            Entity occurrence = entity.part("PRODUCT_DEFINITION_RELATIONSHIP", 0);
            occurrences
                    .computeIfAbsent(definition(occurrence, 3), parent -> new ArrayList<>())
                    .add(occurrence);
        }
        readWaiting();
        if (bodiesFound.isEmpty()) {
            adoptUnowned();
        }
    }

    /** Returns every product, by the number of its definition or, if it has none, of its representation. */
    Map<Long, Product> products() {
        return products;
    }

    /** Returns the products that are placed in no other. */
    List<Product> roots() {
        return products.values().stream()
                .filter(product -> !placed.contains(product))
                .toList();
    }

    /** Returns the solids that no product lists. */
    List<Entity> strays() {
        return file.all(Body.SOLIDS.toArray(new String[0])).stream()
                .filter(solid -> !bodiesFound.contains(solid.id()))
                .toList();
    }

    private static String name(Entity definition) {
        Entity own = definition.part("PRODUCT_DEFINITION", 0);
        Entity formation = own.isSet(2) ? own.entity(2).part("PRODUCT_DEFINITION_FORMATION", 0) : own;
        if (!formation.isSet(2)) {
            return "";
        }
        Entity product = formation.entity(2);
        return Labels.meaningful(product.text(1), product.text(0));
    }

    private long definition(Entity occurrence, int index) {
        if (!products.containsKey(occurrence.reference(index))) {
            throw occurrence.entity(index).unusable("is used as a product definition by #" + occurrence.id());
        }
        return occurrence.reference(index);
    }

    private Product product(long key) {
        return Objects.requireNonNull(products.get(key));
    }

    private List<Representation> shapes(long key) {
        return shapes.getOrDefault(key, List.of());
    }

    /** Returns the key of the product that a representation is the shape of, making one up if there is none. */
    private long keyOf(Representation shape, long parent) {
        long holder = holders.getOrDefault(shape.id(), parent);
        long key = links.ownerOf(shape).orElse(holder != parent ? holder : shape.id());
        if (!products.containsKey(key)) {
            products.put(
                    key,
                    new Product(shape.name(), fileName + ": " + shape.entity().place()));
            shapes.put(key, links.withRelated(List.of(shape)));
            waiting.add(key);
        }
        return key;
    }

    /** Some files hold geometry and no product at all. */
    private void adoptUnowned() {
        for (Entity shape : file.all(
                "SHAPE_REPRESENTATION",
                "ADVANCED_BREP_SHAPE_REPRESENTATION",
                "FACETED_BREP_SHAPE_REPRESENTATION",
                "MANIFOLD_SURFACE_SHAPE_REPRESENTATION",
                "TESSELLATED_SHAPE_REPRESENTATION")) {
            Representation representation = representations.of(shape);
            if (representation.items().stream()
                    .anyMatch(item ->
                            item.is("MAPPED_ITEM") || (Body.isBody(item) && !bodiesFound.contains(item.id())))) {
                keyOf(representation, representation.id());
                readWaiting();
            }
        }
    }

    private void readWaiting() {
        while (!waiting.isEmpty()) {
            Progress.stopIfInterrupted();
            long key = waiting.remove();
            readBodies(key);
            readUsages(key);
        }
    }

    /** A tessellation beside exact solids is a picture of them. */
    private void readBodies(long key) {
        Product product = product(key);
        Set<Long> seen = new HashSet<>();
        List<Representation> own = shapes(key);
        List<Representation> all = new ArrayList<>(own);
        all.addAll(links.withRelated(links.aspectsOf(key)));
        for (int i = 0; i < all.size(); i++) {
            Representation shape = all.get(i);
            for (Entity item : shape.items()) {
                if ((i < own.size() ? Body.isBody(item) : Body.isSolid(item)) && seen.add(item.id())) {
                    product.bodies.add(new Body(fileName, item, shape.units(), colours, colours.of(shape.id())));
                    if (shape.declared().isEmpty()) {
                        product.troubles.add(NO_UNIT);
                    }
                }
            }
        }
        bodiesFound.addAll(seen);
        if (product.bodies.stream().anyMatch(body -> Body.isSolid(body.item()))) {
            product.bodies.removeIf(body -> Body.isTessellated(body.item()));
        }
    }

    /** A child may be written as an occurrence, as a mapped item, or as both at once. */
    private void readUsages(long key) {
        Map<Long, Deque<Placement>> mapped = mappedChildren(key);
        Set<Long> occurring = new HashSet<>();
        boolean unitless =
                !shapes(key).isEmpty() && shapes(key).get(0).declared().isEmpty();
        for (Entity occurrence : occurrences.getOrDefault(key, List.of())) {
            long child = definition(occurrence, 4);
            occurring.add(child);
            Optional<Placement> placement = placement(occurrence, key, child)
                    .or(() -> Optional.ofNullable(mapped.get(child)).map(Deque::poll));
            List<String> troubles =
                    placement.isEmpty() ? List.of(NO_PLACEMENT) : unitless ? List.of(NO_UNIT) : List.of();
            String name = Labels.meaningful(occurrence.text(1), occurrence.text(2));
            use(
                    key,
                    new Product.Usage(
                            product(child), name, occurrence.text(0), placement.orElse(Placement.IDENTITY), troubles));
        }
        mapped.forEach((child, placements) -> {
            if (!occurring.contains(child)) {
                placements.forEach(placement -> use(
                        key,
                        new Product.Usage(product(child), "", "", placement, unitless ? List.of(NO_UNIT) : List.of())));
            }
        });
    }

    private void use(long parent, Product.Usage usage) {
        product(parent).usages.add(usage);
        placed.add(usage.product());
    }

    private Map<Long, Deque<Placement>> mappedChildren(long key) {
        Map<Long, Deque<Placement>> children = new LinkedHashMap<>();
        for (Representation shape : shapes(key)) {
            for (Entity item : shape.items()) {
                if (item.is("MAPPED_ITEM")) {
                    children.computeIfAbsent(keyOf(representations.mapped(item), key), child -> new ArrayDeque<>())
                            .add(representations.placement(item, shape));
                }
            }
            for (Relation relation : links.relationsOf(shape)) {
                if (relation.transformation().isPresent() && relation.second().id() == shape.id()) {
                    children.computeIfAbsent(keyOf(relation.first(), key), child -> new ArrayDeque<>())
                            .add(relation.placement(true));
                }
            }
        }
        return children;
    }

    /** The product structure tells which end of the relation is the child, since exporters write either first. */
    private Optional<Placement> placement(Entity occurrence, long parent, long child) {
        Optional<Relation> written = links.placementOf(occurrence.id());
        if (written.isPresent()) {
            Relation relation = written.get();
            int usual = holds(child, relation.first()) + holds(parent, relation.second());
            int swapped = holds(parent, relation.first()) + holds(child, relation.second());
            return Optional.of(relation.placement(usual >= swapped));
        }
        return links.shapesOf(occurrence.id()).stream()
                .flatMap(shape -> shape.items().stream()
                        .filter(item -> item.is("MAPPED_ITEM"))
                        .map(item -> representations.placement(item, shape)))
                .findFirst();
    }

    private int holds(long key, Representation shape) {
        for (Representation own : shapes(key)) {
            if (own.id() == shape.id()) {
                return 1;
            }
        }
        return 0;
    }
}
