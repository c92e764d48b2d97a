/**
 * Turns the solids of a CAD file into an assembly: either just as they are drawn, or as their designer meant them.
 *
 * <p>The core is strict, so whatever is inferred is made exactly consistent here. Every departure from the drawing is the work of one named rule, is recorded as an assumption with what was measured, and can be overruled. A drawing that is exact and complete passes through unchanged.
 */
@NullMarked
package org.articula.infer;

import org.jspecify.annotations.NullMarked;
