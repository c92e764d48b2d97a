package org.articula.step;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.articula.brep.Shell;
import org.articula.brep.Support;
import org.articula.geometry.Surface;
import org.articula.geometry.Vec3;

/** Reads the tessellated faces of AP242 for one body: triangles, strips and fans over shared lists of points. */
final class FacetReader {
    private final Units units;
    private final Map<Long, List<Vec3>> pointLists = new HashMap<>();

    FacetReader(Units units) {
        this.units = units;
    }

    static boolean isFacets(Entity item) {
        return item.type().endsWith("TRIANGULATED_FACE") || item.type().endsWith("TRIANGULATED_SURFACE_SET");
    }

    void read(Entity face, Shell shell) {
        List<Vec3> points = points(face);
        boolean linked = face.type().endsWith("FACE");
        int first = linked ? 5 : 4;
        double[] lookup = face.isSet(first) ? face.numbers(first) : new double[0];
        boolean complex = face.type().startsWith("COMPLEX");
        IntStream.Builder corners = IntStream.builder();
        addTriangles(face.list(first + 1), false, corners);
        if (complex) {
            addTriangles(face.list(first + 2), true, corners);
        }
        int[] indices = corners.build()
                .map(corner -> lookup.length == 0 ? corner : (int) lookup[checked(face, corner, lookup.length)])
                .map(corner -> checked(face, corner, points.size()))
                .toArray();
        shell.addFacets(points, indices, linked ? surface(face, points, indices) : Optional.empty());
    }

    private List<Vec3> points(Entity face) {
        return pointLists.computeIfAbsent(face.reference(1), id -> {
            Entity list = face.entity(1).list(2);
            return IntStream.range(0, list.size())
                    .mapToObj(i -> units.coordinates(list.list(i)))
                    .toList();
        });
    }

    /** A lone triangle is a strip of one. */
    private static void addTriangles(Entity runs, boolean fans, IntStream.Builder corners) {
        for (int run = 0; run < runs.size(); run++) {
            double[] numbers = runs.numbers(run);
            for (int i = 2; i < numbers.length; i++) {
                int a = (int) numbers[fans ? 0 : i - 2 + i % 2];
                int b = (int) numbers[fans ? i - 1 : i - 1 - i % 2];
                int c = (int) numbers[i];
                if (a != b && b != c && c != a) {
                    corners.add(a).add(b).add(c);
                }
            }
        }
    }

    private static int checked(Entity face, int number, int count) {
        if (number < 1 || number > count) {
            throw face.unusable("names a point that its list does not have");
        }
        return number - 1;
    }

    /** A face may link to the exact surface that it stands for. */
    private Optional<Surface> surface(Entity face, List<Vec3> points, int[] corners) {
        if (!face.isSet(4) || corners.length == 0) {
            return Optional.empty();
        }
        Entity link = face.entity(4);
        List<Vec3> used = Arrays.stream(corners).mapToObj(points::get).toList();
        Support support = new SurfaceReader(units, used)
                .surface(link.type().contains("_FACE") || link.is("FACE_SURFACE") ? link.entity(2) : link, 0);
        return support instanceof Support.Analytic analytic
                ? Optional.of(analytic.flank().surface())
                : Optional.empty();
    }
}
