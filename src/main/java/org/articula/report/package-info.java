/**
 * Answers laid out for reading: a {@link org.articula.report.Report} gives any answer as text for an engineer or as JSON
 * for a program. The JSON keeps its fields from release to release; the text may be reworded.
 */
@NullMarked
package org.articula.report;

import org.jspecify.annotations.NullMarked;
