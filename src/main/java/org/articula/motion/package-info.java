/**
 * Finite motion: placing parts so that their mates hold, following a drive, and telling real freedom from first-order
 * freedom.
 *
 * <p>Every constraint becomes scalar equations in the bodies' displacements from where the assembly has them; contacts
 * stay closed. A step is six numbers per body: a turn, and the shift of the body's centre divided by the mechanism's
 * size. Equations are divided likewise, so that neither units nor the distance from the origin change a result. Body 0
 * never moves.
 */
@NullMarked
package org.articula.motion;

import org.jspecify.annotations.NullMarked;
