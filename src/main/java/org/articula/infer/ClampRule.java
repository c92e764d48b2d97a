package org.articula.infer;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.articula.cone.Push;
import org.articula.geometry.Axis;
import org.articula.geometry.Twist;
import org.articula.geometry.Vec3;

/** A screw is weaker evidence of a hinge than a pin is: these are the ways in which one alone holds a part fast. */
final class ClampRule {
    /** What reaches no farther than this many radii of its one screw is a clip or a foot, and no lever. */
    private static final double CLIP = 8;

    /** An angle bracket reaches across its other leg too. */
    private static final double BRACKET = 12;

    private final Bodies bodies;
    private final Stacks stacks;
    private final Draft draft;
    private final Pivots pivots;

    ClampRule(Bodies bodies, Stacks stacks, Draft draft, Pivots pivots) {
        this.bodies = bodies;
        this.stacks = stacks;
        this.draft = draft;
        this.pivots = pivots;
    }

    /** Returns why a pivot is held fast, if it is. */
    Optional<String> reason(Pivot pivot) {
        List<Integer> sides = List.of(pivot.second(), pivot.first());
        if (isScrew(pivot) && sides.stream().anyMatch(part -> isClip(part, pivot))) {
            return Optional.of("one screw clamps a part that is no lever and carries no joint");
        }
        if (draft.uses(Rule.FASTENER) && sides.stream().anyMatch(part -> isBracket(part))) {
            return Optional.of("one is an angle bracket, with a screw for each leg");
        }
        return isScrew(pivot) && isStud(pivot)
                ? Optional.of("the two ends of a stud are screwed into them")
                : Optional.empty();
    }

    private boolean isScrew(Pivot pivot) {
        return stacks.isFastener(pivot.fit().other().part());
    }

    private boolean isClip(int part, Pivot pivot) {
        return pivots.isLeaf(part, pivot) && pressedWays(pivot) == 2 && isWithin(CLIP, part, pivot);
    }

    /** Small, and seated on a different part at each of two screws that cross, where nothing is rounded to turn. */
    private boolean isBracket(int part) {
        List<Pivot> legs = pivots.of(part);
        return legs.size() == 2
                && !legs.get(0).isParallelTo(legs.get(1))
                && legs.stream()
                        .allMatch(leg -> (isScrew(leg) || leg.lacksPin())
                                && !leg.hasKnuckle(bodies)
                                && pressedWays(leg) > 0
                                && isSingleLap(leg)
                                && isWithin(BRACKET, part, leg));
    }

    /** The block of a universal joint is as small, but lies in forks. */
    private boolean isSingleLap(Pivot pivot) {
        Axis axis = pivot.axis();
        return Stream.of(pivot.first(), pivot.second())
                .allMatch(part -> Rounds.inLine(
                                        bodies.rounds(part).stream()
                                                .filter(round ->
                                                        round.isHole() && Limits.EXACT.inLine(round.axis(), axis, 0))
                                                .toList(),
                                        (a, b) -> true)
                                .size()
                        <= 1);
    }

    /** A thread that ends in a hole of each link, and is bare between them, is a tie rod or a nipple. */
    private boolean isStud(Pivot pivot) {
        int stud = pivot.fit().other().part();
        Axis axis = pivot.axis();
        List<Span> holes = Stream.of(pivot.first(), pivot.second())
                .flatMap(part -> stacks.fitsOf(stud).stream()
                        .filter(fit -> fit.hole().part() == part && fit.isThread() && fit.engaged() > fit.radius())
                        .limit(1))
                .map(fit -> fit.hole().along(axis))
                .toList();
        Span length = bodies.extent(stud, axis);
        return holes.size() == 2
                && -holes.get(0).common(holes.get(1)).length() > 2 * pivot.radius()
                && holes.stream().allMatch(hole -> hole.with(length).length() > length.length() + pivot.radius() / 2);
    }

    /** Returns in how many directions along its axis a pivot's links bear on each other. */
    private long pressedWays(Pivot pivot) {
        List<Push> tight = draft.seam(pivot.first(), pivot.second()).tight();
        Vec3 along = pivot.axis().direction();
        return Stream.of(along, along.negated())
                .map(Twist::translation)
                .filter(way -> tight.stream().anyMatch(push -> Seam.blocks(push, way)))
                .count();
    }

    private boolean isWithin(double radii, int part, Pivot pivot) {
        return draft.partsWith(part).stream()
                .allMatch(member -> bodies.reach(member, pivot.axis()) <= radii * pivot.radius());
    }
}
