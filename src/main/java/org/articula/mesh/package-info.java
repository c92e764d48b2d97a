/**
 * Turns edges into polylines and trimmed surfaces into triangles, and integrates over them.
 *
 * <p>Every chord carries its <em>bulge</em>: the step from its middle to the true curve or surface. That makes each
 * triangle a quadratic patch, so a coarse mesh gives accurate volumes. Geometry that cannot be meshed is rejected with
 * {@link IllegalArgumentException}.
 */
@NullMarked
package org.articula.mesh;

import org.jspecify.annotations.NullMarked;
