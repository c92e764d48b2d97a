/**
 * The immutable answers of an analysis. Lengths are in the assembly's unit and angles in radians.
 *
 * <p>Read these values, and leave making them to the library.
 */
@NullMarked
package org.articula.result;

import org.jspecify.annotations.NullMarked;
