/**
 * The global Jacobian, kept as small blocks of rows between a few bodies, and its null space.
 *
 * <p>No threshold is ever put on the whole matrix, whose true singular values shrink with the size of the assembly. Every rank is decided locally, in a frame that fits the bodies concerned.
 */
@NullMarked
package org.articula.sparse;

import org.jspecify.annotations.NullMarked;
