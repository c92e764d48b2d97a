package org.articula.infer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.articula.brep.CadPart;
import org.articula.brep.Solid;
import org.articula.diagnostics.Progress;
import org.articula.geometry.Axis;
import org.articula.model.Assumption;
import org.articula.model.Part;

/** A motor that is drawn as one solid hides its joint. Its likely axes are offered, and nothing is asserted. */
final class MotorRule {
    /** A motor fills this share of the cylinder around its axis, or more; a bracket or a plate with a boss does not. */
    private static final double SOLID = 0.1;

    /** A body on the axis with less than this share of its product's volume is a shaft of its own. */
    private static final double OUTPUT_SHARE = 0.1;

    private static final int LEAST_BOLTS = 3;
    private static final int MOST_CANDIDATES = 3;

    /** A round boss of a part, with the most screws that hold any one other part on a circle about it. */
    private record Boss(Round round, int bolts) {}

    private MotorRule() {}

    static void apply(Bodies bodies, Stacks stacks, Draft draft, List<Mount> mounts, Limits limits) {
        Map<Integer, List<Axis>> known = new HashMap<>();
        mounts.forEach(mount -> Stream.of(mount.first(), mount.second())
                .forEach(part -> known.computeIfAbsent(draft.link(part), link -> new ArrayList<>())
                        .add(mount.axis())));
        for (int part = 0; part < bodies.count(); part++) {
            Progress.stopIfInterrupted();
            List<Boss> bosses =
                    draft.role(part) == Part.Role.MEMBER ? bossesOf(part, bodies, stacks, draft, limits) : List.of();
            if (!bosses.isEmpty()
                    && known.getOrDefault(draft.link(part), List.of()).stream()
                            .noneMatch(axis -> limits.inLine(
                                    axis,
                                    bosses.get(0).round().axis(),
                                    bosses.get(0).round().radius()))) {
                draft.assume(new Assumption(
                        Rule.MOTOR.label(),
                        bodies.name(part)
                                + " may be a motor drawn as one solid; if it is, declare its joint on one of the candidate axes.",
                        List.of(bodies.name(part)),
                        Map.of("diameter", 2 * bosses.get(0).round().radius(), "bolts", (double)
                                bosses.get(0).bolts()),
                        bosses.stream().map(boss -> boss.round().axis()).toList()));
            }
        }
    }

    private static List<Boss> bossesOf(int part, Bodies bodies, Stacks stacks, Draft draft, Limits limits) {
        Map<Integer, List<Stack>> bolted = new LinkedHashMap<>();
        for (Stack stack : stacks.of(part)) {
            stack.parts().stream()
                    .filter(other -> other != part && !stacks.isLoose(other) && draft.link(other) == draft.link(part))
                    .forEach(other -> bolted.computeIfAbsent(other, key -> new ArrayList<>())
                            .add(stack));
        }
        boolean named = Vocabulary.namesMotor(bodies.placed(part));
        if (!named && bolted.size() < 2) {
            return List.of();
        }
        List<Boss> bosses = new ArrayList<>();
        bodies.rounds(part).stream()
                .filter(Round::isShaft)
                .map(round -> new Boss(
                        round,
                        bolted.values().stream()
                                .mapToInt(bolts -> onCircle(bolts, round, limits))
                                .max()
                                .orElse(0)))
                .filter(boss -> (named || boss.bolts() >= LEAST_BOLTS)
                        && isChunky(part, boss.round().axis(), bodies))
                .sorted(Comparator.comparingInt(Boss::bolts)
                        .thenComparingDouble(boss -> boss.round().radius())
                        .reversed())
                .forEachOrdered(boss -> {
                    if (bosses.size() < MOST_CANDIDATES
                            && bosses.stream()
                                    .noneMatch(other -> limits.inLine(
                                            other.round().axis(),
                                            boss.round().axis(),
                                            boss.round().radius()))) {
                        bosses.add(boss);
                    }
                });
        return bosses;
    }

    /** Counts the screws that stand on the smallest circle about a boss, within its face. */
    private static int onCircle(List<Stack> bolts, Round boss, Limits limits) {
        double[] radii = bolts.stream()
                .filter(bolt ->
                        Limits.parallel(bolt.axis().direction(), boss.axis().direction()))
                .mapToDouble(bolt -> boss.axis().distanceTo(bolt.axis().origin()))
                .filter(radius -> radius > limits.play(boss.radius()) && radius < boss.radius())
                .sorted()
                .toArray();
        return (int) Arrays.stream(radii)
                .filter(radius -> radius - radii[0] <= limits.play(bolts.get(0).radius()))
                .count();
    }

    private static boolean isChunky(int part, Axis axis, Bodies bodies) {
        double reach = bodies.reach(part, axis);
        double length = bodies.extent(part, axis).length();
        return length >= 2 * reach / 3 && bodies.volume(part) >= SOLID * Math.PI * reach * reach * length;
    }

    /** Returns whether a shaft is the output of a motor, so that what is keyed to it still turns against the case. */
    static boolean isOutput(Round shaft, Bodies bodies) {
        int part = shaft.part();
        if (!shaft.isShaft()
                || bodies.reach(part, shaft.axis()) <= Stacks.COMPACT * shaft.radius()
                || !isChunky(part, shaft.axis(), bodies)) {
            return false;
        }
        CadPart placed = bodies.placed(part);
        return Vocabulary.namesMotor(placed)
                || placed.solids().stream()
                        .map(Solid::inertia)
                        .anyMatch(body -> body.mass() < OUTPUT_SHARE * bodies.volume(part)
                                && shaft.axis().distanceTo(placed.placement().apply(body.centre()))
                                        <= shaft.radius() / 4);
    }
}
