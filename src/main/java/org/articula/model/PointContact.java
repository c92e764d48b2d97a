package org.articula.model;

import org.articula.geometry.Axis;

/**
 * A point of the second part that rests on a plane of the first.
 *
 * @param normal the point, and the direction out of the first part into the second
 */
public record PointContact(String first, String second, Axis normal) implements Contact {}
