package org.articula.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.articula.diagnostics.Progress;
import org.articula.diagnostics.Warning;
import org.articula.graph.DisjointSets;
import org.articula.graph.Effort;
import org.articula.mobility.BlockMotion;
import org.articula.mobility.BlockTree;
import org.articula.mobility.Linkage;
import org.articula.mobility.Mobility;
import org.articula.model.Assembly;
import org.articula.model.Coupling;
import org.articula.model.Mate;
import org.articula.primitive.MateRows;
import org.articula.screw.TwistSpace;

/**
 * What real motion makes of a first-order analysis: its dimension, the parts that move as one, and what is left of each
 * pair's freedom. Blocks move independently, and only those that theory does not settle are moved.
 */
public final class FiniteMobility {
    /** The {@link Fronts#work} that all large blocks may spend together, which takes a few seconds. */
    private static final long SHARED_WORK = 6_000_000;

    private final Effort effort = new Effort(SHARED_WORK);
    private final Mobility mobility;
    private final Linkage linkage;
    private final BlockTree tree;
    private final DisjointSets links;
    private final Map<Integer, TwistSpace> across = new HashMap<>();
    private final PoseWarnings warnings;
    private final int[] labels;
    private int dimension;

    /** Surveys the blocks of an analysis that need it. */
    public FiniteMobility(Mobility mobility) {
        this.mobility = mobility;
        linkage = mobility.linkage();
        tree = mobility.tree();
        warnings = new PoseWarnings(tree, linkage.assembly());
        links = new DisjointSets(tree.bodyCount());
        dimension = mobility.dimension();
        for (int block = 0; block < tree.blocks().size(); block++) {
            Progress.stopIfInterrupted();
            int[] nodes = tree.blocks().get(block).nodes();
            int[] together = settle(block);
            int[] leaders = Labels.leaders(together);
            for (int place = 0; place < nodes.length; place++) {
                links.join(nodes[leaders[place]], nodes[place]);
            }
        }
        labels = Arrays.stream(tree.bodyOf()).map(links::find).toArray();
    }

    /** Returns the labels of a block's bodies that move as one, and corrects the rest of what first order said of it. */
    private int[] settle(int block) {
        int[] atRest =
                mobility.motionOfBlock(block).map(BlockMotion::movingAsOne).orElse(new int[] {0, 1});
        int firstOrder = mobility.dimensionOfBlock(block);
        if (firstOrder == 0) {
            return atRest;
        }
        if (!isAssembled(block)) {
            return unmoved(block, atRest);
        }
        Regularity welded = new Regularity(mobility, block, atRest);
        boolean proved = welded.isProved();
        if (proved
                && (atRest.length == 2
                        || welded.isTree()
                        || narrowedPairs(block).isEmpty())) {
            return atRest;
        }
        boolean regular = proved
                || new Regularity(
                                mobility,
                                block,
                                IntStream.range(0, atRest.length).toArray())
                        .isProved();
        Kinematics kinematics = Kinematics.keeping(bodies(block));
        Explorer explorer = new Explorer(kinematics, effort);
        BlockSurvey survey = new BlockSurvey(kinematics, explorer, firstOrder, regular);
        if (survey.count().isEmpty()) {
            if (!proved) {
                warnings.undecided(
                        block,
                        explorer.ranOut()
                                ? "they are too many or too densely linked to try"
                                : "trial motions gave no clear answer");
            }
            return unmoved(block, atRest);
        }
        if (!regular && (survey.strained() || survey.count().get().finite() < firstOrder)) {
            warnings.weaklyHeld(
                    block, ShortLevers.of(mobility, block, kinematics.layout().size()));
        }
        return adopt(block, survey, atRest, regular);
    }

    /** With no motion to confirm it, a pair that is left one freedom may be so only for an instant. */
    private int[] unmoved(int block, int[] atRest) {
        narrowedPairs(block).stream()
                .filter(pair -> mobility.across(pair).dimension() == 1)
                .forEach(pair -> across.put(pair, linkage.pairs().get(pair).free()));
        return atRest;
    }

