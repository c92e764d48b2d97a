/**
 * Parametric curves and surfaces (B-splines, conics, sweeps and offsets), and the recognition of the analytic surfaces
 * among them. All are immutable; constructors reject degenerate data with {@link IllegalArgumentException}.
 */
@NullMarked
package org.articula.spline;

import org.jspecify.annotations.NullMarked;
