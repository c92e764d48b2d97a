package org.articula.model;

import org.articula.geometry.Inertia;
import org.articula.geometry.Mesh;

/**
 * The solid form of a part in the part's frame. Instances of one product share one object.
 *
 * @param solids how many separate solids it has
 * @param inertia at density 1, so that its mass is the volume
 */
public record Shape(Mesh mesh, int solids, Inertia inertia) {
    /** Returns the volume in the cube of the assembly's unit. */
    public double volume() {
        return inertia.mass();
    }
}
