package org.articula.motion;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.articula.diagnostics.Warning;
import org.articula.mobility.BlockTree;
import org.articula.model.Assembly;
import org.articula.text.Words;

/** Collects what the reader must know of blocks whose first-order motion misleads, or may. */
final class PoseWarnings {
    private final BlockTree tree;
    private final List<List<String>> partsOfBody = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();

    PoseWarnings(BlockTree tree, Assembly assembly) {
        this.tree = tree;
        for (int body = 0; body < tree.bodyCount(); body++) {
            partsOfBody.add(new ArrayList<>());
        }
        for (int part = 0; part < assembly.parts().size(); part++) {
            partsOfBody.get(tree.bodyOf()[part]).add(assembly.parts().get(part).name());
        }
    }

    List<Warning> all() {
        return List.copyOf(warnings);
    }

    void singular(int block, int firstOrder, Explorer.Count count) {
        List<String> parts = parts(block, place -> place > 0);
        String cause = count.firstOrder() > count.finite()
                ? "is shaky at %s, which can give a little but not really move that way"
                : "is at a singular pose of %s, with more than one way to go on";
        warnings.add(new Warning(
                "The assembly " + cause.formatted(Words.list(parts)) + ": " + Words.count(firstOrder, "freedom")
                        + " there to first order, but " + count.finite() + " of finite motion.",
                parts));
    }

    void deadCentre(int block, int[] atRest, int[] together) {
        int[] leaders = Labels.leaders(atRest);
        BitSet parting = new BitSet();
        for (int place = 0; place < atRest.length; place++) {
            if (together[place] != together[leaders[place]]) {
                parting.set(place);
            }
        }
        if (!parting.isEmpty()) {
            List<String> parts = parts(block, parting::get);
            warnings.add(new Warning(
                    "The pose is a dead centre for " + Words.list(parts)
                            + ": at rest against another link to first order only. The links are those of finite motion.",
                    parts));
        }
    }

    void undecided(int block, String reason) {
        List<String> parts = parts(block, place -> place > 0);
        warnings.add(new Warning(
                "The finite motion of " + Words.list(parts) + " is undecided, since " + reason
                        + ". Their first-order mobility and links stand in for it, and may be wrong if the pose is singular.",
                parts));
    }

    void weaklyHeld(int block, BitSet places) {
        if (!places.isEmpty()) {
            List<String> parts = parts(block, places::get);
            warnings.add(new Warning(
                    "The finite motion around " + Words.list(parts)
                            + " is in doubt, since joints there nearly coincide. So short a lever may hold what trial motions found free.",
                    parts));
        }
    }

    private List<String> parts(int block, IntPredicate places) {
        int[] nodes = tree.blocks().get(block).nodes();
        return IntStream.range(0, nodes.length)
                .filter(places)
                .boxed()
                .flatMap(place -> partsOfBody.get(nodes[place]).stream())
                .toList();
    }
}
