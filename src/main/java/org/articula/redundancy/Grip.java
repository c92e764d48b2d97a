package org.articula.redundancy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.articula.cone.PairRows;
import org.articula.cone.Push;
import org.articula.geometry.Axis;
import org.articula.geometry.Box;
import org.articula.geometry.Surface;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Uv;
import org.articula.geometry.Vec3;
import org.articula.linear.RowBasis;
import org.articula.model.Assembly;
import org.articula.model.Constraint;
import org.articula.model.Contact;
import org.articula.model.Flank;
import org.articula.model.Joint;
import org.articula.model.Mate;
import org.articula.model.Patch;
import org.articula.model.Region;
import org.articula.model.Tangency;
import org.articula.result.Locator;
import org.articula.screw.ScrewFrame;
import org.articula.screw.TwistSpace;

/**
 * One feature of a pair, taken alone.
 *
 * @param free the motions that keep it closed, in the pair's frame
 */
record Grip(Locator locator, TwistSpace free) {
    /** Parameters in general position, more than any surface has dimensions and freedoms of place. */
    private static final List<Uv> PROBES = IntStream.rangeClosed(1, 8)
            .mapToObj(i -> new Uv(2.4 * i % 6, 0.35 * i))
            .toList();

    /** Gathers the constraints of a pair into features: contacts on one surface are one. */
    static List<Grip> of(List<Constraint> constraints, Assembly assembly) {
        PairRows rows = PairRows.sketch(constraints, assembly);
        Tolerance tolerance = assembly.tolerance();
        List<List<PairRows.Group>> features = new ArrayList<>();
        for (PairRows.Group group : rows.groups()) {
            features.stream()
                    .filter(feature -> continues(
                            feature.get(0).constraint(),
                            group.constraint(),
                            constraints.get(0).second(),
                            tolerance))
                    .findFirst()
                    .ifPresentOrElse(
                            feature -> feature.add(group), () -> features.add(new ArrayList<>(List.of(group))));
        }
        return features.stream()
                .map(feature -> of(feature, rows.frame(), assembly))
                .toList();
    }

    private static Grip of(List<PairRows.Group> feature, ScrewFrame frame, Assembly assembly) {
        double[][] rows =
                feature.stream().flatMap(group -> Arrays.stream(group.rows())).toArray(double[][]::new);
        List<Constraint> constraints =
                feature.stream().map(PairRows.Group::constraint).toList();
        RowBasis held = RowBasis.of(rows, ScrewFrame.WIDTH, frame.noise(assembly.tolerance()));
        return new Grip(
                new Locator(constraints, placeOf(constraints, assembly)),
                TwistSpace.of(frame, held.complement(), assembly.tolerance()));
    }

    /** Returns the middle of one feature. */
    static Vec3 placeOf(List<Constraint> constraints, Assembly assembly) {
        Constraint first = constraints.get(0);
        if (first instanceof Joint joint) {
            return joint.axis().origin();
        }
        if (first instanceof Mate mate) {
            return assembly.part(mate.first()).frame().apply(mate.a().origin());
        }
        if (first instanceof Patch patch
                && (patch.surface() instanceof Surface.Sphere
                        || (constraints.size() == 1 && patch.region() instanceof Region.Disc))) {
            return patch.surface().frame().position();
        }
        Vec3 middle = Box.around(constraints.stream()
                        .flatMap(contact -> Push.of((Contact) contact).stream())
                        .map(Push::point)
                        .toList())
                .centre();
        if (!(first instanceof Patch patch)) {
            return middle;
        }
        Axis axis = patch.surface().axis();
        return patch.surface() instanceof Surface.Plane
                ? axis.origin().plus(middle.minus(axis.origin()).across(axis.direction()))
                : axis.nearestTo(middle);
    }

    /** Says whether a contact lies on the surfaces of an earlier one, and pushes the same way. */
    private static boolean continues(Constraint earlier, Constraint later, String onto, Tolerance tolerance) {
        List<Flank> flanks = flanksOf(earlier, onto);
        List<Flank> own = flanksOf(later, onto);
        if (flanks.isEmpty() || flanks.size() != own.size()) {
            return false;
        }
        return IntStream.range(0, flanks.size()).allMatch(i -> same(flanks.get(i), own.get(i), tolerance));
    }

    /** Compares two flanks at a few points of one of them, which settle a surface of a known kind. */
    private static boolean same(Flank flank, Flank other, Tolerance tolerance) {
        if (flank.surface().getClass() != other.surface().getClass()) {
            return false;
        }
        double reach = other.surface() instanceof Surface.Sphere || other.surface() instanceof Surface.Torus
                ? 1
                : tolerance.length() / tolerance.angle();
        for (Uv probe : PROBES) {
            Vec3 point = other.surface()
                    .point(probe.u() * (other.surface() instanceof Surface.Plane ? reach : 1), probe.v() * reach);
            double lever = point.distanceTo(flank.surface().frame().position());
            if (Math.abs(flank.surface().signedDistance(point)) > tolerance.length() + tolerance.angle() * lever
                    || flank.outwardAt(point).dot(other.outwardAt(point)) < 0) {
                return false;
            }
        }
        return true;
    }

    /** Returns the surfaces of a contact, that of the other part first, each turned to face the given part. */
    private static List<Flank> flanksOf(Constraint constraint, String onto) {
        boolean swapped = !constraint.second().equals(onto);
        if (constraint instanceof Patch patch) {
            return List.of(new Flank(patch.surface(), patch.surface() instanceof Surface.Plane == swapped));
        }
        if (constraint instanceof Tangency tangency) {
            Flank facing = swapped ? tangency.firstFlank() : tangency.secondFlank();
            return List.of(
                    swapped ? tangency.secondFlank() : tangency.firstFlank(),
                    new Flank(facing.surface(), !facing.hollow()));
        }
        return List.of();
    }
}
