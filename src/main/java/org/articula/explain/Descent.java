package org.articula.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.articula.geometry.Inertia;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Twist;
import org.articula.geometry.Wrench;
import org.articula.graph.Block;
import org.articula.mobility.BlockTree;
import org.articula.mobility.Cone;
import org.articula.mobility.Lift;
import org.articula.mobility.Mobility;
import org.articula.screw.ScrewFrame;
import org.articula.sparse.NullSpace;
import org.articula.sparse.Tie;

/**
 * How a whole assembly starts to move under loads.
 *
 * <p>Each branch that hangs on the ground is independent of the others, and is solved whole where it is small. In a large one each block is solved alone, with all that hangs on it as dead
 * weight. That still tells exactly whether the branch stays, and gives a motion that the contacts allow and the loads drive.
 */
final class Descent {
    /** Up to this many freedoms a dense solve of a whole branch takes a fraction of a second. */
    private static final int MOST_IN_BRANCH = 300;
    /** Beyond this many in one block, it would take minutes. */
    private static final int MOST_IN_BLOCK = 1500;

    private final Cone cone;
    private final Tolerance tolerance;
    private final BlockTree tree;
    private final Inertia[] masses;
    private final Wrench[] loads;
    private final Twist[] starts;
    private final BitSet undecided = new BitSet();
    private final BitSet lumped = new BitSet();

    /** Solves for the given mass and load of each part. */
    Descent(Mobility mobility, Lift lift, List<Inertia> partMasses, List<Wrench> partLoads) {
        cone = Cone.of(mobility.linkage(), lift);
        tolerance = mobility.linkage().tolerance();
        tree = BlockTree.of(partMasses.size(), mobility.ground(), cone.held(), tolerance);
        masses = Collections.nCopies(tree.bodyCount(), Inertia.ZERO).toArray(new Inertia[0]);
        loads = Collections.nCopies(tree.bodyCount(), Wrench.ZERO).toArray(new Wrench[0]);
        starts = Collections.nCopies(tree.bodyCount(), Twist.ZERO).toArray(new Twist[0]);
        for (int part = 0; part < partMasses.size(); part++) {
            addTo(tree.bodyOf()[part], partMasses.get(part), partLoads.get(part));
        }
        branches().forEach(this::solveBranch);
    }

    /** Returns a part's acceleration, which is exactly zero if it stays. */
    Twist startOf(int part) {
        return starts[tree.bodyOf()[part]];
    }

    boolean undecided(int part) {
        return undecided.get(tree.bodyOf()[part]);
    }

    /** Returns whether a part's acceleration is only one way to start, found block by block. */
    boolean lumped(int part) {
        return lumped.get(tree.bodyOf()[part]);
    }

    private void addTo(int body, Inertia mass, Wrench load) {
        masses[body] = masses[body].plus(mass);
        loads[body] = loads[body].plus(load);
    }

    /** Returns the blocks of each branch, each after the one that it hangs on. What floats hangs on the ground by a block with no edges. */
    private List<List<Block>> branches() {
        List<Block> blocks = new ArrayList<>();
        for (int body = 1; body < tree.bodyCount(); body++) {
            if (tree.homeOf()[body] < 0) {
                blocks.add(new Block(new int[] {0, body}, new int[0]));
            }
        }
        blocks.addAll(tree.blocks());
        List<List<Block>> branches = new ArrayList<>();
        int[] branchOf = new int[tree.bodyCount()];
        for (Block block : blocks) {
            int branch = block.root() == 0 ? branches.size() : branchOf[block.root()];
            if (block.root() == 0) {
                branches.add(new ArrayList<>());
            }
            branches.get(branch).add(block);
            Arrays.stream(block.nodes()).skip(1).forEach(body -> branchOf[body] = branch);
        }
        return branches;
    }

    private void solveBranch(List<Block> blocks) {
        Block whole = new Block(
                IntStream.concat(
                                IntStream.of(0),
                                blocks.stream()
                                        .flatMapToInt(block ->
                                                Arrays.stream(block.nodes()).skip(1)))
                        .toArray(),
                blocks.stream()
                        .flatMapToInt(block -> Arrays.stream(block.edges()))
                        .toArray());
        if (blocks.size() > 1 && solve(whole, MOST_IN_BRANCH)) {
            return;
        }
        for (int b = blocks.size() - 1; b > 0; b--) {
            Block block = blocks.get(b);
            Arrays.stream(block.nodes()).skip(1).forEach(body -> addTo(block.root(), masses[body], loads[body]));
        }
        for (Block block : blocks) {
            if (!solve(block, MOST_IN_BLOCK)) {
                Arrays.stream(block.nodes()).skip(1).forEach(undecided::set);
            }
        }
        if (blocks.size() > 1) {
            Arrays.stream(whole.nodes())
                    .filter(body -> !starts[body].equals(Twist.ZERO))
                    .forEach(lumped::set);
        }
    }

    private boolean solve(Block block, int mostFreedoms) {
        int[] bodies = block.nodes();
        Map<Integer, Integer> places = new HashMap<>();
        Arrays.stream(bodies).forEach(body -> places.put(body, places.size()));
        IntUnaryOperator placeOf = part -> places.getOrDefault(tree.bodyOf()[part], 0);
        List<Tie> held = Arrays.stream(block.edges())
                .mapToObj(edge -> cone.held().get(edge).renamed(placeOf))
                .toList();
        List<Tie> open = Arrays.stream(block.edges())
                .mapToObj(edge -> cone.open().get(edge).renamed(placeOf))
                .toList();
        ScrewFrame whole =
                held.isEmpty() ? ScrewFrame.around(List.of(masses[bodies[1]].centre()), tolerance) : Tie.frameOf(held);
        NullSpace space = NullSpace.of(bodies.length, held, whole, tolerance);
        if (space.dimension() > mostFreedoms) {
            return false;
        }
        double noise = held.stream()
                .mapToDouble(tie -> tie.frame().noise(tolerance))
                .max()
                .orElse(tolerance.angle());
        Optional<Twist[]> found = new Projection(
                        space,
                        Arrays.stream(bodies)
                                .skip(1)
                                .mapToObj(body -> new Body(masses[body]))
                                .toList(),
                        noise)
                .start(
                        open,
                        Arrays.stream(bodies)
                                .skip(1)
                                .mapToObj(body -> loads[body])
                                .toList());
        for (int place = 1; place < bodies.length && found.isPresent(); place++) {
            starts[bodies[place]] = starts[bodies[0]].plus(found.get()[place]);
        }
        return found.isPresent();
    }
}
