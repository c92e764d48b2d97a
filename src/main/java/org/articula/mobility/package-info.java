/**
 * The whole assembly to first order: the motions that keep every contact closed, and those that lift off.
 *
 * <p>Rigid groups are merged, the graph is split into biconnected blocks with all ground as one node, and each block is solved alone. Dimensions add over blocks, and a part's motions are the sum along its path to ground.
 */
@NullMarked
package org.articula.mobility;

import org.jspecify.annotations.NullMarked;
