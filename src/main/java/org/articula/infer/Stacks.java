package org.articula.infer;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.articula.diagnostics.Progress;
import org.articula.graph.DisjointSets;
import org.articula.model.Part;

/** Gathers the fits into stacks, and tells which parts are only pins, bushes or the like in theirs. */
final class Stacks {
    /** Heads, flanges, nuts and spacers reach no farther than this many radii of their fit; wheels and rollers do. */
    static final double COMPACT = 2.6;

    /** A bore that is shorter than this many radii would jam as a slide. */
    private static final double EYE = 3;

    private final Bodies bodies;
    private final Limits limits;
    private final List<List<Fit>> fitsOf = new ArrayList<>();
    private final List<Slot> slots;
    private final BitSet slotted = new BitSet();
    private final BitSet fasteners;
    private final BitSet loose = new BitSet();
    private final List<Stack> stacks = new ArrayList<>();
    private final List<List<Stack>> stacksOf = new ArrayList<>();

    Stacks(Bodies bodies, Limits limits, List<Fit> fits, List<Slot> slots, boolean knowFasteners) {
        this.slots = slots;
        slots.forEach(slot -> slotted.set(slot.pin().part()));
        this.bodies = bodies;
        this.limits = limits;
        for (int part = 0; part < bodies.count(); part++) {
            fitsOf.add(new ArrayList<>());
            stacksOf.add(new ArrayList<>());
        }
        for (Fit fit : fits) {
            fitsOf.get(fit.hole().part()).add(fit);
            fitsOf.get(fit.other().part()).add(fit);
        }
        fasteners = knowFasteners ? FastenerShapes.recognise(bodies, fitsOf) : new BitSet();
        for (int part = 0; part < bodies.count(); part++) {
            loose.set(part, fasteners.get(part) || slenderness(bodies, part, fitsOf.get(part)) <= COMPACT);
        }
        gather(fits);
    }

    /** Returns how many radii of its widest fit a part reaches; infinite unless it is balanced and fitted on one axis. */
    static double slenderness(Bodies bodies, int part, List<Fit> fits) {
        return bodies.spindle(part)
                .filter(spindle -> fits.stream().allMatch(fit -> spindle.carries(fit.roundOf(part))))
                .map(spindle -> spindle.reach()
                        / fits.stream()
                                .mapToDouble(fit -> fit.roundOf(part).radius())
                                .max()
                                .orElse(0))
                .orElse(Double.POSITIVE_INFINITY);
    }

    private void gather(List<Fit> fits) {
        // Fits belong together where they share a round, a hub with several, or a loose part, which has but one axis.
        DisjointSets sets = new DisjointSets(fits.size());
        Map<Round, Integer> byRound = new HashMap<>();
        Map<Integer, Integer> byPart = new HashMap<>();
        for (int i = 0; i < fits.size(); i++) {
            int index = i;
            for (Round round : List.of(fits.get(i).hole(), fits.get(i).other())) {
                sets.join(
                        isLoose(round.part())
                                ? byPart.computeIfAbsent(round.part(), part -> index)
                                : byRound.computeIfAbsent(round, key -> index),
                        i);
            }
        }
        for (int part = 0; part < bodies.count(); part++) {
            List<Round> used =
                    bodies.rounds(part).stream().filter(byRound::containsKey).toList();
            for (List<Integer> hub : Rounds.inLine(used, (a, b) -> true)) {
                hub.forEach(i ->
                        sets.join(byRound.getOrDefault(used.get(hub.get(0)), 0), byRound.getOrDefault(used.get(i), 0)));
            }
        }
        Map<Integer, List<Fit>> groups = new LinkedHashMap<>();
        for (int i = 0; i < fits.size(); i++) {
            groups.computeIfAbsent(sets.find(i), key -> new ArrayList<>()).add(fits.get(i));
        }
        for (List<Fit> group : groups.values()) {
            Progress.stopIfInterrupted();
            Stack stack = Stack.of(group, new Room(group, limits, this::isFastener), this::isEye);
            stacks.add(stack);
            stack.parts().forEach(part -> stacksOf.get(part).add(stack));
        }
    }

    /** Returns whether a hole is the thin eye of a link. */
    boolean isEye(Round hole) {
        return hole.length() < EYE * hole.radius() && !isLoose(hole.part()) && bodies.hasKnuckle(hole);
    }

    List<Stack> all() {
        return stacks;
    }

    List<Stack> of(int part) {
        return stacksOf.get(part);
    }

    List<Slot> slots() {
        return slots;
    }

    boolean runsInSlot(int part) {
        return slotted.get(part);
    }

    List<Fit> fitsOf(int part) {
        return fitsOf.get(part);
    }

    boolean isFastener(int part) {
        return fasteners.get(part);
    }

    /** Returns whether one part is a fastener on an axis of another, which is all there is to know of the two. */
    boolean isScrewIn(int part, int other) {
        return isFastener(part) && of(part).stream().anyMatch(stack -> stack.has(other));
    }

    /** Returns whether a part is a fastener, or so compact about its one axis that turning it changes nothing. */
    boolean isLoose(int part) {
        return loose.get(part);
    }

    /** Returns the part that best stands for a link in a stack: a real one before a loose one, then the bulkiest. */
    Map<Integer, Integer> partsByLink(Stack stack, Draft draft) {
        Comparator<Integer> worth = Comparator.comparing((Integer part) -> !isLoose(part))
                .thenComparing(part -> draft.role(part) == Part.Role.MEMBER)
                .thenComparingDouble(bodies::volume);
        Map<Integer, Integer> best = new LinkedHashMap<>();
        stack.parts().forEach(part -> best.merge(draft.link(part), part, BinaryOperator.maxBy(worth)));
        return best;
    }
}
