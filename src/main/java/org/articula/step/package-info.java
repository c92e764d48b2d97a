/**
 * Reads ISO 10303-21 files of AP203, AP214 and AP242 into placed solids. Start at {@link org.articula.step.StepReader}.
 *
 * <p>A file is first indexed, and an entity is parsed only when it is asked for. A damaged file (bad syntax, a dangling
 * reference, a cycle, a limit passed) is an {@code InputException} that names the line. Geometry that is well formed but
 * of no use is an {@link IllegalArgumentException} within this package, and costs only its face, with a warning.
 */
@NullMarked
package org.articula.step;

import org.jspecify.annotations.NullMarked;
