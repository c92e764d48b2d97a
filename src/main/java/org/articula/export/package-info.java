/**
 * Writes an analysed assembly for simulators and other programs. Start at {@link org.articula.export.Export}.
 *
 * <p>Whatever a format cannot hold, and whatever had to be made up for it, is said in a warning.
 */
@NullMarked
package org.articula.export;

import org.jspecify.annotations.NullMarked;
