package org.articula.step;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.articula.diagnostics.InputException;
import org.articula.diagnostics.Progress;

/** Unfolds products placed in products into a flat list, after checking that the list has an end. */
final class AssemblyTree {
    private record Size(long instances, int depth) {}

    private final Map<Product, Size> sizes = new HashMap<>();
    private final Set<Product> open = new HashSet<>();
    private final Map<Product, List<String>> labels = new HashMap<>();
    private final List<Instance> instances = new ArrayList<>();

    private AssemblyTree() {}

    /** Takes all the products, since those of a cycle may hang from no root. */
    static List<Instance> unfold(List<Product> roots, List<Product> all, String fileName) {
        AssemblyTree tree = new AssemblyTree();
        all.forEach(tree::measure);
        Product top = new Product("", fileName);
        for (Product root : roots) {
            if (!root.bodies.isEmpty() || !root.usages.isEmpty()) {
                top.usages.add(Product.Usage.inPlace(root));
            }
        }
        tree.measure(top);
        tree.descend(top, List.of(), Placement.IDENTITY, List.of(), top.usages.size() > 1);
        return tree.instances;
    }

    private Size measure(Product product) {
        Size known = sizes.get(product);
        if (known != null) {
            return known;
        }
        if (!open.add(product)) {
            throw new InputException(product.place + ": the assembly "
                    + (product.name.isEmpty() ? "" : product.name + " ") + "contains itself, in a cycle");
        }
        long count = 1;
        int depth = 0;
        for (int i = 0; i < product.usages.size() && open.size() <= Limits.NESTING; i++) {
            Size below = measure(product.usages.get(i).product());
            count += below.instances;
            depth = Math.max(depth, below.depth + 1);
        }
        if (Math.max(depth, open.size()) > Limits.NESTING) {
            throw new InputException(
                    product.place + ": assemblies are nested deeper than the limit of " + Limits.NESTING);
        }
        if (count > Limits.INSTANCES) {
            throw new InputException(
                    product.place + ": the assembly has more than the limit of " + Limits.INSTANCES + " instances");
        }
        open.remove(product);
        sizes.put(product, new Size(count, depth));
        return new Size(count, depth);
    }

    private void descend(
            Product parent, List<String> path, Placement placement, List<String> inherited, boolean extendPath) {
        Progress.stopIfInterrupted();
        List<String> names = labels.computeIfAbsent(parent, unused -> Labels.ofSiblings(parent.usages, parent.name));
        for (int i = 0; i < names.size(); i++) {
            Product.Usage usage = parent.usages.get(i);
            Product child = usage.product();
            Placement placed = placement.times(usage.placement());
            double scale = Math.abs(placed.scale());
            if (!(scale > 1 / Limits.SCALE && scale < Limits.SCALE)) {
                throw new InputException(child.place + ": this product is placed at a scale that is out of range");
            }
            List<String> troubles = usage.troubles().isEmpty()
                    ? inherited
                    : Stream.concat(inherited.stream(), usage.troubles().stream())
                            .distinct()
                            .toList();
            if (!child.bodies.isEmpty() || child.usages.isEmpty()) {
                instances.add(new Instance(child, Labels.productName(usage), names.get(i), path, placed, troubles));
            }
            if (!child.usages.isEmpty()) {
                List<String> below = new ArrayList<>(path);
                if (extendPath) {
                    below.add(names.get(i));
                }
                descend(child, List.copyOf(below), placed, troubles, true);
            }
        }
    }
}
