/**
 * The way in: {@link org.articula.Articula} reads and analyses, and an {@link org.articula.Analysis} answers.
 *
 * <p>Bad input throws {@link org.articula.diagnostics.InputException}. Long work stops with a {@link java.util.concurrent.CancellationException} when its thread is interrupted.
 */
@NullMarked
package org.articula;

import org.jspecify.annotations.NullMarked;
