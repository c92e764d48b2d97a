/** Graph algorithms on nodes numbered from zero. They know no geometry and use no recursion, so a long chain cannot overflow the stack. */
@NullMarked
package org.articula.graph;

import org.jspecify.annotations.NullMarked;
