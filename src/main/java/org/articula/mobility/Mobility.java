package org.articula.mobility;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.articula.cone.PairCone;
import org.articula.diagnostics.Warning;
import org.articula.geometry.Vec3;
import org.articula.graph.Block;
import org.articula.model.Coupling;
import org.articula.screw.ScrewFrame;
import org.articula.screw.TwistSpace;
import org.articula.sparse.Tie;
import org.articula.text.Words;
import org.articula.work.Lazy;

/** The first-order motions of a grounded linkage that keep every contact closed. */
public final class Mobility {
    /** No train is taken to slow a motion by more than this, lest rounding pass for motion. */
    private static final double SLOWEST_TRAIN = 1e-6;

    private static final ScrewFrame NOWHERE = new ScrewFrame(Vec3.ZERO, 1);

    private final Linkage linkage;
    private final BitSet ground;
    private final BlockTree tree;
    /** Empty for a block that is a single pair, whose motions are the pair's own. */
    private final List<Optional<BlockMotion>> motions = new ArrayList<>();

    private final Lazy<TwistSpace[]> ofBody = new Lazy<>(this::sumPathsToGround);

    /** Solves a linkage with the parts of the given indices held still. */
    public Mobility(Linkage linkage, BitSet ground) {
        this.linkage = linkage;
        this.ground = (BitSet) ground.clone();
        tree = BlockTree.of(linkage.partCount(), ground, linkage.ties(), linkage.tolerance());
        for (int block = 0; block < tree.blocks().size(); block++) {
            motions.add(solve(block));
        }
    }

    private Optional<BlockMotion> solve(int index) {
        Block block = tree.blocks().get(index);
        int pairCount = linkage.pairs().size();
        if (block.edges().length == 1 && block.edges()[0] < pairCount) {
            return Optional.empty();
        }
        List<Tie> ties = new ArrayList<>();
        double slowest = 1;
        for (int edge : block.edges()) {
            ties.add(tree.within(index, linkage.ties().get(edge)));
            if (edge >= pairCount
                    && linkage.assembly().couplings().get(edge - pairCount).type() == Coupling.Type.GEAR) {
                double ratio = Math.abs(
                        linkage.assembly().couplings().get(edge - pairCount).ratio());
                slowest *= Math.min(ratio, 1 / ratio);
            }
        }
        return Optional.of(
                new BlockMotion(block.nodes().length, ties, Math.max(slowest, SLOWEST_TRAIN), linkage.tolerance()));
    }

    public Linkage linkage() {
        return linkage;
    }

    /** Returns the indices of the grounded parts. */
    public BitSet ground() {
        return (BitSet) ground.clone();
    }

    /** Returns the blocks; their edges index {@link Linkage#ties}. */
    public BlockTree tree() {
        return tree;
    }

    /** Returns the motions of a block, or nothing if it is a single pair. */
    public Optional<BlockMotion> motionOfBlock(int block) {
        return motions.get(block);
    }

    public int dimensionOfBlock(int block) {
        return motions.get(block)
                .map(motion -> motion.space().dimension())
                .orElseGet(() -> onlyPairOf(block).dimension());
    }

    private TwistSpace onlyPairOf(int block) {
        return linkage.pairs().get(tree.blocks().get(block).edges()[0]).free();
    }

    public int dimension() {
        return ScrewFrame.WIDTH * tree.floatingCount()
                + IntStream.range(0, motions.size()).map(this::dimensionOfBlock).sum();
    }

    /** Returns the number of equalities less their rank. */
    public int redundancy() {
        int rank = ScrewFrame.WIDTH * (linkage.partCount() - ground.cardinality()) - dimension();
        return linkage.ties().stream().mapToInt(tie -> tie.rows().length).sum() - rank;
    }

    /** Returns the motions of a part against the ground. */
    public TwistSpace motionOf(int part) {
        return ofBody.get()[tree.bodyOf()[part]];
    }

    private TwistSpace[] sumPathsToGround() {
        TwistSpace[] spaces = new TwistSpace[tree.bodyCount()];
        Arrays.fill(spaces, TwistSpace.all(NOWHERE));
        spaces[0] = TwistSpace.none(NOWHERE);
        for (int block = 0; block < motions.size(); block++) {
            int[] bodies = tree.blocks().get(block).nodes();
            for (int place = 1; place < bodies.length; place++) {
                spaces[bodies[place]] = spaces[bodies[0]].plus(within(block, 0, place), linkage.tolerance());
            }
        }
        return spaces;
    }

    private TwistSpace within(int block, int first, int second) {
        return motions.get(block).map(motion -> motion.between(first, second)).orElseGet(() -> onlyPairOf(block));
    }

    /** Returns the motions of the second part against the first. */
    public TwistSpace between(int first, int second) {
        TwistSpace sum = TwistSpace.none(NOWHERE);
        int a = tree.bodyOf()[first];
        int b = tree.bodyOf()[second];
        while (a != b) {
            // A block comes after the one that it hangs on, so the later home cannot be the common ancestor.
            int block = Math.max(tree.homeOf()[a], tree.homeOf()[b]);
            if (block < 0) {
                return TwistSpace.all(NOWHERE);
            }
            int placeA = tree.placeIn(block, a);
            int placeB = tree.placeIn(block, b);
            sum = sum.plus(within(block, placeA, placeB), linkage.tolerance());
            int root = tree.blocks().get(block).root();
            a = placeA > 0 ? root : a;
            b = placeB > 0 ? root : b;
        }
        return sum;
    }

    /** Returns what the rest of the assembly leaves of a pair's own motions. */
    public TwistSpace across(int pair) {
        int a = tree.bodyOf()[linkage.firstOf(pair)];
        int b = tree.bodyOf()[linkage.secondOf(pair)];
        PairCone cone = linkage.pairs().get(pair);
        if (a == b) {
            return TwistSpace.none(cone.frame());
        }
        int block = Math.max(tree.homeOf()[a], tree.homeOf()[b]);
        return motions.get(block)
                .map(motion -> motion.between(tree.placeIn(block, a), tree.placeIn(block, b), cone.frame()))
                .orElse(cone.free());
    }

    /** Returns a warning for each block in which a rank is in doubt. */
    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        for (int block = 0; block < motions.size(); block++) {
            int[] nodes = tree.blocks().get(block).nodes();
            BitSet bodies = new BitSet();
            motions.get(block).ifPresent(motion -> {
                motion.space().doubtfulNodes().stream().forEach(place -> bodies.set(nodes[place]));
                IntStream.range(1, nodes.length)
                        .filter(place -> motion.between(0, place).basis().doubtful())
                        .forEach(place -> bodies.set(nodes[place]));
            });
            if (!bodies.isEmpty()) {
                List<String> parts = tree.partsOf(bodies, linkage.assembly());
                warnings.add(new Warning(
                        "The mobility is in doubt at " + Words.list(parts)
                                + ": a loop there is within about the tolerance of locking or of coming free.",
                        parts));
            }
        }
        return warnings;
    }
}
