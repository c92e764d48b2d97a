package org.articula.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.articula.display.Faceted;
import org.articula.geometry.Mesh;
import org.articula.geometry.Pose;
import org.articula.geometry.Surface;
import org.articula.geometry.Uv;
import org.articula.geometry.Vec3;
import org.articula.model.Region;
import org.junit.jupiter.api.Test;

class SheetTest {
    private static final Region AROUND = new Region.Rectangle(0, 2 * Math.PI, 0, 10);

    private static Sheet sheet(Surface surface, Region region) {
        return new Sheet(new Sheet.Form(surface, region));
    }

    private static List<Uv> square(double from, double to) {
        return List.of(new Uv(from, from), new Uv(to, from), new Uv(to, to), new Uv(from, to));
    }

    /** The divergence theorem gives this only if the mesh is closed and faces outward. */
    private static double volume(Mesh mesh) {
        Vec3 anywhere = new Vec3(7, -3, 11);
        return IntStream.range(0, mesh.triangleCount())
                .mapToDouble(i -> mesh.vertex(mesh.corner(i, 0)).minus(anywhere).dot(Faceted.areaOf(mesh, i)) / 6)
                .sum();
    }

    @Test
    void aPlateKeepsItsHoleOnEitherSide() {
        Sheet plate = sheet(new Surface.Plane(Pose.IDENTITY), new Region.Polygon(square(0, 10), List.of(square(2, 6))));
        assertThat(volume(plate.slab(2))).isCloseTo(2 * 84, within(1e-9));
        assertThat(volume(plate.slab(-1))).isCloseTo(84, within(1e-9));
        assertThat(plate.slab(-1).bounds(Pose.IDENTITY).max().z()).isZero();
    }

    @Test
    void aBoreGivesABushOutsideAndAPinInside() {
        Sheet bore = sheet(new Surface.Cylinder(Pose.IDENTITY, 4), AROUND);
        assertThat(volume(bore.slab(1)) / (Math.PI * 9 * 10)).isCloseTo(1, within(0.01));
        assertThat(volume(bore.slab(-1)) / (Math.PI * 16 * 10)).isCloseTo(1, within(0.01));
    }

    @Test
    void anOutlineOnACylinderFollowsTheCurve() {
        Region slanted = new Region.Polygon(List.of(new Uv(2, 0), new Uv(5, 0), new Uv(5, 10)), List.of());
        Mesh mesh = sheet(new Surface.Cylinder(Pose.IDENTITY, 4), slanted).mesh();
        double area = IntStream.range(0, mesh.triangleCount())
                .mapToDouble(i -> Faceted.areaOf(mesh, i).length() / 2)
                .sum();
        assertThat(area / (4 * 3 * 10 / 2.0)).isCloseTo(1, within(0.01));
    }

    @Test
    void aWholeBallHasNoSeam() {
        Mesh ball = sheet(new Surface.Sphere(Pose.IDENTITY, 4), new Region.Rectangle(0, 2 * Math.PI, 0, Math.PI))
                .mesh();
        assertThat(ball.vertexCount() - ball.triangleCount() / 2)
                .as("Euler's characteristic")
                .isEqualTo(2);
    }
}
