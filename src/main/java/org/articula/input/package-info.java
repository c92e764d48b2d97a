/**
 * Files as people have them. Input is unpacked, decoded and recognised by its content, never by its extension, within
 * stated limits; output is written whole or not at all, and never over the input.
 */
@NullMarked
package org.articula.input;

import org.jspecify.annotations.NullMarked;
