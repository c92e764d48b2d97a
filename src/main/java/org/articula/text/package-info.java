/** Wording that all stages share, the same in every locale. */
@NullMarked
package org.articula.text;

import org.jspecify.annotations.NullMarked;
