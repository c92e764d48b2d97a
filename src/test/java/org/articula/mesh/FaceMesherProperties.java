package org.articula.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.articula.geometry.Mesh;
import org.articula.geometry.Pose;
import org.articula.geometry.Surface;
import org.articula.geometry.Vec3;
import org.articula.spline.Curve;
import org.articula.spline.Ellipse;
import org.articula.spline.Section;
import org.articula.spline.Sheet;

class FaceMesherProperties {
    /** Corners on a coarse grid make chords that cross, touch, overlap and repeat. */
    @Property(seed = "1", tries = 300)
    void anyTangleOfChordsIsFilledByTheEvenOddRule(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int grid = random.nextBoolean() ? 5 : 1000;
        List<Vec3> corners = Stream.generate(
                        () -> new Vec3(random.nextInt(grid), random.nextInt(grid), 0).times(10.0 / grid))
                .limit(4 + random.nextInt(12))
                .toList();
        List<Chord> loop = IntStream.range(0, corners.size())
                .mapToObj(i -> new Chord(corners.get(i), corners.get((i + 1) % corners.size()), Vec3.ZERO))
                .toList();
        Mesh mesh = FaceMesher.mesh(Chart.of(new Surface.Plane(Pose.IDENTITY), corners), List.of(loop))
                .mesh()
                .toMesh(false);
        for (int probe = 0; probe < 30; probe++) {
            Vec3 point = new Vec3(10 * random.nextDouble(), 10 * random.nextDouble(), 0);
            long crossings = loop.stream()
                    .filter(chord ->
                            (chord.from().y() > point.y()) != (chord.to().y() > point.y())
                                    && isLeft(chord.from(), chord.to(), point)
                                            == (chord.to().y() > point.y()))
                    .count();
            long covering = IntStream.range(0, mesh.triangleCount())
                    .filter(t -> IntStream.range(0, 3)
                            .allMatch(i -> isLeft(
                                    mesh.vertex(mesh.corner(t, i)), mesh.vertex(mesh.corner(t, (i + 1) % 3)), point)))
                    .count();
            assertThat(covering).isEqualTo(crossings % 2);
        }
    }

    /** The circle may hold a pole, pass through one or cross the seam, on the sphere itself and on a sheet of its shape. */
    @Property(seed = "2", tries = 40)
    void aCircleOnABallBoundsTheCapToItsLeft(@ForAll long seed, @ForAll boolean asSheet) {
        SplittableRandom random = new SplittableRandom(seed);
        Surface ball = new Surface.Sphere(Pose.IDENTITY, 1);
        Vec3 axis = ball.normal(7 * random.nextDouble(), Math.PI * random.nextDouble());
        double height = 1.8 * random.nextDouble() - 0.9;
        double radius = Math.sqrt(1 - height * height);
        Section circle = new Section(new Ellipse(Pose.frame(axis.times(height), axis), radius, radius), 0, 2 * Math.PI);
        List<Chord> loop = Edge.along(circle, circle.point(0), circle.point(0)).chords();
        Curve meridian =
                new Section(new Ellipse(Pose.frame(Vec3.ZERO, Vec3.Y.negated(), Vec3.X), 1, 1), -Math.PI / 2, Math.PI);
        Chart chart = asSheet
                ? Chart.of(new Sheet.Revolution(meridian, ball.axis()))
                : Chart.of(ball, loop.stream().map(Chord::from).toList());
        VolumeIntegral sector = new VolumeIntegral(Vec3.ZERO);
        sector.add(FaceMesher.mesh(chart, List.of(loop)).mesh(), false);
        double expected = 2 * Math.PI / 3 * (1 - height);
        assertThat(sector.inertia().mass()).isCloseTo(expected, within(1e-3 * expected));
    }

    private static boolean isLeft(Vec3 from, Vec3 to, Vec3 point) {
        return to.minus(from).cross(point.minus(from)).z() > 0;
    }
}
