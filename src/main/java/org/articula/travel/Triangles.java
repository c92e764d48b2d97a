package org.articula.travel;

import java.util.List;
import org.articula.contact.Triangle;
import org.articula.geometry.Vec3;

/** Tests on two triangles in one frame. */
final class Triangles {
    private Triangles() {}

    /** Returns whether a side of either passes through the other. */
    static boolean cross(Triangle one, Triangle other) {
        return pierces(one, other) || pierces(other, one);
    }

    private static boolean pierces(Triangle spear, Triangle target) {
        Vec3 normal = target.areaNormal();
        boolean a = spear.a().minus(target.a()).dot(normal) > 0;
        boolean b = spear.b().minus(target.a()).dot(normal) > 0;
        boolean c = spear.c().minus(target.a()).dot(normal) > 0;
        return (a != b && aimsAt(spear.a(), spear.b(), target))
                || (b != c && aimsAt(spear.b(), spear.c(), target))
                || (c != a && aimsAt(spear.c(), spear.a(), target));
    }

    private static boolean aimsAt(Vec3 from, Vec3 to, Triangle target) {
        Vec3 along = to.minus(from);
        Vec3 a = target.a().minus(from);
        Vec3 b = target.b().minus(from);
        Vec3 c = target.c().minus(from);
        double first = a.cross(b).dot(along);
        double second = b.cross(c).dot(along);
        double third = c.cross(a).dot(along);
        return (first > 0 && second > 0 && third > 0) || (first < 0 && second < 0 && third < 0);
    }

    /** Returns whether they share an area when seen along the normal of the first. */
    static boolean overlap(Triangle one, Triangle other) {
        Vec3 view = one.areaNormal();
        return !hasSeparatingSide(one, other, view) && !hasSeparatingSide(other, one, view);
    }

    private static boolean hasSeparatingSide(Triangle triangle, Triangle other, Vec3 view) {
        List<Vec3> corners = triangle.corners();
        double turn = Math.signum(triangle.areaNormal().dot(view));
        for (int i = 0; i < 3; i++) {
            Vec3 from = corners.get(i);
            Vec3 out = corners.get((i + 1) % 3).minus(from).cross(view).times(turn);
            if (other.a().minus(from).dot(out) >= 0
                    && other.b().minus(from).dot(out) >= 0
                    && other.c().minus(from).dot(out) >= 0) {
                return true;
            }
        }
        return false;
    }
}
