package org.articula.brep;

import java.util.List;
import java.util.OptionalInt;
import org.articula.geometry.Inertia;

/**
 * One body, shared by every instance of its product.
 *
 * @param name the body's own name, or empty
 * @param closed false for faces that enclose nothing, which have no volume and do not count as a solid
 * @param inertia at density 1
 */
public record Solid(String name, List<Face> faces, boolean closed, Inertia inertia, OptionalInt colour) {}
