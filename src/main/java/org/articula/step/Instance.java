package org.articula.step;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A product with bodies, or with nothing at all, where the assembly tree puts it.
 *
 * @param label tells it from its siblings
 * @param path the labels of the sub-assemblies above it, outermost first, without a lone root
 * @param troubles what to warn of about how it is placed
 */
record Instance(
        Product product,
        String productName,
        String label,
        List<String> path,
        Placement placement,
        List<String> troubles) {
    /** Names each instance by its product if that occurs once, else by its label and as much of its path as it takes. */
    static List<String> uniqueNames(List<Instance> instances) {
        String[] names = new String[instances.size()];
        Set<String> taken = new HashSet<>();
        List<Integer> open = IntStream.range(0, names.length).boxed().toList();
        int deepest = instances.stream()
                .mapToInt(instance -> instance.path.size())
                .max()
                .orElse(0);
        for (int level = -1; level <= deepest && !open.isEmpty(); level++) {
            Map<String, Integer> uses = new HashMap<>();
            for (int index : open) {
                names[index] = instances.get(index).nameAt(level);
                uses.merge(names[index], 1, Integer::sum);
            }
            open = open.stream()
                    .filter(index -> uses.getOrDefault(names[index], 0) > 1 || !taken.add(names[index]))
                    .toList();
        }
        // Only names that themselves hold a slash or a number can still collide.
        Map<String, Integer> numbers = new HashMap<>();
        for (int index : open) {
            String stem = names[index];
            do {
                names[index] = stem + ":" + numbers.merge(stem, 1, Integer::sum);
            } while (!taken.add(names[index]));
        }
        return List.of(names);
    }

    private String nameAt(int level) {
        if (level <= 0 || path.isEmpty()) {
            return level < 0 ? productName : label;
        }
        return String.join("/", path.subList(Math.max(0, path.size() - level), path.size())) + "/" + label;
    }
}
