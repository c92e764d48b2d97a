package org.articula.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Random;
import org.articula.Articula;
import org.articula.geometry.Axis;
import org.articula.geometry.Pose;
import org.articula.geometry.Quaternion;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Vec3;
import org.articula.linear.Vectors;
import org.articula.model.Assembly;
import org.articula.model.Mate;
import org.articula.model.Part;
import org.articula.primitive.EulerPose;
import org.articula.primitive.Primitive;
import org.articula.primitive.Primitives;
import org.ojalgo.matrix.decomposition.SingularValue;
import org.ojalgo.matrix.store.RawStore;

/**
 * The convergence experiment of Liu, Song and Yong (2013): two bodies share an origin, three equations fix the rotation of
 * one, and Newton's method starts from random Euler parameters. Prints a Markdown table. The one argument is the number of
 * starts, 10,000 by default as in the paper.
 */
public final class LiuExperiment {
    private static final double TOLERANCE = 1e-13;
    private static final int MOST_ITERATIONS = 100;
    private static final double DIVERGED = 1e8;
    private static final String STILL = "Still";
    private static final String MOVING = "Moving";
    private static final EulerPose AT_REST = EulerPose.of(Pose.IDENTITY);

    /** The paper's percentage of starts that converged, and their mean iterations: exact, then virtual rotation. */
    private record Published(double exact, double exactIterations, double virtual, double virtualIterations) {}

    private record Example(String name, List<Mate> mates, Published box, Published sphere) {}

    private LiuExperiment() {}

    public static void main(String[] args) {
        int count = args.length > 0 ? Integer.parseInt(args[0]) : 10_000;
        System.out.println(
                "| example | starts | paper, exact | here, exact | paper, virtual | here, virtual | `solve` |");
        System.out.println("|---|---|---|---|---|---|---|");
        for (Example example : examples()) {
            printRow(example, "box", example.box(), starts(count, false));
            printRow(example, "sphere", example.sphere(), starts(count, true));
        }
    }

    /** Table 1, with the first direction of example 1 mended to unit length. Body 2 has the points Q. */
    private static List<Example> examples() {
        Vec3 diagonal = new Vec3(1, 1, 1);
        return List.of(
                new Example(
                        "1, body 2 moves",
                        pointsOnPlanes(MOVING, STILL),
                        new Published(100, 9.43, 99.19, 23.38),
                        new Published(100, 10.65, 98.24, 27.19)),
                new Example(
                        "1, body 1 moves",
                        pointsOnPlanes(STILL, MOVING),
                        new Published(34.39, 10.98, 0.30, 12.77),
                        new Published(26.66, 10.07, 2.38, 10.83)),
                new Example(
                        "2",
                        List.of(
                                distance(Vec3.ZERO, Vec3.Z, 1),
                                distance(Vec3.X, new Vec3(2, 1, 0), Math.sqrt(6)),
                                distance(Vec3.Y, new Vec3(1, 0, 2), Math.sqrt(5))),
                        new Published(81.20, 8.92, 6.51, 58.74),
                        new Published(64.46, 7.42, 12.52, 62.76)),
                new Example(
                        "3",
                        List.of(
                                angle(Vec3.X, 90),
                                angle(Vec3.Y, 90),
                                onPlane(MOVING, STILL, new Vec3(1, 0, 2), new Vec3(0, 1, 1), diagonal)),
                        new Published(15.92, 8.88, 16.81, 13.65),
                        new Published(13.11, 8.49, 15.31, 13.63)),
                new Example(
                        "4",
                        List.of(
                                angle(Vec3.X, 30),
                                angle(Vec3.Y, 60),
                                distance(new Vec3(1, -1, 0), new Vec3(0, 1, 2), 2)),
                        new Published(82.50, 8.42, 77.48, 10.94),
                        new Published(85.47, 8.43, 80.82, 10.99)));
    }

    private static List<Mate> pointsOnPlanes(String points, String planes) {
        return List.of(
                onPlane(points, planes, new Vec3(0, 5, 1), new Vec3(4, 4, -2), new Vec3(1, 1, 1)),
                onPlane(points, planes, new Vec3(3, 1, -1), new Vec3(10, 0, 7), new Vec3(0, 2, 1)),
                onPlane(points, planes, new Vec3(1, 2, 2), new Vec3(0, 3, 10), new Vec3(1, 1, 0)));
    }

    private static Mate onPlane(String points, String planes, Vec3 q, Vec3 p, Vec3 normal) {
        return new Mate(Mate.Type.POINT_ON_PLANE, points, planes, at(q), new Axis(p, normal), 0);
    }

