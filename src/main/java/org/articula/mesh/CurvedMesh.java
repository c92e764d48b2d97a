package org.articula.mesh;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.articula.geometry.Mesh;
import org.articula.geometry.Vec3;

/** Triangles whose sides bulge: each is the quadratic patch through its corners and the middles of its sides. */
public final class CurvedMesh {
    private final List<Vec3> points;
    private final int[] corners;
    private final List<Vec3> bulges;
    private final BitSet tips;

    /** Takes, for each corner of each triangle, its vertex and the bulge of the side that starts there. First corners may be marked as tips: poles, which may be sharp. */
    CurvedMesh(List<Vec3> points, int[] corners, List<Vec3> bulges, BitSet tips) {
        for (Vec3 point : points) {
            if (!point.isFinite()) {
                throw new IllegalArgumentException("its surface has points that are not finite");
            }
        }
        this.points = points;
        this.corners = corners;
        this.bulges = bulges;
        this.tips = tips;
    }

    /** Returns flat triangles, given the three vertex indices of each. */
    public static CurvedMesh flat(List<Vec3> points, int[] corners) {
        return new CurvedMesh(
                List.copyOf(points), corners.clone(), Collections.nCopies(corners.length, Vec3.ZERO), new BitSet());
    }

    /** Returns the vertices. */
    public List<Vec3> points() {
        return Collections.unmodifiableList(points);
    }

    /** Returns the flat triangles through the corners, facing the other way if {@code reversed}. */
    public Mesh toMesh(boolean reversed) {
        double[] coordinates = new double[3 * points.size()];
        for (int i = 0; i < points.size(); i++) {
            coordinates[3 * i] = points.get(i).x();
            coordinates[3 * i + 1] = points.get(i).y();
            coordinates[3 * i + 2] = points.get(i).z();
        }
        int[] order = new int[corners.length];
        for (int i = 0; i < order.length; i++) {
            order[i] = corners[reversed ? order.length - 1 - i : i];
        }
        return new Mesh(coordinates, order);
    }

    int cornerCount() {
        return corners.length;
    }

    Vec3 corner(int index) {
        return points.get(corners[index]);
    }

    boolean isTip(int index) {
        return tips.get(index);
    }

    Vec3 bulge(int index) {
        return bulges.get(index);
    }
}
