/**
 * The linear algebra that ojAlgo lacks: rank decisions at a given threshold on small dense rows, and non-negative least squares.
 *
 * <p>A matrix is an array of rows. No method changes its arguments unless it says so, and callers leave returned arrays alone.
 */
@NullMarked
package org.articula.linear;

import org.jspecify.annotations.NullMarked;