    private int[] adopt(int block, BlockSurvey survey, int[] atRest, boolean regular) {
        int firstOrder = mobility.dimensionOfBlock(block);
        Explorer.Count count = survey.count().orElseThrow();
        int[] together = survey.companions();
        if (count.finite() < firstOrder) {
            dimension -= firstOrder - count.finite();
            warnings.singular(block, firstOrder, count);
        } else {
            // All that moves to first order really moves, however slowly.
            together = Labels.common(atRest, together);
        }
        warnings.deadCentre(block, atRest, together);
        if (survey.moved()) {
            for (int pair :
                    regular ? narrowedPairs(block) : pairs(block).boxed().toList()) {
                correctPair(block, pair, survey, count.firstOrder() > count.finite());
            }
        }
        return together;
    }

    private void correctPair(int block, int pair, BlockSurvey survey, boolean shaky) {
        TwistSpace own = linkage.pairs().get(pair).free();
        if (own.dimension() <= 1) {
            return;
        }
        int first = place(block, linkage.firstOf(pair));
        int second = place(block, linkage.secondOf(pair));
        TwistSpace here = mobility.across(pair);
        TwistSpace away = shaky ? here : survey.between(first, second, own.frame(), linkage.tolerance());
        TwistSpace left = away.dimension() == here.dimension() ? here : away;
        // One freedom is a hinge, slide or screw only if its axis and pitch stay as they are.
        across.put(pair, left.dimension() == 1 && !survey.keepTo(first, second, left) ? own : left);
    }

    /** Returns the pairs of several freedoms that do not use them all, perhaps only for an instant. */
    private List<Integer> narrowedPairs(int block) {
        return pairs(block)
                .filter(pair -> {
                    int own = linkage.pairs().get(pair).free().dimension();
                    return own > 1 && mobility.across(pair).dimension() < own;
                })
                .boxed()
                .toList();
    }

    private IntStream pairs(int block) {
        return Arrays.stream(tree.blocks().get(block).edges())
                .filter(edge -> edge < linkage.pairs().size());
    }

    /** A pose at which a mate does not hold is on no path of motion, and the linkage has warned of it. */
    private boolean isAssembled(int block) {
        return pairs(block)
                .allMatch(pair -> linkage.pairs().get(pair).constraints().stream()
                        .allMatch(held -> !(held instanceof Mate mate) || MateRows.holds(mate, linkage.assembly())));
    }

    private int place(int block, int part) {
        return tree.placeIn(block, tree.bodyOf()[part]);
    }

    private Bodies bodies(int block) {
        Assembly assembly = linkage.assembly();
        List<Bond> bonds = new ArrayList<>();
        List<Coupling> couplings = new ArrayList<>();
        for (int edge : tree.blocks().get(block).edges()) {
            if (edge < linkage.pairs().size()) {
                bonds.addAll(Bonds.of(linkage.pairs().get(edge), assembly));
            } else {
                couplings.add(assembly.couplings().get(edge - linkage.pairs().size()));
            }
        }
        int count = tree.blocks().get(block).nodes().length;
        return new Bodies(assembly, count, part -> place(block, assembly.indexOf(part)), bonds, couplings);
    }

    /** Returns the degrees of freedom of finite motion, on the branches that have most. */
    public int dimension() {
        return dimension;
    }

    /** Labels the parts so that those that move as one share a label. */
    public int[] movingAsOne() {
        return labels.clone();
    }

    /** Returns what the rest of the assembly leaves of a pair's own motions, once it is off any singular pose. */
    public TwistSpace across(int pair) {
        TwistSpace corrected = across.get(pair);
        return corrected != null ? corrected : mobility.across(pair);
    }

    /** Returns a warning for each block that is singular, shaky, at a dead centre or undecided. */
    public List<Warning> warnings() {
        return warnings.all();
    }
}
