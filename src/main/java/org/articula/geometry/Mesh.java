package org.articula.geometry;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Triangles over shared vertices, counter-clockwise seen from outside. */
public final class Mesh {
    private final double[] coordinates;
    private final int[] corners;

    /** Copies x, y, z of each vertex and the three vertex indices of each triangle. */
    public Mesh(double[] coordinates, int[] corners) {
        if (coordinates.length % 3 != 0 || corners.length % 3 != 0) {
            throw new IllegalArgumentException("coordinates and corners come in threes");
        }
        for (int corner : corners) {
            Objects.checkIndex(corner, coordinates.length / 3);
        }
        this.coordinates = coordinates.clone();
        this.corners = corners.clone();
    }

    /** Returns the triangles of all the meshes in one, without welding their vertices. */
    public static Mesh join(List<Mesh> meshes) {
        double[] coordinates =
                new double[3 * meshes.stream().mapToInt(Mesh::vertexCount).sum()];
        int[] corners =
                new int[3 * meshes.stream().mapToInt(Mesh::triangleCount).sum()];
        int vertices = 0;
        int next = 0;
        for (Mesh mesh : meshes) {
            System.arraycopy(mesh.coordinates, 0, coordinates, 3 * vertices, mesh.coordinates.length);
            for (int corner : mesh.corners) {
                corners[next++] = vertices + corner;
            }
            vertices += mesh.vertexCount();
        }
        return new Mesh(coordinates, corners);
    }

    /** Returns how many vertices there are. */
    public int vertexCount() {
        return coordinates.length / 3;
    }

    /** Returns how many triangles there are. */
    public int triangleCount() {
        return corners.length / 3;
    }

    /** Returns the vertex with an index. */
    public Vec3 vertex(int index) {
        return new Vec3(coordinates[3 * index], coordinates[3 * index + 1], coordinates[3 * index + 2]);
    }

    /** Returns the index of the vertex at corner 0, 1 or 2 of a triangle. */
    public int corner(int triangle, int corner) {
        return corners[3 * triangle + corner];
    }

    /** Returns the tight box of the vertices after a displacement. There must be a vertex. */
    public Box bounds(Pose pose) {
        return Box.around(IntStream.range(0, vertexCount())
                .mapToObj(i -> pose.apply(vertex(i)))
                .toList());
    }
}
