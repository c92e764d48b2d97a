/**
 * What a motion runs into, what follows it, what can come out, and what a load does.
 *
 * <p>All of it is first-order. The edges of a cone are listed only for one pair at a time; a question about the whole assembly is a projection onto its cone, or a search of a graph.
 */
@NullMarked
package org.articula.explain;

import org.jspecify.annotations.NullMarked;
