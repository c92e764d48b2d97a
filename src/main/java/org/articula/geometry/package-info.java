/**
 * Immutable values of space: points, poses, surfaces, twists and wrenches.
 *
 * <p>Frames are right-handed, angles are in radians, and lengths are in the unit of the assembly that they describe.
 */
@NullMarked
package org.articula.geometry;

import org.jspecify.annotations.NullMarked;
