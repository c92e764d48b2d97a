package org.articula.contact;

import java.util.List;
import org.articula.geometry.Mesh;
import org.articula.geometry.Pose;
import org.articula.geometry.Vec3;

/** One triangle of a mesh, counter-clockwise seen from outside. */
public record Triangle(Vec3 a, Vec3 b, Vec3 c) {
    /** Returns the triangle with an index. */
    public static Triangle of(Mesh mesh, int index) {
        return new Triangle(
                mesh.vertex(mesh.corner(index, 0)),
                mesh.vertex(mesh.corner(index, 1)),
                mesh.vertex(mesh.corner(index, 2)));
    }

    /** Returns the outward normal with twice the area as its length. */
    public Vec3 areaNormal() {
        return b.minus(a).cross(c.minus(a));
    }

    /** Returns the mean of the corners. */
    public Vec3 centre() {
        return a.plus(b).plus(c).times(1.0 / 3);
    }

    /** Returns the three corners. */
    public List<Vec3> corners() {
        return List.of(a, b, c);
    }

    /** Returns this triangle carried by a displacement. */
    public Triangle moved(Pose pose) {
        return new Triangle(pose.apply(a), pose.apply(b), pose.apply(c));
    }

    /** Returns the distance of a point from the nearest point of this triangle. */
    public double distanceTo(Vec3 point) {
        Vec3 normal = areaNormal();
        if (leftOf(a, b, point, normal) && leftOf(b, c, point, normal) && leftOf(c, a, point, normal)) {
            return Math.abs(point.minus(a).dot(normal)) / normal.length();
        }
        return Math.min(
                Edge.straight(a, b).distanceTo(point),
                Math.min(
                        Edge.straight(b, c).distanceTo(point),
                        Edge.straight(c, a).distanceTo(point)));
    }

    /** Returns whether a point lies strictly to the left of a directed side, seen from the tip of a vector. */
    static boolean leftOf(Vec3 from, Vec3 to, Vec3 point, Vec3 view) {
        return from.minus(point).cross(to.minus(point)).dot(view) > 0;
    }
}
