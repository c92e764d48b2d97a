package org.articula.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.articula.geometry.Pose;

/** Tells the names that a designer gave from those that an exporter made up, and tells siblings apart. */
final class Labels {
    /** Longer names are cut, since every instance below one repeats it. */
    private static final int LONGEST = 200;

    private static final Set<String> PLACEHOLDERS = Set.of(
            "",
            "0",
            "none",
            "null",
            "undefined",
            "unknown",
            "unnamed",
            "not specified",
            "any",
            "solid",
            "compound",
            "shell",
            "assembly",
            "next assembly relationship",
            "next assembly");

    private static final List<String> GENERATED_PREFIXES = List.of("nauo", "=>[", "open cascade step translator");

    /** Positions are compared to this, in millimetres, so that rounding in an export does not reorder them. */
    private static final double GRID = 0.01;

    private Labels() {}

    /** Returns the text on one line, without control characters or outer spaces. */
    static String clean(String text) {
        StringBuilder clean = new StringBuilder();
        for (int i = 0; i < text.length() && clean.length() < LONGEST; ) {
            int c = text.codePointAt(i);
            i += Character.charCount(c);
            clean.appendCodePoint(Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE ? ' ' : c);
        }
        return clean.toString().strip();
    }

    /** Returns the first candidate that is no placeholder, cleaned, or else an empty string. */
    static String meaningful(String... candidates) {
        for (String candidate : candidates) {
            String name = clean(candidate);
            String lower = name.toLowerCase(Locale.ROOT);
            boolean generated = PLACEHOLDERS.contains(lower);
            for (String prefix : GENERATED_PREFIXES) {
                generated |= lower.startsWith(prefix);
            }
            if (!generated) {
                return name;
            }
        }
        return "";
    }

    /** Returns what to call a product: its own name, else its occurrence's, else that of its only body. */
    static String productName(Product.Usage usage) {
        Product product = usage.product();
        if (!product.name.isEmpty()) {
            return product.name;
        }
        String name = meaningful(
                usage.name(), product.bodies.size() == 1 ? product.bodies.get(0).name() : "");
        return !name.isEmpty() ? name : product.usages.isEmpty() ? "Part" : "Assembly";
    }

    /** Returns a label for each usage: its own name if no sibling shares that, else its product's, numbered if need be. */
    static List<String> ofSiblings(List<Product.Usage> usages, String parentName) {
        Map<String, Integer> uses = new HashMap<>();
        usages.forEach(usage -> uses.merge(usage.name(), 1, Integer::sum));
        List<String> labels = new ArrayList<>();
        Map<String, List<Integer>> sharing = new LinkedHashMap<>();
        for (Product.Usage usage : usages) {
            boolean own = !usage.name().isEmpty()
                    && !usage.name().equals(parentName)
                    && uses.getOrDefault(usage.name(), 0) == 1;
            String label = own ? usage.name() : productName(usage);
            sharing.computeIfAbsent(label, unused -> new ArrayList<>()).add(labels.size());
            labels.add(label);
        }
        sharing.forEach((label, indices) -> {
            if (indices.size() > 1) {
                indices.sort((a, b) -> compare(usages.get(a), usages.get(b)));
                int number = 0;
                for (int index : indices) {
                    do {
                        labels.set(index, label + ":" + ++number);
                    } while (sharing.containsKey(labels.get(index)));
                }
            }
        });
        return labels;
    }

    /** Orders by identifier, shorter first so that numbers sort, and then by position: never by place in the file. */
    private static int compare(Product.Usage a, Product.Usage b) {
        int order = Integer.compare(a.id().length(), b.id().length());
        order = order != 0 ? order : a.id().compareTo(b.id());
        return order != 0 ? order : Arrays.compare(whereabouts(a), whereabouts(b));
    }

    private static long[] whereabouts(Product.Usage usage) {
        Pose pose = usage.placement().pose();
        return Stream.of(pose.position(), pose.zAxis(), pose.xAxis())
                .flatMapToDouble(vector -> Arrays.stream(new double[] {vector.x(), vector.y(), vector.z()}))
                .mapToLong(value -> Math.round(value / GRID))
                .toArray();
    }
}
