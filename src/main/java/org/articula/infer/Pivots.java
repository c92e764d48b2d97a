package org.articula.infer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.articula.cone.Push;
import org.articula.geometry.Axis;
import org.articula.geometry.Pose;
import org.articula.geometry.Tolerance;

/** All the pivots between the links as they are now, and which of them are meant to slide. */
final class Pivots {
    /** A rod, and the pin that drives it, lie within this many radii of its axis; levers and wheels reach farther. */
    private static final double IN_LINE = 4;

    /** No bearing needs to be this many radii long; a bore that is, is there to give stroke. */
    private static final double TELESCOPIC = 8;

    private final Bodies bodies;
    private final Stacks stacks;
    private final Draft draft;
    private final Clash clash;
    private final Map<Integer, List<Slot>> slotsByLink;
    private final List<Pivot> all;
    private final Map<Integer, List<Pivot>> byLink = new HashMap<>();

    Pivots(Bodies bodies, Stacks stacks, Draft draft, Limits limits) {
        this.stacks = stacks;
        clash = new Clash(bodies, draft, limits);
        slotsByLink = stacks.slots().stream()
                .filter(slot -> !stacks.isFastener(slot.pin().part()))
                .collect(Collectors.groupingBy(slot -> draft.link(slot.part())));
        this.bodies = bodies;
        this.draft = draft;
        all = Pivot.all(stacks, draft);
        for (Pivot pivot : all) {
            for (int part : List.of(pivot.first(), pivot.second())) {
                byLink.computeIfAbsent(draft.link(part), link -> new ArrayList<>())
                        .add(pivot);
            }
        }
    }

    List<Pivot> all() {
        return all;
    }

    /** Returns those of a part's link. */
    List<Pivot> of(int part) {
        return byLink.getOrDefault(draft.link(part), List.of());
    }

    /** Returns whether a part's link has no pivot off the axis of this one. */
    boolean isLeaf(int part, Pivot pivot) {
        return others(part, pivot).findAny().isEmpty();
    }

    private Stream<Pivot> others(int part, Pivot pivot) {
        Axis axis = pivot.axis();
        return of(part).stream()
                .filter(other -> !other.isParallelTo(pivot)
                        || axis.distanceTo(other.axis().origin()) > pivot.radius());
    }

    /** A gap beside a hinge is only a washer left out. A slide needs room, and something that is meant to use it. */
    boolean slides(Pivot pivot, Seam seam) {
        List<Fit> fits = pivot.fits().stream()
                .filter(fit -> fit.kind() == Fit.Kind.SHAFT)
                .toList();
        if (fits.isEmpty() || !fits.stream().allMatch(pivot.stack().room()::someWay)) {
            return false;
        }
        Axis axis = pivot.axis();
        boolean piston = fits.stream()
                .anyMatch(fit -> fit.hole().length() > 2 * fit.other().length());
        boolean inLine = isRod(pivot)
                || isYoke(pivot.second(), pivot)
                || isDrivenAlong(pivot.second(), pivot)
                || (isLeaf(pivot.second(), pivot) && isDrivenAlong(pivot.first(), pivot));
        List<Push> thrust = seam.all()
                .filter(push -> Limits.parallel(push.normal(), axis.direction()))
                .toList();
        if (thrust.isEmpty()) {
            // Cheeks a little way off on both sides leave end float, and no stroke.
            return piston
                    || (inLine
                            && !clash.bothWays(
                                    pivot, Pose.translation(axis.direction().times(pivot.radius())), 0));
        }
        // A ram that is drawn right in rests on its end, where a pivot rests on a shoulder.
        double bore =
                fits.stream().mapToDouble(fit -> fit.hole().radius()).max().orElseThrow() + Tolerance.DEFAULT.length();
        return inLine
                && (piston || pivot.fit().engaged() >= TELESCOPIC * pivot.radius())
                && thrust.stream()
                        .allMatch(push -> axis.distanceTo(push.point()) <= bore
                                && push.normal().dot(thrust.get(0).normal()) > 0);
    }

    /** Returns whether a link has a pin across the axis and on it, as a piston and the rod of a ram have. */
    private boolean isDrivenAlong(int part, Pivot pivot) {
        Axis axis = pivot.axis();
        return others(part, pivot)
                .filter(other -> !other.isParallelTo(pivot))
                .anyMatch(pin ->
                        axis.distanceTo(pin.axis().origin()) <= IN_LINE * Math.max(pivot.radius(), pin.radius()));
    }

    /** Returns whether a link has a slot across the axis, in which the pin of a third link can push it along. */
    private boolean isYoke(int part, Pivot pivot) {
        return slotsByLink.getOrDefault(draft.link(part), List.of()).stream()
                .anyMatch(slot -> Limits.parallel(slot.across(), pivot.axis().direction())
                        && Stream.of(pivot.first(), pivot.second())
                                .noneMatch(own ->
                                        draft.link(own) == draft.link(slot.pin().part())));
    }

    /** Returns whether the link of the shaft is slim, and neither side is a crank, a lever or a wheel. */
    private boolean isRod(Pivot pivot) {
        Axis axis = pivot.axis();
        int shaft = pivot.fit().other().part();
        Round hole = pivot.fit().hole();
        double slim = IN_LINE * pivot.radius();
        return others(shaft, pivot).noneMatch(pivot::isParallelTo)
                && !(stacks.isEye(hole) && others(hole.part(), pivot).anyMatch(pivot::isParallelTo))
                && !bodies.isWheel(hole.part(), axis, slim)
                && draft.partsWith(shaft).stream().allMatch(part -> bodies.reach(part, axis) <= slim);
    }
}
