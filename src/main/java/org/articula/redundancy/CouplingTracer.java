package org.articula.redundancy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.articula.geometry.Axis;
import org.articula.mobility.Linkage;
import org.articula.result.Reaction;
import org.articula.screw.ScrewFrame;
import org.articula.sparse.NullSpace;
import org.articula.sparse.Tie;

/** Finds the gear and rack ratios that the pairs and the earlier ratios already impose. */
final class CouplingTracer {
    private final Linkage linkage;
    private final int[] nodeOf;

    CouplingTracer(Linkage linkage, int[] nodeOf) {
        this.linkage = linkage;
        this.nodeOf = nodeOf;
    }

    List<Fight> find(WebTracer.Bounds bounds) {
        List<Fight> found = new ArrayList<>();
        int pairCount = linkage.pairs().size();
        for (int tie = pairCount;
                tie < linkage.ties().size() && bounds.solving().allows(tie);
                tie++) {
            int coupling = tie;
            List<Integer> earlier = IntStream.range(0, tie).boxed().toList();
            if (repeats(coupling, earlier)) {
                List<Integer> ties =
                        new ArrayList<>(bounds.shrinking().shrink(earlier, fewer -> repeats(coupling, fewer)));
                ties.add(coupling);
                Axis axis = linkage.assembly().couplings().get(tie - pairCount).firstAxis();
                found.add(new Fight(ties, false, List.of(new Reaction(Reaction.Type.MOMENT, axis, 0))));
            }
        }
        return found;
    }

    private boolean repeats(int coupling, List<Integer> others) {
        Map<Integer, Integer> names = new HashMap<>();
        List<Tie> ties = Stream.concat(others.stream(), Stream.of(coupling))
                .map(tie -> linkage.ties()
                        .get(tie)
                        .renamed(part -> names.computeIfAbsent(nodeOf[part], node -> names.size())))
                .toList();
        ScrewFrame whole = Tie.frameOf(ties);
        return NullSpace.of(names.size(), ties, whole, linkage.tolerance()).dimension()
                == NullSpace.of(names.size(), ties.subList(0, others.size()), whole, linkage.tolerance())
                        .dimension();
    }
}
