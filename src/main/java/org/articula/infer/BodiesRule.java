package org.articula.infer;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.articula.brep.CadModel;
import org.articula.brep.CadPart;
import org.articula.brep.Solid;
import org.articula.model.Assumption;
import org.articula.text.Words;

/** The bodies of one product are one rigid part, unless that product is plainly the whole mechanism. */
final class BodiesRule {
    /** Beside other products, two bodies are more likely one part that was never united. */
    private static final int LEAST_LINKS = 3;

    /** With this share of the volume in one product, the rest are only its pins and fittings. */
    private static final double MOST = 0.75;

    private BodiesRule() {}

    /** Returns the products to take apart: none, unless one has most of the volume and more bodies than there are other products. */
    static List<CadPart> mechanismIn(CadModel model) {
        IdentityHashMap<List<Solid>, Integer> instances = new IdentityHashMap<>();
        model.parts().forEach(part -> instances.merge(part.solids(), 1, Integer::sum));
        List<CadPart> several = model.parts().stream()
                .filter(part -> instances.getOrDefault(part.solids(), 0) == 1 && Products.solidCount(part.solids()) > 1)
                .toList();
        if (several.isEmpty()) {
            return several;
        }
        long products = model.parts().stream()
                .filter(part -> !Vocabulary.namesFastener(part))
                .map(CadPart::product)
                .distinct()
                .count();
        double volume = model.parts().stream().mapToDouble(BodiesRule::volumeOf).sum();
        boolean plain = model.parts().size() == 1
                || several.stream()
                        .anyMatch(part -> Products.solidCount(part.solids()) >= Math.max(LEAST_LINKS, products)
                                && volumeOf(part) > MOST * volume);
        return plain ? several : List.of();
    }

    private static double volumeOf(CadPart part) {
        return part.solids().stream()
                .filter(Solid::closed)
                .mapToDouble(solid -> solid.inertia().mass())
                .sum();
    }

    static Assumption takenApart(CadPart whole) {
        int count = Products.solidCount(whole.solids());
        return new Assumption(
                Rule.BODIES.label(),
                whole.name() + " is taken as a mechanism saved as one product, and each of its " + count
                        + " bodies as a part.",
                List.of(),
                Map.of("bodies", (double) count),
                List.of());
    }

    /** Says which parts are several bodies held as one. */
    static void note(Bodies bodies, Draft draft) {
        List<Integer> several = IntStream.range(0, bodies.count())
                .filter(part -> Products.solidCount(bodies.placed(part).solids()) > 1)
                .boxed()
                .toList();
        if (!several.isEmpty()) {
            draft.assume(
                    Rule.BODIES,
                    "The bodies within " + (several.size() > 1 ? "each of " : "") + Words.list(bodies.names(several))
                            + " are one product, and move as one.",
                    several,
                    Map.of("products", (double) several.size()));
        }
    }
}
