package org.articula.travel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.articula.contact.Skin;
import org.articula.contact.Triangle;
import org.articula.geometry.Axis;
import org.articula.geometry.Box;
import org.articula.geometry.Mesh;
import org.articula.geometry.Pose;
import org.articula.geometry.Vec3;

/**
 * A mesh that can be shrunk, so that parts which only touch come apart.
 *
 * <p>Every face moves inward by a margin. The facets of a hollow surface stand proud of it, so those move further by their sag.
 */
final class Erosion {
    /** Facets of one surface meet at less than this; a sharper fold is an edge of the part. */
    private static final double SMOOTH = Math.toRadians(25);

    /** A fold over a width sags by an eighth of their product; three times that covers uneven facets and double curvature. */
    private static final double SAG_PER_FOLD = 3.0 / 8;

    /** A corner moves at most this many margins, however sharp it is. */
    private static final double LONGEST_MITRE = 3;

    /** Enough for a corner to settle behind all the faces that meet in it. */
    private static final int SWEEPS = 4;

    /** A triangle that is thinner than this share of its length has no normal to trust. */
    private static final double SLIVER = 1e-6;

    /** Vertices that agree to this share of the size are one, so that neighbouring faces shrink together. */
    private static final double SAME_POINT = 1e-9;

    private record Variant(double margin, double scale, BitSet leftOut) {}

    private final List<Vec3> vertices = new ArrayList<>();
    private final int[] corners;
    private final Vec3[] inward;
    private final double[] sag;
    private final Map<Variant, Skin> skins = new HashMap<>();

    Erosion(Mesh mesh) {
        corners = weld(mesh);
        inward = new Vec3[vertices.size()];
        Arrays.fill(inward, Vec3.ZERO);
        sag = new double[vertices.size()];
        List<Vec3> normals = IntStream.range(0, mesh.triangleCount())
                .mapToObj(i -> normalOf(Triangle.of(mesh, i)))
                .toList();
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int i = 0; i < corners.length; i++) {
                Vec3 normal = normals.get(i / 3);
                double lacking = Math.max(0, 1 + inward[corners[i]].dot(normal));
                inward[corners[i]] = inward[corners[i]].minus(normal.times(lacking));
            }
        }
        measureSag(normals);
    }

    private int[] weld(Mesh mesh) {
        double grid = SAME_POINT * mesh.bounds(Pose.IDENTITY).diagonal();
        Map<List<Long>, Integer> indices = new HashMap<>();
        int[] welded = new int[3 * mesh.triangleCount()];
        for (int i = 0; i < welded.length; i++) {
            Vec3 vertex = mesh.vertex(mesh.corner(i / 3, i % 3));
            List<Long> cell = List.of(
                    Math.round(vertex.x() / grid), Math.round(vertex.y() / grid), Math.round(vertex.z() / grid));
            welded[i] = indices.computeIfAbsent(cell, key -> {
                vertices.add(vertex);
                return vertices.size() - 1;
            });
        }
        return welded;
    }

    private static Vec3 normalOf(Triangle triangle) {
        Vec3 normal = triangle.areaNormal();
        double size = Box.around(triangle.corners()).diagonal();
        return normal.length() > SLIVER * size * size ? normal.unit() : Vec3.ZERO;
    }

    private void measureSag(List<Vec3> normals) {
        Map<Long, Integer> sides = new HashMap<>();
        for (int side = 0; side < corners.length; side++) {
            int from = corner(side, 0);
            int to = corner(side, 1);
            sides.put((long) from * vertices.size() + to, side);
            Integer twin = sides.get((long) to * vertices.size() + from);
            if (twin == null || from == to) {
                continue;
            }
            Axis hinge = new Axis(vertices.get(from), vertices.get(to).minus(vertices.get(from)));
            Vec3 mine = vertices.get(corner(side, 2));
            Vec3 theirs = vertices.get(corner(twin, 2));
            double fold = normals.get(side / 3).angleTo(normals.get(twin / 3));
            if (fold < SMOOTH && theirs.minus(hinge.origin()).dot(normals.get(side / 3)) > 0) {
                double depth = SAG_PER_FOLD * fold * Math.min(hinge.distanceTo(mine), hinge.distanceTo(theirs));
                sag[from] = Math.max(sag[from], depth);
                sag[to] = Math.max(sag[to], depth);
            }
        }
    }

    private int corner(int side, int ahead) {
        return corners[side / 3 * 3 + (side + ahead) % 3];
    }

    /** Returns the mesh shrunk by {@code scale} times the sum of a margin and the local sag, less some triangles. */
    Skin skin(double margin, double scale, BitSet leftOut) {
        return skins.computeIfAbsent(new Variant(margin, scale, leftOut), variant -> {
            double[] coordinates = new double[3 * vertices.size()];
            for (int i = 0; i < vertices.size(); i++) {
                double shortening = LONGEST_MITRE / Math.max(LONGEST_MITRE, inward[i].length());
                Vec3 moved = vertices.get(i).plus(inward[i].times(shortening * scale * (margin + sag[i])));
                coordinates[3 * i] = moved.x();
                coordinates[3 * i + 1] = moved.y();
                coordinates[3 * i + 2] = moved.z();
            }
            int[] kept = IntStream.range(0, corners.length)
                    .filter(i -> !leftOut.get(i / 3))
                    .map(i -> corners[i])
                    .toArray();
            return new Skin(new Mesh(coordinates, kept));
        });
    }
}
