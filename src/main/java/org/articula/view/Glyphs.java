package org.articula.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.articula.geometry.Mesh;
import org.articula.geometry.Pose;
import org.articula.geometry.Vec3;

/** The shapes of marks, about the z axis and at unit size. */
final class Glyphs {
    private static final int SIDES = 12;
    /** The curled arrow's shaft and head, as angles and radii against a circle of radius 1. */
    private static final double SHAFT_ANGLE = 1.45 * Math.PI;

    private static final double HEAD_ANGLE = 0.62;
    private static final double SHAFT_RADIUS = 0.085;
    private static final double HEAD_RADIUS = 0.27;

    /** Of radius 1, from z = 0 to 1. */
    static final Mesh ROD = tube(List.of(ring(0, 0), ring(0, 1), ring(1, 1), ring(1, 0)));
    /** Of radius 1 at z = 0, with its tip at z = 1. */
    static final Mesh CONE = tube(List.of(ring(0, 0), ring(0, 1), ring(1, 0)));
    /** Of radius 1. */
    static final Mesh BALL = tube(IntStream.rangeClosed(0, SIDES)
            .mapToObj(i -> ring(-Math.cos(Math.PI * i / SIDES), i % SIDES == 0 ? 0 : Math.sin(Math.PI * i / SIDES)))
            .toList());
    /** An arrow that curls right-handedly about z at radius 1. */
    static final Mesh CURL = curl();

    private record Ring(Pose frame, double radius) {}

    private Glyphs() {}

    static Mesh mesh(List<Vec3> points, List<Integer> corners) {
        double[] coordinates = points.stream()
                .flatMapToDouble(point -> Arrays.stream(new double[] {point.x(), point.y(), point.z()}))
                .toArray();
        return new Mesh(
                coordinates, corners.stream().mapToInt(Integer::intValue).toArray());
    }

    private static Ring ring(double z, double radius) {
        return new Ring(Pose.translation(Vec3.Z.times(z)), radius);
    }

    private static Mesh curl() {
        List<Ring> rings = new ArrayList<>(List.of(curled(0, 0)));
        for (int i = 0; i <= 2 * SIDES; i++) {
            rings.add(curled(SHAFT_ANGLE * i / (2 * SIDES), SHAFT_RADIUS));
        }
        rings.add(curled(SHAFT_ANGLE, HEAD_RADIUS));
        rings.add(curled(SHAFT_ANGLE + HEAD_ANGLE, 0));
        return tube(rings);
    }

    private static Ring curled(double angle, double radius) {
        Vec3 outward = new Vec3(Math.cos(angle), Math.sin(angle), 0);
        return new Ring(Pose.frame(outward, Vec3.Z.cross(outward), Vec3.Z), radius);
    }

    private static Mesh tube(List<Ring> rings) {
        List<Vec3> points = new ArrayList<>();
        List<Integer> corners = new ArrayList<>();
        for (Ring ring : rings) {
            int first = points.size();
            for (int side = 0; side < SIDES; side++) {
                double angle = 2 * Math.PI * side / SIDES;
                points.add(ring.frame().apply(new Vec3(Math.cos(angle), Math.sin(angle), 0).times(ring.radius())));
                int here = first + side;
                int next = first + (side + 1) % SIDES;
                if (first > 0) {
                    corners.addAll(List.of(here - SIDES, next - SIDES, next, here - SIDES, next, here));
                }
            }
        }
        return mesh(points, corners);
    }
}
