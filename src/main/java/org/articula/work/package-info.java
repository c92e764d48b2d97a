/** Ways to put work off and to share it between threads, neither of which changes a result. */
@NullMarked
package org.articula.work;

import org.jspecify.annotations.NullMarked;
