/**
 * The immutable description of an assembly: its parts and what holds them together.
 *
 * <p>Everything is in world coordinates, except a mate's features and a part's shape, which are in the part's frame. A
 * value that makes no sense throws {@link org.articula.diagnostics.InputException}.
 */
@NullMarked
package org.articula.model;

import org.jspecify.annotations.NullMarked;
