/**
 * Shows an analysis as one HTML page that works offline. Start at {@link org.articula.view.Viewer}.
 *
 * <p>This package decides what is drawn and said, and writes it as data, which the resource {@code data.js} describes.
 * The script beside that resource draws the data, and closes the loops as the sliders move.
 */
@NullMarked
package org.articula.view;

import org.jspecify.annotations.NullMarked;
