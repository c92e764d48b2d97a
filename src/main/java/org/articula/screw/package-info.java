/** Twists and wrenches as six numbers of like size, and the linear spaces that they span. */
@NullMarked
package org.articula.screw;

import org.jspecify.annotations.NullMarked;
