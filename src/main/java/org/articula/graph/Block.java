package org.articula.graph;

import java.util.List;

/**
 * A biconnected block: one bridge, or loops that share edges. Blocks meet only in single nodes.
 *
 * @param nodes its nodes; the first is the root, through which it hangs on the rest
 * @param edges the indices of its edges, ascending
 */
public record Block(int[] nodes, int[] edges) {
    /**
     * Splits a graph into blocks, each listed after the one that it hangs on. The search starts at node 0, then at the lowest node of each other component.
     *
     * @param edges the nodes of each edge; one of three nodes ties them all together, and one of fewer than two belongs to no block
     */
    public static List<Block> split(int nodeCount, List<int[]> edges) {
        return new BlockSearch(nodeCount, edges).run();
    }

    public int root() {
        return nodes[0];
    }
}
