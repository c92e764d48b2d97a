package org.articula.spline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.articula.geometry.Axis;
import org.articula.geometry.Pose;
import org.articula.geometry.Quaternion;
import org.articula.geometry.Surface;
import org.articula.geometry.Vec3;
import org.articula.model.Flank;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class RecognitionTest {
    private static final Pose POSE = new Pose(new Vec3(300, -20, 7), Quaternion.about(new Vec3(3, 1, 2), 0.8));
    private static final double[] ARC = {1, Math.sqrt(0.5), 1};

    /** A quarter turn of the quadratic profile with these radii and heights, and a middle weight. */
    private static Sheet quarter(double weight, double... rz) {
        List<Vec3> points = new ArrayList<>();
        double[] weights = new double[9];
        for (int i = 0; i < 9; i++) {
            double r = rz[2 * (i % 3)];
            points.add(POSE.apply(new Vec3(i < 6 ? r : 0, i < 3 ? 0 : r, rz[2 * (i % 3) + 1])));
            weights[i] = ARC[i / 3] * (i % 3 == 1 ? weight : 1);
        }
        return new SplineSheet(Knots.clamped(2, 3), Knots.clamped(2, 3), points, weights);
    }

    static Stream<Arguments> analytic() {
        return Stream.of(
                Arguments.of(quarter(1, 5, 0, 4, 0, 1, 0), new Surface.Plane(POSE), false),
                Arguments.of(quarter(1, 5, 0, 5, 1, 5, 9), new Surface.Cylinder(POSE, 5), false),
                Arguments.of(quarter(1, 5, 9, 5, 1, 5, 0), new Surface.Cylinder(POSE, 5), true),
                Arguments.of(quarter(1, 0, 0, 1, 1, 4, 4), new Surface.Cone(POSE, Math.PI / 4), false),
                Arguments.of(quarter(ARC[1], 5, 0, 5, 5, 0, 5), new Surface.Sphere(POSE, 5), false),
                Arguments.of(quarter(ARC[1], 7, 0, 7, 2, 5, 2), new Surface.Torus(POSE, 5, 2), false));
    }

    @ParameterizedTest
    @MethodSource("analytic")
    void findsTheSurfaceAndItsSide(Sheet sheet, Surface surface, boolean hollow) {
        Flank found = Recognition.of(sheet).orElseThrow();
        assertThat(found.surface()).hasSameClassAs(surface);
        assertThat(found.hollow()).isEqualTo(hollow);
        for (int i = 1; i < 7; i++) {
            assertThat(found.surface().signedDistance(surface.point(i, i / 2.0)))
                    .isCloseTo(0, within(1e-8));
        }
    }

    @Test
    void aBarrelOfAHundredthIsNoCylinder() {
        assertThat(Recognition.of(quarter(1, 5, 0, 5.02, 5, 5, 10))).isEmpty();
    }

    @Test
    void aSlightlyOvalBoreIsNoCylinder() {
        assertThat(Recognition.of(new Sheet.Extrusion(new Ellipse(POSE, 5, 5.01), POSE.zAxis(), Span.even(0, 9, 1))))
                .isEmpty();
    }

    @Test
    void aLineThroughTheAxisSweepsTheConeOnTheFacesSide() {
        Axis axis = new Axis(Vec3.ZERO, Vec3.Z);
        Curve line = SplineCurve.polyline(List.of(new Vec3(-9, 0, -9), new Vec3(7, 0, 7)));
        Curve half = Meridians.oneSided(line, axis, List.of(new Vec3(0, 2, -2)));
        Surface cone =
                Recognition.of(new Sheet.Revolution(half, axis)).orElseThrow().surface();
        assertThat(cone.frame().zAxis().z()).isCloseTo(-1, within(1e-9));
    }
}
