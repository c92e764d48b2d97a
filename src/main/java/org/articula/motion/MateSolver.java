package org.articula.motion;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.articula.geometry.Pose;
import org.articula.graph.DisjointSets;
import org.articula.model.Assembly;
import org.articula.model.Constraint;
import org.articula.model.Coupling;
import org.articula.model.Mate;
import org.articula.primitive.MateRows;
import org.articula.result.Solution;

/** Places parts so that their mates hold, while their contacts, joints and couplings stay as they are. */
public final class MateSolver {
    /** How many smaller sets of mates to try for a conflict; enough to leave none out of a set of 30. */
    private static final int MOST_TRIALS = 100;

    private final Assembly assembly;
    private final Set<String> ground;

    /** Constraints that are linked through parts that can move, and so must be solved together. */
    private record Group(List<Constraint> constraints, List<Coupling> couplings) {}

    private MateSolver(Assembly assembly, Collection<String> ground) {
        this.assembly = assembly;
        this.ground = Set.copyOf(ground);
    }

    /** Solves an assembly while the given parts stand still. */
    public static Solution solve(Assembly assembly, Collection<String> ground) {
        return new MateSolver(assembly, ground).solve();
    }

    private Solution solve() {
        Map<String, Pose> moves = new HashMap<>();
        Optional<Group> failed = Optional.empty();
        for (Group group : groups()) {
            if (brokenMates(group.constraints(), assembly).isEmpty()) {
                continue;
            }
            Map<String, Integer> numbers = numbers(group);
            Placement placement = placement(group, numbers);
            Linearization found = placement.nearest();
            numbers.forEach((part, body) -> moves.put(part, found.at().poses()[body]));
            if (failed.isEmpty() && !placement.solves(found)) {
                failed = Optional.of(group);
            }
        }
        Assembly placed = Relocation.of(assembly, part -> moves.getOrDefault(part, Pose.IDENTITY));
        List<Mate> conflict = failed.map(group -> conflict(group, placed))
                .orElseGet(() -> brokenMates(assembly.constraints(), placed));
        return new Solution(conflict.isEmpty(), placed, conflict);
    }

    private static List<Mate> brokenMates(List<Constraint> constraints, Assembly at) {
        return mates(constraints).stream()
                .filter(mate -> !MateRows.holds(mate, at))
                .toList();
    }

    private static List<Mate> mates(List<Constraint> constraints) {
        return constraints.stream()
                .filter(Mate.class::isInstance)
                .map(Mate.class::cast)
                .toList();
    }

    private Collection<Group> groups() {
        DisjointSets linked = new DisjointSets(assembly.parts().size());
        List<List<String>> sets = new ArrayList<>();
        assembly.constraints().forEach(constraint -> sets.add(moving(partsOf(constraint))));
        assembly.couplings().forEach(coupling -> sets.add(moving(partsOf(coupling))));
        sets.forEach(set -> set.forEach(part -> linked.join(assembly.indexOf(set.get(0)), assembly.indexOf(part))));
        Map<Integer, Group> groups = new LinkedHashMap<>();
        int constraints = assembly.constraints().size();
        for (int i = 0; i < sets.size(); i++) {
            if (sets.get(i).isEmpty()) {
                continue;
            }
            Group group = groups.computeIfAbsent(
                    linked.find(assembly.indexOf(sets.get(i).get(0))),
                    unused -> new Group(new ArrayList<>(), new ArrayList<>()));
            if (i < constraints) {
                group.constraints().add(assembly.constraints().get(i));
            } else {
                group.couplings().add(assembly.couplings().get(i - constraints));
            }
        }
        return groups.values();
    }

    private static List<String> partsOf(Constraint constraint) {
        return List.of(constraint.first(), constraint.second());
    }

    private static List<String> partsOf(Coupling coupling) {
        return List.of(coupling.first(), coupling.second(), coupling.carrier());
    }

    private List<String> moving(List<String> parts) {
        return parts.stream().filter(part -> !ground.contains(part)).toList();
    }

    /** Numbers a group's moving parts from 1. */
    private Map<String, Integer> numbers(Group group) {
        List<String> parts = new ArrayList<>();
        group.constraints().forEach(constraint -> parts.addAll(partsOf(constraint)));
        group.couplings().forEach(coupling -> parts.addAll(partsOf(coupling)));
        Map<String, Integer> numbers = new LinkedHashMap<>();
        moving(parts).forEach(part -> numbers.putIfAbsent(part, numbers.size() + 1));
        return numbers;
    }

    private Placement placement(Group group, Map<String, Integer> numbers) {
        return new Placement(Kinematics.mating(new Bodies(
                assembly,
                numbers.size() + 1,
                part -> numbers.getOrDefault(part, 0),
                Bond.of(group.constraints(), assembly),
                group.couplings())));
    }

    /**
     * Starts from the mates that are strained where the errors are least, if they conflict alone. Then drops runs of them, long
     * runs first, for as long as what is left still has no solution.
     */
    private List<Mate> conflict(Group group, Assembly leastErrors) {
        List<Mate> strained = brokenMates(group.constraints(), leastErrors);
        List<Mate> suspects = strained.isEmpty() || canHold(strained, group) ? mates(group.constraints()) : strained;
        int trials = 0;
        for (int run = Integer.highestOneBit(suspects.size()); run > 0; run /= 2) {
            int from = 0;
            while (from < suspects.size() && trials++ < MOST_TRIALS) {
                List<Mate> rest = new ArrayList<>(suspects);
                rest.subList(from, Math.min(from + run, rest.size())).clear();
                if (rest.isEmpty() || canHold(rest, group)) {
                    from += run;
                } else {
                    suspects = rest;
                }
            }
        }
        return suspects;
    }

    private boolean canHold(List<Mate> mates, Group whole) {
        List<Constraint> constraints = new ArrayList<>(whole.constraints());
        constraints.removeIf(Mate.class::isInstance);
        constraints.addAll(mates);
        Group part = new Group(constraints, whole.couplings());
        return placement(part, numbers(part)).exists();
    }
}
