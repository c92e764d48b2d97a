package org.articula.travel;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.articula.contact.Skin;
import org.articula.contact.Triangle;
import org.articula.geometry.Box;
import org.articula.geometry.Mesh;
import org.articula.geometry.Pose;
import org.articula.geometry.Surface;
import org.articula.geometry.Vec3;
import org.articula.locus.Side;
import org.articula.model.Flank;
import org.articula.model.Part;

/**
 * The triangles of one part that lie on the surface of a contact: all that the other part can slide on. In the world, at rest.
 *
 * @param reach how far they may lie from the surface, by play and by sag
 */
record Track(Flank flank, Skin skin, double reach) {
    /** A facet's normal is within about 15° of its surface's. */
    private static final double ALIGNED = Math.cos(Math.toRadians(15));

    /** Facets stay within this share of the radius of their surface. */
    private static final double SAG = 0.01;

    /** Picks the facets that are as near to the flank as the nearest one at the contact, since an inferred fit has play. */
    static Track of(Part part, Flank flank, List<Vec3> contact, double tolerance) {
        Mesh mesh = part.shape().orElseThrow().mesh();
        Box around = Box.around(contact);
        Box near = around.grown(SAG * around.diagonal() + tolerance);
        List<Triangle> aligned = IntStream.range(0, mesh.triangleCount())
                .mapToObj(i -> Triangle.of(mesh, i).moved(part.frame()))
                .filter(triangle -> faces(triangle, flank.outwardAt(triangle.centre())))
                .toList();
        double play = aligned.stream()
                .filter(triangle -> Box.around(triangle.corners())
                        .grown(distance(triangle, flank.surface()))
                        .intersects(near))
                .mapToDouble(triangle -> distance(triangle, flank.surface()))
                .min()
                .orElse(0);
        double limit = 2 * (play + tolerance);
        double[] coordinates = aligned.stream()
                .filter(triangle -> distance(triangle, flank.surface()) <= limit)
                .flatMap(triangle -> triangle.corners().stream())
                .flatMapToDouble(corner -> Arrays.stream(new double[] {corner.x(), corner.y(), corner.z()}))
                .toArray();
        double radius = new Side(flank.surface(), flank.hollow()).radiusAt(contact.get(0));
        Skin skin = new Skin(
                new Mesh(coordinates, IntStream.range(0, coordinates.length / 3).toArray()));
        return new Track(flank, skin, limit + (Double.isFinite(radius) ? SAG * radius : 0));
    }

    static boolean faces(Triangle triangle, Vec3 direction) {
        Vec3 normal = triangle.areaNormal();
        return normal.dot(direction) > ALIGNED * normal.length() * direction.length();
    }

    /** Returns how far the furthest corner lies from a surface. */
    static double distance(Triangle triangle, Surface surface) {
        return triangle.corners().stream()
                .mapToDouble(corner -> Math.abs(surface.signedDistance(corner)))
                .max()
                .orElseThrow();
    }

    Side side(Pose displacement) {
        return new Side(flank.surface().moved(displacement), flank.hollow());
    }

    boolean carries(Vec3 point) {
        return !skin.near(point, reach).isEmpty();
    }
}
