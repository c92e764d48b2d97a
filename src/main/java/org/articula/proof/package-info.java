/**
 * Evidence for the first-order counts, and a check of it.
 *
 * <p>The prover uses the solvers. The verifier uses none of them, nor their linear algebra: it shares only the points that stand for a contact and the wrenches of a mate. Both are dense, so they are
 * for assemblies of a few hundred parts.
 */
@NullMarked
package org.articula.proof;

import org.jspecify.annotations.NullMarked;
