/**
 * The command line. Each command parses its arguments, calls the public library and prints; every failure leaves as one
 * line on standard error and an exit status.
 */
@NullMarked
package org.articula.cli;

import org.jspecify.annotations.NullMarked;
