package org.articula.contact;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.articula.geometry.Box;
import org.articula.geometry.Mesh;
import org.articula.geometry.Vec3;

/** The triangles of a mesh, indexed to tell what lies inside it or near it. */
public final class Skin {
    /** Moves a ray off the round coordinates at which it would hit an edge of the mesh exactly. */
    private static final Vec3 NUDGE = new Vec3(Math.PI * 1e-9, Math.E * 1e-9, 0);

    private final Mesh mesh;
    private final BoxTree tree;
    private final double top;

    /** Indexes a mesh, which may be empty. */
    public Skin(Mesh mesh) {
        this.mesh = mesh;
        List<Box> boxes = IntStream.range(0, mesh.triangleCount())
                .mapToObj(i -> Box.around(triangle(i).corners()))
                .toList();
        tree = new BoxTree(boxes);
        top = boxes.stream().mapToDouble(box -> box.max().z()).max().orElse(0);
    }

    /** Returns the triangle with an index. */
    public Triangle triangle(int index) {
        return Triangle.of(mesh, index);
    }

    /** Returns the boxes of the triangles. */
    public BoxTree tree() {
        return tree;
    }

    /** Returns the triangles within a distance of a point. */
    public List<Triangle> near(Vec3 point, double distance) {
        List<Triangle> near = new ArrayList<>();
        tree.query(new Box(point, point).grown(distance), index -> {
            Triangle triangle = triangle(index);
            if (triangle.distanceTo(point) <= distance) {
                near.add(triangle);
            }
        });
        return near;
    }

    /** Returns whether a ray up from the point leaves more often than it enters, so solids may overlap each other. */
    public boolean encloses(Vec3 point) {
        if (point.z() > top) {
            return false;
        }
        Vec3 start = point.plus(NUDGE);
        int[] exits = {0};
        tree.query(new Box(start, new Vec3(start.x(), start.y(), top)), i -> exits[0] += exits(triangle(i), start));
        return exits[0] > 0;
    }

    private static int exits(Triangle triangle, Vec3 start) {
        Vec3 normal = triangle.areaNormal();
        int side = normal.z() > 0 ? 1 : -1;
        Vec3 view = Vec3.Z.times(side);
        boolean hit = Triangle.leftOf(triangle.a(), triangle.b(), start, view)
                && Triangle.leftOf(triangle.b(), triangle.c(), start, view)
                && Triangle.leftOf(triangle.c(), triangle.a(), start, view)
                && side * triangle.a().minus(start).dot(normal) > 0;
        return hit ? side : 0;
    }
}
