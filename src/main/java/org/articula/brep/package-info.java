/** Solids as bounded faces, in millimetres, free of any file format. */
@NullMarked
package org.articula.brep;

import org.jspecify.annotations.NullMarked;
