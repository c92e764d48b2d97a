package org.articula.model;

import java.util.List;
import org.articula.diagnostics.InputException;
import org.articula.geometry.Axis;
import org.articula.geometry.Pose;
import org.articula.geometry.Surface;
import org.articula.geometry.Uv;
import org.articula.geometry.Vec3;

/**
 * An area that two parts share on one surface.
 *
 * <p>On a plane the normal points out of the first part. On a curved surface the first part is the hole, seat or socket.
 */
public record Patch(String first, String second, Surface surface, Region region) implements Contact {
    /** Rejects a region that does not fit the surface. */
    public Patch {
        if (region instanceof Region.Disc && !(surface instanceof Surface.Plane)) {
            throw new InputException("only a plane can have a disc as its region");
        }
    }

    /** Returns a round flat patch; the axis gives its centre and normal. */
    public static Patch disc(String first, String second, Axis normal, double radius) {
        return new Patch(
                first,
                second,
                new Surface.Plane(Pose.frame(normal.origin(), normal.direction())),
                new Region.Disc(radius));
    }

    /** Returns a flat patch with an outline in the frame's x and y. */
    public static Patch polygon(String first, String second, Pose frame, List<Uv> outline) {
        return new Patch(first, second, new Surface.Plane(frame), new Region.Polygon(outline, List.of()));
    }

    /** Returns a full bore that runs from the axis's origin along it. */
    public static Patch bore(String hole, String shaft, Axis axis, double radius, double length) {
        return new Patch(
                hole,
                shaft,
                new Surface.Cylinder(Pose.frame(axis.origin(), axis.direction()), radius),
                new Region.Rectangle(0, 2 * Math.PI, 0, length));
    }

    /** Returns the unit normal out of the first part into the second at the given parameters. */
    public Vec3 normal(double u, double v) {
        Vec3 normal = surface.normal(u, v);
        return surface instanceof Surface.Plane ? normal : normal.negated();
    }
}
