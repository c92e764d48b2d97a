package org.articula.explain;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.articula.cone.Closure;
import org.articula.cone.PairRows;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Vec3;
import org.articula.linear.RowBasis;
import org.articula.linear.Vectors;
import org.articula.screw.Directions;
import org.articula.screw.ScrewFrame;

/**
 * What some constraints ask of a straight slide.
 *
 * @param held directions along which joints and mates allow none
 * @param pushes distinct directions that contacts do not let it run against
 */
record Normals(double[][] held, double[][] pushes, double noise) {
    /** Returns what a pair asks of its second part. */
    static Normals of(PairRows rows, Tolerance tolerance) {
        Map<List<Long>, double[]> distinct = new LinkedHashMap<>();
        for (double[] push : forcesOf(rows.inequalities())) {
            distinct.putIfAbsent(keyOf(vector(push), tolerance.angle()), push);
        }
        return new Normals(
                forcesOf(rows.equalities()),
                distinct.values().toArray(new double[0][]),
                rows.frame().noise(tolerance));
    }

    static Normals together(List<Normals> all) {
        return new Normals(
                all.stream().flatMap(one -> Arrays.stream(one.held)).toArray(double[][]::new),
                all.stream().flatMap(one -> Arrays.stream(one.pushes)).toArray(double[][]::new),
                all.stream().mapToDouble(Normals::noise).max().orElseThrow());
    }

    /** Returns a key that directions share if they round alike. */
    static List<Long> keyOf(Vec3 direction, double grain) {
        return List.of(
                Math.round(direction.x() / grain),
                Math.round(direction.y() / grain),
                Math.round(direction.z() / grain));
    }

    static Vec3 vector(double[] numbers) {
        return new Vec3(numbers[0], numbers[1], numbers[2]);
    }

    private static double[][] forcesOf(double[][] rows) {
        return Arrays.stream(rows)
                .map(row -> Arrays.copyOfRange(row, 3, ScrewFrame.WIDTH))
                .toArray(double[][]::new);
    }

    /** Returns whether a joint or mate is among the constraints. Those have no extent, so they never let go. */
    boolean declared() {
        return held.length > 0;
    }

    /** Returns what the same constraints ask of the other part. */
    Normals reversed() {
        return new Normals(
                held,
                Arrays.stream(pushes).map(push -> Vectors.scaled(push, -1)).toArray(double[][]::new),
                noise);
    }

    /** Returns the rate at which a slide opens the contact that it opens least. */
    double leastOpening(Vec3 direction) {
        double least = 1;
        for (double[] push : pushes) {
            least = Math.min(least, vector(push).dot(direction));
        }
        return least;
    }

    /** Returns the direction that best opens every contact that a slide can open. */
    Optional<Vec3> lift() {
        Closure closure = Closure.find(held, pushes, 3, noise, Closure.Method.NEAREST_POINT);
        return Optional.of(vector(closure.opening()))
                .filter(opening -> opening.length() > 0)
                .map(Vec3::unit);
    }

    /** Returns the lift or, failing that, the directions in which it can slide with every contact closed. */
    List<Vec3> ways() {
        return lift().map(List::of)
                .orElseGet(() -> Directions.across(Arrays.stream(RowBasis.of(Vectors.stacked(held, pushes), 3, noise)
                                        .vectors())
                                .map(Normals::vector)
                                .toList())
                        .stream()
                        .flatMap(slide -> Stream.of(slide, slide.negated()))
                        .toList());
    }
}
