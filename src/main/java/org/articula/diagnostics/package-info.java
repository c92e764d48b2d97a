/** What every stage uses to speak to its caller: errors, warnings, progress and cancellation. The library prints nothing. */
@NullMarked
package org.articula.diagnostics;

import org.jspecify.annotations.NullMarked;
