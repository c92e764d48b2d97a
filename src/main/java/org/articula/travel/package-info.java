/**
 * Finds how far a joint can be driven each way.
 *
 * <p>The joint is driven in steps along the path that {@code motion} follows, and the first step that ends in a fault is bisected.
 * A fault is that two meshes cross after both are shrunk by more than their facets can err, or that contacts have slid off their
 * faces so that some joint has more freedom than it had.
 */
@NullMarked
package org.articula.travel;

import org.jspecify.annotations.NullMarked;
