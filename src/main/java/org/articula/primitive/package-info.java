/**
 * The scalar equations from which mates are built: dot-1, dot-2, angle and distance.
 *
 * <p>Each ties a point {@code P} and a direction {@code u} of a first body to a point {@code Q} and a direction {@code v}
 * of a second. Its derivatives by those four vectors give both its exact Jacobian in Euler parameters, which holds off the
 * unit sphere too, and the wrench that it can carry.
 */
@NullMarked
package org.articula.primitive;

import org.jspecify.annotations.NullMarked;
