/**
 * Turns the links and joints of an analysis into what simulators take: a tree of bodies, and the joints that close its loops.
 *
 * <p>A {@link org.articula.robot.Robot} is in metres, kilograms and radians, and in the world's frame at the analysed pose, where every joint value is 0. It knows no file format, and uses only the public API.
 */
@NullMarked
package org.articula.robot;

import org.jspecify.annotations.NullMarked;
