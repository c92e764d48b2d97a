package org.articula.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.articula.geometry.Mesh;
import org.junit.jupiter.api.Test;

class FacetedTest {
    /** Two triangles, each with vertices of its own, that share the z axis and fold by an angle; and one without area. */
    private static Faceted folded(double degrees) {
        double x = -Math.cos(Math.toRadians(degrees));
        double y = Math.sin(Math.toRadians(degrees));
        return Faceted.of(new Mesh(
                new double[] {0, 0, 0, 1, 0, 0, 0, 0, 1, -0.0, 0, 0, 0, 0, 1, x, y, 0},
                new int[] {0, 1, 2, 3, 4, 5, 0, 3, 1}));
    }

    @Test
    void aShallowFoldIsWeldedAndSharesOneNormal() {
        Faceted mesh = folded(20);
        assertThat(mesh.indices()).containsExactly(0, 1, 2, 0, 2, 3);
        assertThat(mesh.normals()[1]).isCloseTo((float) -Math.cos(Math.toRadians(10)), within(1e-6f));
    }

    @Test
    void aChamferStaysSharp() {
        Faceted mesh = folded(45);
        assertThat(mesh.indices()).containsExactly(0, 1, 2, 3, 4, 5);
        assertThat(mesh.normals()[1]).isEqualTo(-1f);
    }
}
