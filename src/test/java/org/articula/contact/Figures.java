package org.articula.contact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.articula.brep.CadModel;
import org.articula.brep.CadPart;
import org.articula.brep.Face;
import org.articula.brep.Solid;
import org.articula.diagnostics.Progress;
import org.articula.geometry.Box;
import org.articula.geometry.Inertia;
import org.articula.geometry.Mesh;
import org.articula.geometry.Pose;
import org.articula.geometry.Quaternion;
import org.articula.geometry.Surface;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Vec3;
import org.articula.model.Contact;
import org.articula.model.Flank;

/** Faces and parts made to order, bounded as a CAD reader would bound them. */
public final class Figures {
    static final double TURN = 2 * Math.PI;

    /** A pose with nothing round about it. */
    public static final Pose ASKEW =
            new Pose(new Vec3(310.7, -42.1, 77.3), Quaternion.about(new Vec3(1, 2, 3).unit(), 0.7));

    private static final double STEP = Math.toRadians(12);

    private Figures() {}

    /** Returns the face between two values of each parameter; a full turn has its seam in the loop. */
    public static Face sheet(Surface surface, boolean hollow, double uFrom, double uTo, double vFrom, double vTo) {
        boolean bentV = surface instanceof Surface.Sphere || surface instanceof Surface.Torus;
        int nu = surface instanceof Surface.Plane ? 1 : (int) Math.ceil((uTo - uFrom) / STEP);
        int nv = bentV ? (int) Math.ceil((vTo - vFrom) / STEP) : 1;
        List<Vec3> grid = new ArrayList<>();
        for (int j = 0; j <= nv; j++) {
            for (int i = 0; i <= nu; i++) {
                double u = i == nu && uTo - uFrom == TURN ? uFrom : uFrom + (uTo - uFrom) * i / nu;
                double v = j == nv && bentV && vTo - vFrom == TURN ? vFrom : vFrom + (vTo - vFrom) * j / nv;
                Vec3 point = surface.point(u, v);
                boolean pole =
                        !(surface instanceof Surface.Plane) && surface.axis().distanceTo(point) < 1e-9;
                grid.add(pole ? surface.point(0, v) : point);
            }
        }
        int row = nu + 1;
        List<Vec3> loop = new ArrayList<>();
        IntStream.range(0, nu).forEach(i -> loop.add(grid.get(i)));
        IntStream.range(0, nv).forEach(j -> loop.add(grid.get(j * row + nu)));
        IntStream.range(0, nu).forEach(i -> loop.add(grid.get(nv * row + nu - i)));
        IntStream.range(0, nv).forEach(j -> loop.add(grid.get((nv - j) * row)));
        boolean flip = hollow != (surface instanceof Surface.Sphere);
        if (flip) {
            Collections.reverse(loop);
        }
        int[] corners = IntStream.range(0, nu * nv)
                .map(cell -> cell / nu * row + cell % nu)
                .flatMap(a -> flip
                        ? IntStream.of(a, a + row + 1, a + 1, a, a + row, a + row + 1)
                        : IntStream.of(a, a + 1, a + row + 1, a, a + row + 1, a + row))
                .toArray();
        return new Face(Optional.of(new Flank(surface, hollow)), List.of(loop), mesh(grid, corners), Box.around(grid));
    }

    static Face withLoops(Face face, List<List<Vec3>> loops) {
        return new Face(face.flank(), loops, face.mesh(), face.bounds());
    }

    /** Returns a level face; its mesh is a fan over the outline and ignores the holes. */
    public static Face flat(double z, boolean up, List<Vec3> outline, List<List<Vec3>> holes) {
        List<List<Vec3>> loops = Stream.concat(Stream.of(outline), holes.stream())
                .map(loop ->
                        loop.stream().map(at -> new Vec3(at.x(), at.y(), z)).toList())
                .toList();
        int[] corners = IntStream.range(2, outline.size())
                .flatMap(i -> up ? IntStream.of(0, i - 1, i) : IntStream.of(0, i, i - 1))
                .toArray();
        Flank flank = new Flank(new Surface.Plane(at(0, 0, z)), !up);
        return new Face(Optional.of(flank), loops, mesh(loops.get(0), corners), Box.around(loops.get(0)));
    }

    /** Returns a rectangle at z = 0. */
    static Face floor(boolean up, double xFrom, double xTo, double yFrom, double yTo) {
        return sheet(new Surface.Plane(Pose.IDENTITY), !up, xFrom, xTo, yFrom, yTo);
    }

    static List<Vec3> circle(Pose frame, double radius, int steps, double phase) {
        return IntStream.range(0, steps)
                .mapToObj(i -> new Surface.Cylinder(frame, radius).point(phase + TURN * i / steps, 0))
                .toList();
    }

    static Face ball(Pose frame, double radius) {
        return sheet(new Surface.Sphere(frame, radius), false, 0, TURN, 0, Math.PI);
    }

    static Pose at(double x, double y, double z) {
        return Pose.translation(new Vec3(x, y, z));
    }

    /** Returns the six faces of a block. */
    public static List<Face> block(Vec3 min, Vec3 max) {
        List<Face> faces = new ArrayList<>();
        List<Vec3> axes = List.of(Vec3.X, Vec3.Y, Vec3.Z);
        for (int i = 0; i < 3; i++) {
            Vec3 normal = axes.get(i);
            Vec3 u = axes.get((i + 1) % 3);
            Vec3 v = axes.get((i + 2) % 3);
            for (Vec3 corner : List.of(min, max)) {
                Surface plane = new Surface.Plane(Pose.frame(normal.times(corner.dot(normal)), normal, u));
                faces.add(sheet(plane, corner.equals(min), min.dot(u), max.dot(u), min.dot(v), max.dot(v)));
            }
        }
        return faces;
    }

    static List<Solid> solid(List<Face> faces) {
        return List.of(new Solid("", faces, true, Inertia.ZERO, OptionalInt.empty()));
    }

    static CadPart part(String name, Pose placement, List<Solid> solids) {
        return new CadPart(name, name, List.of(), placement, solids);
    }

    /** Returns parts A and B, both placed at {@link #ASKEW}. */
    static CadModel pair(List<Face> a, List<Face> b) {
        return new CadModel(List.of(part("A", ASKEW, solid(a)), part("B", ASKEW, solid(b))), List.of());
    }

    static Contacts find(CadModel model) {
        return ContactFinder.find(model, Tolerance.DEFAULT, Progress.NONE);
    }

    /** Returns the contacts of a pair that must give no warning. */
    static List<Contact> contacts(List<Face> a, List<Face> b) {
        Contacts found = find(pair(a, b));
        assertThat(found.warnings()).isEmpty();
        return found.contacts();
    }

    static List<Contact> contacts(Face a, Face b) {
        return contacts(List.of(a), List.of(b));
    }

    private static Mesh mesh(List<Vec3> vertices, int[] corners) {
        return new Mesh(
                vertices.stream()
                        .flatMapToDouble(at -> Arrays.stream(new double[] {at.x(), at.y(), at.z()}))
                        .toArray(),
                corners);
    }
}