    private static Mate distance(Vec3 p, Vec3 q, double distance) {
        return new Mate(Mate.Type.DISTANCE, STILL, MOVING, at(p), at(q), distance);
    }

    private static Mate angle(Vec3 direction, double degrees) {
        Axis axis = new Axis(Vec3.ZERO, direction);
        return new Mate(Mate.Type.ANGLE, STILL, MOVING, axis, axis, Math.toRadians(degrees));
    }

    private static Axis at(Vec3 point) {
        return new Axis(point, Vec3.Z);
    }

    private static List<double[]> starts(int count, boolean onSphere) {
        Random random = new Random(2013);
        List<double[]> starts = new ArrayList<>();
        while (starts.size() < count) {
            double[] p = random.doubles(4, -1, 1).toArray();
            if (!onSphere) {
                starts.add(p);
            } else if (Vectors.norm(p) <= 1) {
                starts.add(Vectors.scaled(p, 1 / Vectors.norm(p)));
            }
        }
        return starts;
    }

    private static void printRow(Example example, String region, Published paper, List<double[]> starts) {
        long solved = starts.stream().filter(p -> solves(example.mates(), p)).count();
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %s | %s | %s | %s | %.1f%% |%n",
                example.name(),
                region,
                cell(paper.exact(), paper.exactIterations()),
                measured(example.mates(), starts, false),
                cell(paper.virtual(), paper.virtualIterations()),
                measured(example.mates(), starts, true),
                100.0 * solved / starts.size());
    }

    private static String cell(double percent, double iterations) {
        return String.format(Locale.ROOT, "%.1f%% (%.1f)", percent, iterations);
    }

    private static String measured(List<Mate> mates, List<double[]> starts, boolean virtual) {
        IntSummaryStatistics iterations = starts.stream()
                .flatMapToInt(p -> newton(mates, p, virtual).stream())
                .summaryStatistics();
        return cell(100.0 * iterations.getCount() / starts.size(), iterations.getAverage());
    }

    /** Returns how many undamped least-squares steps it takes to converge, if it does. */
    private static OptionalInt newton(List<Mate> mates, double[] start, boolean virtual) {
        SingularValue<Double> svd = SingularValue.R064.make(4, 4);
        double[] p = start.clone();
        for (int iteration = 0; iteration <= MOST_ITERATIONS && Vectors.norm(p) < DIVERGED; iteration++) {
            EulerPose moving = new EulerPose(Vec3.ZERO, p[0], new Vec3(p[1], p[2], p[3]));
            double[] errors = {0, 0, 0, Vectors.dot(p, p) - 1};
            double[][] jacobian = {null, null, null, Vectors.scaled(p, 2)};
            for (int i = 0; i < mates.size(); i++) {
                Primitive primitive =
                        Primitives.of(mates.get(i), Tolerance.DEFAULT).get(0);
                boolean firstMoves = mates.get(i).first().equals(MOVING);
                EulerPose first = firstMoves ? moving : AT_REST;
                EulerPose second = firstMoves ? AT_REST : moving;
                int column = firstMoves ? 3 : 10;
                double[] row = Arrays.copyOfRange(primitive.jacobian(first, second), column, column + 4);
                errors[i] = primitive.value(first, second);
                jacobian[i] = virtual ? byVirtualRotation(row, p) : row;
            }
            if (Vectors.largest(errors) < TOLERANCE) {
                return OptionalInt.of(iteration);
            }
            svd.decompose(RawStore.wrap(jacobian));
            Vectors.addTo(
                    p, -1, svd.getSolution(RawStore.wrap(errors).transpose()).toRawCopy1D());
        }
        return OptionalInt.empty();
    }

    /** The paper's equation 6b, {@code −2 g A ũ G}, equals the exact row less its part along p, times {@code p · p}. */
    private static double[] byVirtualRotation(double[] exact, double[] p) {
        return Vectors.plus(Vectors.scaled(exact, Vectors.dot(p, p)), -Vectors.dot(exact, p), p);
    }

    private static boolean solves(List<Mate> mates, double[] p) {
        return Articula.solve(Assembly.builder()
                        .parts(STILL)
                        .add(Part.named(MOVING).withFrame(new Pose(Vec3.ZERO, new Quaternion(p[0], p[1], p[2], p[3]))))
                        .ground(STILL)
                        .add(new Mate(Mate.Type.COINCIDENT, STILL, MOVING, at(Vec3.ZERO), at(Vec3.ZERO), 0))
                        .addAll(mates)
                        .build())
                .converged();
    }
}
