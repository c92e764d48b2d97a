package org.articula.contact;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.articula.geometry.Box;
import org.articula.geometry.Mesh;
import org.articula.geometry.Pose;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Vec3;

/**
 * Tells from their meshes whether free-form faces seem to touch another part. No contact is made of that, only a warning.
 *
 * @param explained whether a point, in the pair's frame, belongs to a contact that was found
 */
record FreeForm(BodyPair pair, Predicate<Vec3> explained, Tolerance tolerance) {
    /** A triangle's normal is within about 15° of its surface's. */
    private static final double OPPOSED = -Math.cos(Math.toRadians(15));

    /** A mesh sags from its surface by up to this share of a triangle's width. */
    private static final double SAG = 0.04;

    /** In tolerances: a wider gap is taken as designed, however coarse the mesh. */
    private static final double WIDEST_GAP = 50;

    /** So many triangles of a face are tried against other free-form faces, which finds any large shared area. */
    private static final int SAMPLES = 16;

    boolean seemsToTouch() {
        Pose back = pair.pose().inverse();
        return onFeatures(pair.first(), pair.second(), pair.pose(), Pose.IDENTITY)
                || onFeatures(pair.second(), pair.first(), back, pair.pose())
                || onFreeForm(pair.first(), pair.second(), back)
                || onFreeForm(pair.second(), pair.first(), pair.pose());
    }

    private boolean onFeatures(Body body, Body other, Pose otherInBody, Pose bodyInPair) {
        return body.freeFormTree().anyPair(other.featureTree(), otherInBody, tolerance.length(), (face, feature) -> {
            Mesh mesh = body.freeForm().get(face).mesh();
            Placed seat = Placed.of(other.features().get(feature), otherInBody);
            BitSet close = closeVertices(mesh, seat);
            return !close.isEmpty()
                    && IntStream.range(0, mesh.triangleCount())
                            .filter(i -> close.get(mesh.corner(i, 0))
                                    || close.get(mesh.corner(i, 1))
                                    || close.get(mesh.corner(i, 2)))
                            .anyMatch(i -> restsOn(Triangle.of(mesh, i), seat, bodyInPair));
        });
    }

    private BitSet closeVertices(Mesh mesh, Placed seat) {
        double gap = WIDEST_GAP * tolerance.length();
        Box reach = seat.reach().grown(gap);
        BitSet close = new BitSet();
        for (int i = 0; i < mesh.vertexCount(); i++) {
            Vec3 vertex = mesh.vertex(i);
            close.set(i, reach.intersects(new Box(vertex, vertex)) && Math.abs(seat.clearance(vertex)) <= gap);
        }
        return close;
    }

    private boolean restsOn(Triangle triangle, Placed seat, Pose bodyInPair) {
        Vec3 lowest = Collections.min(triangle.corners(), Comparator.comparingDouble(seat::clearance));
        return seat.clearance(lowest) >= -tolerance.length()
                && seat.clearance(lowest) <= gapAt(triangle)
                && opposed(triangle, seat.flank().outwardAt(triangle.centre()))
                && seat.spans(triangle.centre())
                && !explained.test(bodyInPair.apply(lowest));
    }

    private boolean onFreeForm(Body body, Body other, Pose bodyInOther) {
        BitSet tried = new BitSet();
        return other.freeFormTree().anyPair(body.freeFormTree(), bodyInOther, 0, (theirs, face) -> {
            if (tried.get(face)) {
                return false;
            }
            tried.set(face);
            Mesh mesh = body.freeForm().get(face).mesh();
            int samples = Math.min(SAMPLES, mesh.triangleCount());
            return IntStream.range(0, samples)
                    .mapToObj(i -> Triangle.of(mesh, (int) ((long) i * mesh.triangleCount() / samples))
                            .moved(bodyInOther))
                    .anyMatch(triangle -> other.freeFormSkin().near(triangle.centre(), gapAt(triangle)).stream()
                            .anyMatch(near -> opposed(triangle, near.areaNormal())));
        });
    }

    private double gapAt(Triangle triangle) {
        double width = Math.min(
                triangle.a().distanceTo(triangle.b()),
                Math.min(triangle.b().distanceTo(triangle.c()), triangle.c().distanceTo(triangle.a())));
        return Math.min(tolerance.length() + SAG * width, WIDEST_GAP * tolerance.length());
    }

    private static boolean opposed(Triangle triangle, Vec3 outward) {
        Vec3 normal = triangle.areaNormal();
        return normal.dot(outward) < OPPOSED * normal.length() * outward.length();
    }
}
