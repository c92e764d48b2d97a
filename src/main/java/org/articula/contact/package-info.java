/**
 * Finds where the placed solids of a CAD model touch.
 *
 * <p>{@link org.articula.contact.Scene} pairs the parts whose boxes meet, and studies congruent pairs once. Two faces give a
 * patch where they lie on one surface with material on opposite sides and their outlines really overlap, and a tangency where
 * different surfaces touch inside both outlines. Edges and corners that rest on something give nothing.
 *
 * <p>Results are in world coordinates, and in the same order on every run. Everything here may be shared between threads.
 */
@NullMarked
package org.articula.contact;

import org.jspecify.annotations.NullMarked;
