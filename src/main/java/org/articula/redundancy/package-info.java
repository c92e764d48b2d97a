/**
 * Which constraints repeat others, and what to do about it.
 *
 * <p>Constraints are put in an order. One repeats the earlier ones in every wrench that does no work on the <em>slack</em>: the sum of the motions that it allows and those that
 * they allow. These counts add up to the left null space of the whole system, whatever the order. A few of the earlier constraints give a lower bound, so searches start small and
 * stop as soon as the known total is reached.
 */
@NullMarked
package org.articula.redundancy;

import org.jspecify.annotations.NullMarked;
