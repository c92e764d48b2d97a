package org.articula.mobility;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.articula.cone.PairCone;
import org.articula.linear.RowBasis;
import org.articula.linear.Vectors;
import org.articula.screw.ScrewFrame;
import org.articula.sparse.Tie;

/**
 * The non-penetrating motions of a linkage, with every row sorted: those that no motion opens are equalities, and one motion opens all the rest at once.
 *
 * @param held for each of the linkage's ties, independent rows that stay closed
 * @param open for each of them the facets that can open
 */
public record Cone(List<Tie> held, List<Tie> open) {
    public static Cone of(Linkage linkage, Lift lift) {
        List<Tie> held = new ArrayList<>();
        List<Tie> open = new ArrayList<>();
        for (int i = 0; i < linkage.pairs().size(); i++) {
            PairCone pair = linkage.pairs().get(i);
            int first = linkage.firstOf(i);
            int second = linkage.secondOf(i);
            double[] opening = pair.frame()
                    .coordinates(lift.opening().get(second).minus(lift.opening().get(first)));
            double least = lift.leastOpening()[i];
            List<double[]> shut = new ArrayList<>(
                    Arrays.asList(pair.span().basis().complement().vectors()));
            List<double[]> opened = new ArrayList<>();
            for (double[] facet : pair.facets()) {
                (Vectors.dot(facet, opening) > least ? opened : shut).add(facet);
            }
            RowBasis span = RowBasis.of(
                    shut.toArray(new double[0][]),
                    ScrewFrame.WIDTH,
                    pair.frame().noise(linkage.tolerance()));
            held.add(Tie.between(first, second, pair.frame(), span.vectors()));
            open.add(Tie.between(first, second, pair.frame(), opened.toArray(new double[0][])));
        }
        for (Tie coupling : linkage.ties().subList(held.size(), linkage.ties().size())) {
            held.add(coupling);
            open.add(new Tie(coupling.nodes(), coupling.frame(), new double[0][]));
        }
        return new Cone(List.copyOf(held), List.copyOf(open));
    }
}
