package org.articula.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.articula.geometry.Box;
import org.articula.geometry.Mesh;
import org.articula.geometry.Pose;
import org.articula.geometry.Surface;
import org.articula.geometry.Vec3;
import org.articula.model.Patch;
import org.articula.model.Region;

/** The triangles of a patch in the frame of its surface, facing the way of the surface's normal. */
final class Sheet {
    /** Points this close, as a share of the sheet's size, are one. That closes seams and poles. */
    private static final double WELD = 1e-7;

    private final Surface surface;
    private final List<Vec3> points = new ArrayList<>();
    private final List<Integer> corners = new ArrayList<>();
    private final Box bounds;
    private final Mesh mesh;
    private final Map<Double, Mesh> slabs = new HashMap<>();

    /** A patch without its place. */
    record Form(Surface surface, Region region) {
        static Form of(Patch patch) {
            return new Form(atOrigin(patch.surface()), patch.region());
        }

        private static Surface atOrigin(Surface surface) {
            if (surface instanceof Surface.Cylinder cylinder) {
                return new Surface.Cylinder(Pose.IDENTITY, cylinder.radius());
            }
            if (surface instanceof Surface.Cone cone) {
                return new Surface.Cone(Pose.IDENTITY, cone.halfAngle());
            }
            if (surface instanceof Surface.Sphere sphere) {
                return new Surface.Sphere(Pose.IDENTITY, sphere.radius());
            }
            return surface instanceof Surface.Torus torus
                    ? new Surface.Torus(Pose.IDENTITY, torus.majorRadius(), torus.minorRadius())
                    : new Surface.Plane(Pose.IDENTITY);
        }
    }

    Sheet(Form form) {
        surface = form.surface();
        List<Vec3> loose = Tiling.of(surface, form.region()).stream()
                .map(at -> surface.point(at.u(), at.v()))
                .toList();
        bounds = Box.around(loose.isEmpty() ? List.of(Vec3.ZERO) : loose);
        Map<List<Long>, Integer> numbers = new HashMap<>();
        for (int i = 0; i < loose.size(); i += 3) {
            add(number(loose.get(i), numbers), number(loose.get(i + 1), numbers), number(loose.get(i + 2), numbers));
        }
        mesh = Glyphs.mesh(points, corners);
    }

    private int number(Vec3 point, Map<List<Long>, Integer> numbers) {
        Vec3 cell = point.minus(bounds.min()).times(1 / (WELD * bounds.diagonal()));
        return numbers.computeIfAbsent(
                List.of(Math.round(cell.x()), Math.round(cell.y()), Math.round(cell.z())), unseen -> {
                    points.add(point);
                    return points.size() - 1;
                });
    }

    private void add(int a, int b, int c) {
        if (a != b && b != c && c != a) {
            Vec3 area = points.get(b).minus(points.get(a)).cross(points.get(c).minus(points.get(a)));
            Vec3 middle = points.get(a).plus(points.get(b)).plus(points.get(c)).times(1.0 / 3);
            corners.addAll(area.dot(surface.normalAt(middle)) >= 0 ? List.of(a, b, c) : List.of(a, c, b));
        }
    }

    Box bounds() {
        return bounds;
    }

    Mesh mesh() {
        return mesh;
    }

    /** Returns a solid that has this sheet as a face: on the side of the normal if the thickness is positive, else behind. */
    Mesh slab(double thickness) {
        return slabs.computeIfAbsent(thickness, unseen -> {
            List<Vec3> moved =
                    points.stream().map(point -> offset(point, thickness)).toList();
            return thickness > 0 ? between(moved, points) : between(points, moved);
        });
    }

    /** Pins, plugs and balls are filled to their axis or centre. */
    private Vec3 offset(Vec3 point, double thickness) {
        if (thickness > 0 || surface instanceof Surface.Plane) {
            return point.plus(surface.normalAt(point).times(thickness));
        }
        if (surface instanceof Surface.Torus torus) {
            return point.minus(surface.normalAt(point).times(torus.minorRadius()));
        }
        return surface instanceof Surface.Sphere ? Vec3.ZERO : new Vec3(0, 0, point.z());
    }

    private Mesh between(List<Vec3> front, List<Vec3> back) {
        int count = front.size();
        List<Integer> faces = new ArrayList<>(corners);
        Set<List<Integer>> rim = new LinkedHashSet<>();
        for (int i = 0; i < corners.size(); i++) {
            faces.add(count + corners.get(corners.size() - 1 - i));
            int from = corners.get(i);
            int to = corners.get(i % 3 == 2 ? i - 2 : i + 1);
            if (!rim.remove(List.of(to, from))) {
                rim.add(List.of(from, to));
            }
        }
        for (List<Integer> edge : rim) {
            int from = edge.get(0);
            int to = edge.get(1);
            faces.addAll(List.of(count + from, count + to, to, count + from, to, from));
        }
        return Glyphs.mesh(Stream.concat(front.stream(), back.stream()).toList(), faces);
    }
}
