/**
 * Where two different unbounded surfaces touch: in a point, along a line or round a circle.
 *
 * <p>{@link org.articula.locus.Loci} proposes places in closed form. A caller cuts them down to the extent that it cares about and
 * confirms what is left with {@link org.articula.locus.Side#touches}, since noise that is harmless nearby grows along a line.
 */
@NullMarked
package org.articula.locus;

import org.jspecify.annotations.NullMarked;
