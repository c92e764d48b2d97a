package org.articula.travel;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.articula.contact.Skin;
import org.articula.contact.Triangle;
import org.articula.geometry.Box;
import org.articula.geometry.Mesh;
import org.articula.geometry.Pose;
import org.articula.geometry.Surface;
import org.articula.model.Shape;
import org.jspecify.annotations.Nullable;

/** What the tests for collision need of one shape, worked out once for all its instances. */
final class Hull {
    private final Mesh mesh;
    private final Box bounds;
    private final double thickness;
    private @Nullable Erosion erosion;

    Hull(Shape shape) {
        mesh = shape.mesh();
        bounds = mesh.bounds(Pose.IDENTITY);
        double twiceArea = IntStream.range(0, mesh.triangleCount())
                .mapToDouble(i -> Triangle.of(mesh, i).areaNormal().length())
                .sum();
        thickness = twiceArea > 0 ? 4 * Math.abs(shape.volume()) / twiceArea : 0;
    }

    Box bounds() {
        return bounds;
    }

    /** Returns the thickness of a plate with the same volume and area. */
    double thickness() {
        return thickness;
    }

    /** Returns the triangles that lie on a surface. */
    BitSet trianglesOn(Surface surface, double tolerance) {
        BitSet on = new BitSet();
        for (int i = 0; i < mesh.triangleCount(); i++) {
            on.set(i, Track.distance(Triangle.of(mesh, i), surface) <= 2 * tolerance);
        }
        return on;
    }

    /** Returns {@link Erosion#skin}. */
    Skin shrunk(double margin, double scale, BitSet leftOut) {
        if (erosion == null) {
            erosion = new Erosion(mesh);
        }
        return erosion.skin(margin, scale, leftOut);
    }
}
