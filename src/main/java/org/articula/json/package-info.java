/**
 * JSON in and out: a tree that knows its lines and refuses what it was not told to expect, a builder for output, and on
 * those the model format of {@code docs/formats.md}. Angles are degrees in JSON and radians everywhere else.
 */
@NullMarked
package org.articula.json;

import org.jspecify.annotations.NullMarked;
