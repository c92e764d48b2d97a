package org.articula.display;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.articula.geometry.Mesh;
import org.articula.geometry.Vec3;
import org.articula.graph.DisjointSets;

/**
 * A mesh ready to shade. Equal points are welded and split again only at creases, so an edge that one triangle alone uses is a crease or a rim. Triangles without area are gone.
 *
 * @param positions x, y, z of each vertex
 * @param normals the unit normal of each vertex
 * @param indices three vertices for each triangle
 */
public record Faceted(float[] positions, float[] normals, int[] indices) {
    /** Above the steps in which curved faces are meshed, and below a 45° chamfer. */
    private static final double CREASE = Math.toRadians(35);

    public static Faceted of(Mesh mesh) {
        Map<Vec3, Integer> numbers = new HashMap<>();
        int[] welded = new int[mesh.vertexCount()];
        for (int vertex = 0; vertex < welded.length; vertex++) {
            // Adding zero turns −0 into 0.
            welded[vertex] = Objects.requireNonNullElse(
                    numbers.putIfAbsent(mesh.vertex(vertex).plus(Vec3.ZERO), vertex), vertex);
        }
        int[] corners = new int[3 * mesh.triangleCount()];
        List<Vec3> areas = new ArrayList<>();
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            Vec3 area = areaOf(mesh, triangle);
            if (area.length() > 0) {
                for (int corner = 0; corner < 3; corner++) {
                    corners[3 * areas.size() + corner] = welded[mesh.corner(triangle, corner)];
                }
                areas.add(area);
            }
        }
        return shaded(mesh, corners, areas, smoothCorners(corners, areas).labels());
    }

    /** Returns a triangle's outward normal, as long as twice its area. */
    public static Vec3 areaOf(Mesh mesh, int triangle) {
        Vec3 apex = mesh.vertex(mesh.corner(triangle, 0));
        return mesh.vertex(mesh.corner(triangle, 1))
                .minus(apex)
                .cross(mesh.vertex(mesh.corner(triangle, 2)).minus(apex));
    }

    /** Groups the corners that meet across edges which are not creases. */
    private static DisjointSets smoothCorners(int[] corners, List<Vec3> areas) {
        record Edge(int from, int to) {}
        DisjointSets sets = new DisjointSets(3 * areas.size());
        Map<Edge, Integer> unmatched = new HashMap<>();
        for (int corner = 0; corner < 3 * areas.size(); corner++) {
            Integer opposite = unmatched.remove(new Edge(corners[after(corner)], corners[corner]));
            if (opposite == null) {
                unmatched.put(new Edge(corners[corner], corners[after(corner)]), corner);
            } else if (areas.get(corner / 3).angleTo(areas.get(opposite / 3)) < CREASE) {
                sets.join(opposite, after(corner));
                sets.join(after(opposite), corner);
            }
        }
        return sets;
    }

    private static int after(int corner) {
        return corner % 3 == 2 ? corner - 2 : corner + 1;
    }

    private static Faceted shaded(Mesh mesh, int[] corners, List<Vec3> areas, int[] indices) {
        Vec3[] sums = new Vec3[DisjointSets.count(indices)];
        Arrays.fill(sums, Vec3.ZERO);
        for (int corner = 0; corner < indices.length; corner++) {
            sums[indices[corner]] = sums[indices[corner]].plus(areas.get(corner / 3));
        }
        float[] positions = new float[3 * sums.length];
        float[] normals = new float[3 * sums.length];
        for (int corner = 0; corner < indices.length; corner++) {
            Vec3 sum = sums[indices[corner]];
            put(positions, indices[corner], mesh.vertex(corners[corner]));
            put(normals, indices[corner], (sum.length() > 0 ? sum : areas.get(corner / 3)).unit());
        }
        return new Faceted(positions, normals, indices);
    }

    private static void put(float[] values, int vertex, Vec3 value) {
        values[3 * vertex] = (float) value.x();
        values[3 * vertex + 1] = (float) value.y();
        values[3 * vertex + 2] = (float) value.z();
    }
}
