package org.articula.brep;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.articula.geometry.Box;
import org.articula.geometry.Inertia;
import org.articula.geometry.Mesh;
import org.articula.geometry.Pose;
import org.articula.geometry.Surface;
import org.articula.geometry.Vec3;
import org.articula.model.Flank;

/** Multiplies every coordinate of a solid by one factor; a negative one gives its mirror image. */
public record Scaling(double factor) {
    /** Returns the scaled solid. */
    public Solid apply(Solid solid) {
        Inertia inertia = solid.inertia();
        double volumes = Math.abs(factor * factor * factor);
        return new Solid(
                solid.name(),
                solid.faces().stream().map(this::apply).toList(),
                solid.closed(),
                new Inertia(
                        inertia.mass() * volumes,
                        inertia.centre().times(factor),
                        inertia.moments().times(volumes * factor * factor),
                        inertia.products().times(volumes * factor * factor)),
                solid.colour());
    }

    private Face apply(Face face) {
        Box box = face.bounds();
        return new Face(
                face.flank().map(flank -> new Flank(apply(flank.surface()), flank.hollow())),
                face.loops().stream().map(this::apply).toList(),
                apply(face.mesh()),
                Box.around(List.of(box.min().times(factor), box.max().times(factor))));
    }

    private List<Vec3> apply(List<Vec3> loop) {
        return IntStream.range(0, loop.size())
                .mapToObj(i -> loop.get(factor < 0 ? loop.size() - 1 - i : i).times(factor))
                .toList();
    }

    private Mesh apply(Mesh mesh) {
        double[] coordinates = new double[3 * mesh.vertexCount()];
        for (int i = 0; i < mesh.vertexCount(); i++) {
            Vec3 vertex = mesh.vertex(i).times(factor);
            coordinates[3 * i] = vertex.x();
            coordinates[3 * i + 1] = vertex.y();
            coordinates[3 * i + 2] = vertex.z();
        }
        int[] corners = new int[3 * mesh.triangleCount()];
        Arrays.setAll(corners, i -> mesh.corner(i / 3, factor < 0 ? 2 - i % 3 : i % 3));
        return new Mesh(coordinates, corners);
    }

    private Surface apply(Surface surface) {
        Pose old = surface.frame();
        Pose frame = Pose.frame(
                old.position().times(factor),
                old.zAxis().times(factor),
                old.xAxis().times(factor));
        double size = Math.abs(factor);
        if (surface instanceof Surface.Cylinder cylinder) {
            return new Surface.Cylinder(frame, size * cylinder.radius());
        }
        if (surface instanceof Surface.Sphere sphere) {
            return new Surface.Sphere(frame, size * sphere.radius());
        }
        if (surface instanceof Surface.Torus torus) {
            return new Surface.Torus(frame, size * torus.majorRadius(), size * torus.minorRadius());
        }
        return surface instanceof Surface.Cone cone
                ? new Surface.Cone(frame, cone.halfAngle())
                : new Surface.Plane(frame);
    }
}
