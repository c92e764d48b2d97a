package org.articula.mobility;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.articula.geometry.Tolerance;
import org.articula.graph.Block;
import org.articula.graph.DisjointSets;
import org.articula.model.Assembly;
import org.articula.sparse.RigidGroups;
import org.articula.sparse.Tie;

/**
 * The parts gathered into bodies, and the bodies into blocks. Body 0 is the ground, even where no part is grounded.
 *
 * @param bodyOf each part's body
 * @param blocks with bodies as nodes and the indices of the ties as edges, each after the block that it hangs on
 * @param homeOf for each body the block in which it is not the root, or −1 for the ground and for one body of each floating component
 * @param placeOf each body's index among the nodes of its home block
 */
public record BlockTree(int[] bodyOf, List<Block> blocks, int[] homeOf, int[] placeOf) {
    /** Merges the ground and whatever the equalities make rigid, then splits along all the ties, even those without rows. */
    public static BlockTree of(int partCount, BitSet ground, List<Tie> equalities, Tolerance tolerance) {
        int[] nodeOf = new int[partCount];
        int nodeCount = 1;
        for (int part = ground.nextClearBit(0); part < partCount; part = ground.nextClearBit(part + 1)) {
            nodeOf[part] = nodeCount++;
        }
        int[] groupOf = RigidGroups.of(
                nodeCount,
                equalities.stream()
                        .map(tie -> tie.renamed(part -> nodeOf[part]))
                        .toList(),
                tolerance);
        int[] bodyOf = new int[partCount];
        Arrays.setAll(bodyOf, part -> groupOf[nodeOf[part]]);
        int bodyCount = DisjointSets.count(groupOf);
        List<Block> blocks = Block.split(
                bodyCount,
                equalities.stream()
                        .map(tie -> tie.renamed(part -> bodyOf[part]).nodes())
                        .toList());
        int[] homeOf = new int[bodyCount];
        int[] placeOf = new int[bodyCount];
        Arrays.fill(homeOf, -1);
        for (int b = 0; b < blocks.size(); b++) {
            int[] bodies = blocks.get(b).nodes();
            for (int place = 1; place < bodies.length; place++) {
                homeOf[bodies[place]] = b;
                placeOf[bodies[place]] = place;
            }
        }
        return new BlockTree(bodyOf, blocks, homeOf, placeOf);
    }

    public int bodyCount() {
        return homeOf.length;
    }

    /** Returns how many components have no path to the ground. */
    public int floatingCount() {
        return (int) Arrays.stream(homeOf).filter(home -> home < 0).count() - 1;
    }

    /** Returns the index, among a block's nodes, of a body that belongs to the block. */
    public int placeIn(int block, int body) {
        return homeOf[body] == block ? placeOf[body] : 0;
    }

    /** Rewrites a tie between parts as one between the places of a block. */
    public Tie within(int block, Tie tie) {
        return tie.renamed(part -> placeIn(block, bodyOf[part]));
    }

    /** Returns the names of the parts in some bodies. */
    List<String> partsOf(BitSet bodies, Assembly assembly) {
        return IntStream.range(0, bodyOf.length)
                .filter(part -> bodies.get(bodyOf[part]))
                .mapToObj(part -> assembly.parts().get(part).name())
                .toList();
    }
}
