/** What reports, the page and the exported files share in showing an analysis. It uses only the public API. */
@NullMarked
package org.articula.display;

import org.jspecify.annotations.NullMarked;
