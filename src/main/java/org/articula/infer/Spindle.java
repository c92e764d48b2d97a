package org.articula.infer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.articula.contact.Feature;
import org.articula.geometry.Axis;
import org.articula.geometry.Inertia;
import org.articula.geometry.Mesh;
import org.articula.geometry.Pose;
import org.articula.geometry.Surface;
import org.articula.geometry.Vec3;
import org.articula.model.Shape;

/**
 * The axis about which a part is balanced, as pins, screws, nuts, rings and wheels are.
 *
 * @param reach how far the part extends from the axis
 * @param round whether its mass lies evenly about the axis, as that of a hexagon or a gear does and that of a lever does not
 * @param turned whether every face is a surface of revolution about the axis: it has no flats, drive or thread
 */
record Spindle(Axis axis, Span span, double reach, boolean round, boolean turned) {
    /** A keyway, a flat or a split moves the centre of mass by less than this share of the reach. */
    private static final double BALANCED = 0.08;

    /** The spreads of a round part's mass in any two directions across its axis differ by less than this share of their sum. */
    private static final double EVEN = 0.12;

    /** Enough slices to tell a head from a shank. */
    private static final int SLICES = 16;

    /** Slices whose radii differ by less than this share are one thread or knurl. */
    private static final double ONE_STEP = 0.15;

    /** Returns the axis of the part's largest round through the centre of mass, if there is one. */
    static Optional<Spindle> of(Shape shape, List<Feature> features, List<Round> rounds, boolean freeForm) {
        List<Vec3> vertices = Bodies.verticesOf(shape.mesh());
        Vec3 centre = shape.inertia().centre();
        return rounds.stream()
                .filter(round -> round.kind() == Round.Kind.SHAFT || round.kind() == Round.Kind.HOLE)
                .sorted(Comparator.comparingDouble(round -> -round.radius() * round.length()))
                .map(Round::axis)
                .findFirst()
                .or(() -> features.stream()
                        .filter(feature -> feature.flank().surface() instanceof Surface.Cone)
                        .max(Comparator.comparingDouble(
                                feature -> feature.bounds().diagonal()))
                        .map(feature -> feature.flank().surface().axis()))
                .map(axis -> new Spindle(
                        axis,
                        Span.of(vertices, axis),
                        reach(vertices, axis),
                        isRound(shape.inertia(), axis),
                        !freeForm && features.stream().allMatch(feature -> revolves(feature, axis))))
                .filter(spindle -> spindle.axis.distanceTo(centre) <= BALANCED * spindle.reach);
    }

    private static boolean isRound(Inertia inertia, Axis axis) {
        Inertia local =
                inertia.moved(Pose.frame(axis.origin(), axis.direction()).inverse());
        return Math.hypot(
                        local.moments().x() - local.moments().y(),
                        2 * local.products().x())
                <= EVEN * local.moments().z();
    }

    static double reach(List<Vec3> points, Axis axis) {
        double reach = 0;
        for (Vec3 point : points) {
            reach = Math.max(reach, axis.distanceTo(point));
        }
        return reach;
    }

    private static boolean revolves(Feature feature, Axis axis) {
        Surface surface = feature.flank().surface();
        boolean centred = axis.distanceTo(surface.frame().position())
                <= BALANCED * feature.bounds().diagonal();
        return surface instanceof Surface.Sphere
                ? centred
                : Limits.parallel(surface.frame().zAxis(), axis.direction())
                        && (centred || surface instanceof Surface.Plane);
    }

    boolean carries(Round round) {
        return carries(round.axis());
    }

    /** Returns whether an axis is this one. */
    boolean carries(Axis other) {
        return Limits.parallel(axis.direction(), other.direction())
                && axis.distanceTo(other.origin()) <= BALANCED * reach;
    }

    /** Returns shafts that wrap the stretches where no cylinder does: threads, knurls and splines. */
    List<Round> envelope(Mesh mesh, List<Round> drawn) {
        double step = span.length() / SLICES;
        double[] radii = profile(mesh, step);
        List<Round> shafts = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= SLICES; end++) {
            if (end == SLICES || Math.abs(radii[end] - radii[start]) > ONE_STEP * radii[start]) {
                Span stretch = new Span(span.from() + start * step, span.from() + end * step);
                double radius = Arrays.stream(radii, start, end).max().orElseThrow();
                boolean covered = drawn.stream()
                        .anyMatch(round -> round.isShaft()
                                && Math.abs(round.radius() - radius) <= ONE_STEP * radius
                                && round.along(axis).common(stretch).length() > stretch.length() / 2);
                if (!covered && end - start > 1 && radius > 0) {
                    shafts.add(Round.over(Round.Kind.SHAFT, axis, stretch, radius));
                }
                start = end;
            }
        }
        return shafts;
    }

    private double[] profile(Mesh mesh, double step) {
        double[] radii = new double[SLICES];
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            List<Vec3> corners = List.of(
                    mesh.vertex(mesh.corner(triangle, 0)),
                    mesh.vertex(mesh.corner(triangle, 1)),
                    mesh.vertex(mesh.corner(triangle, 2)));
            Span covered = Span.of(corners, axis);
            double radius = reach(corners, axis);
            int last = (int) Math.min(SLICES - 1, Math.floor((covered.to() - span.from()) / step - 0.5));
            for (int slice = (int) Math.max(0, Math.ceil((covered.from() - span.from()) / step - 0.5));
                    slice <= last;
                    slice++) {
                radii[slice] = Math.max(radii[slice], radius);
            }
        }
        return radii;
    }

    Spindle moved(Pose placement) {
        return new Spindle(axis.moved(placement), span, reach, round, turned);
    }
}
