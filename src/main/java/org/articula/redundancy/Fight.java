package org.articula.redundancy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.articula.model.Assembly;
import org.articula.model.Coupling;
import org.articula.result.Pair;
import org.articula.result.Reaction;
import org.articula.result.Redundancy;

/**
 * Reactions that the last of some pairs shares with the rest.
 *
 * @param ties indices of the linkage's ties; those of a single loop are in order around it
 */
record Fight(List<Integer> ties, boolean singleLoop, List<Reaction> reactions) {
    static Fight of(Web web, List<Integer> edges, int chord, boolean singleLoop, List<Reaction> reactions) {
        return new Fight(
                Stream.concat(edges.stream(), Stream.of(chord)).map(web::pairOf).toList(), singleLoop, reactions);
    }

    /** Returns it with the names of its parts. */
    Redundancy named(Assembly assembly, List<Pair> all) {
        List<Pair> pairs =
                ties.stream().filter(tie -> tie < all.size()).map(all::get).toList();
        List<Coupling> couplings = ties.stream()
                .filter(tie -> tie >= all.size())
                .map(tie -> assembly.couplings().get(tie - all.size()))
                .toList();
        Set<String> parts = new LinkedHashSet<>();
        for (int i = 0; i < pairs.size(); i++) {
            Pair pair = pairs.get(i);
            Pair next = pairs.get((i + 1) % pairs.size());
            boolean backwards = pairs.size() > 1
                    && (pair.first().equals(next.first()) || pair.first().equals(next.second()));
            parts.addAll(backwards ? List.of(pair.second(), pair.first()) : List.of(pair.first(), pair.second()));
        }
        couplings.forEach(coupling -> parts.addAll(List.of(coupling.first(), coupling.second(), coupling.carrier())));
        List<String> ring = new ArrayList<>(parts);
        Collections.rotate(ring, -ring.indexOf(Collections.min(ring, Comparator.comparingInt(assembly::indexOf))));
        return new Redundancy(
                singleLoop ? Redundancy.Scope.LOOP : Redundancy.Scope.LOOPS,
                ring,
                pairs,
                List.of(),
                couplings,
                reactions);
    }
}
