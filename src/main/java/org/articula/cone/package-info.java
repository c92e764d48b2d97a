/**
 * Each touching pair taken alone: from its patches to rows {@code n · (v + ω × r) ≥ 0}, and from those to the cone of motions that they allow.
 *
 * <p>A row is a wrench on the pair's second part, and a motion is that of the second part against the first.
 */
@NullMarked
package org.articula.cone;

import org.jspecify.annotations.NullMarked;
