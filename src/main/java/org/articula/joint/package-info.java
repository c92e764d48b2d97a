/** Names spaces of motion by screw theory, and gathers parts into links and pairs into joints. */
@NullMarked
package org.articula.joint;

import org.jspecify.annotations.NullMarked;
