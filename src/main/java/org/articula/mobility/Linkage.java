package org.articula.mobility;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.articula.cone.PairCone;
import org.articula.diagnostics.Progress;
import org.articula.diagnostics.Warning;
import org.articula.geometry.Axis;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Wrench;
import org.articula.linear.Vectors;
import org.articula.model.Assembly;
import org.articula.model.Constraint;
import org.articula.model.Coupling;
import org.articula.model.Mate;
import org.articula.primitive.MateRows;
import org.articula.screw.ScrewFrame;
import org.articula.sparse.Tie;
import org.articula.text.Words;
import org.articula.work.Workers;

/** An assembly with each of its pairs solved. It does not depend on the ground, so what-if questions share it. */
public final class Linkage {
    private final Assembly assembly;
    private final List<PairCone> pairs;
    private final List<Tie> ties;

    private Linkage(Assembly assembly, List<PairCone> pairs, List<Tie> ties) {
        this.assembly = assembly;
        this.pairs = pairs;
        this.ties = ties;
    }

    public static Linkage of(Assembly assembly, Progress progress) {
        return solve(assembly, List.of(), progress);
    }

    /** Returns the linkage of an edited assembly, solving only the pairs that the edit touched. Parts must not have moved. */
    public Linkage edited(Assembly changed) {
        return solve(changed, pairs, Progress.NONE);
    }

    private static Linkage solve(Assembly assembly, List<PairCone> known, Progress progress) {
        IdentityHashMap<Constraint, PairCone> byFirstConstraint = new IdentityHashMap<>();
        known.forEach(pair -> byFirstConstraint.put(pair.constraints().get(0), pair));
        Function<List<Constraint>, PairCone> coneOf = group -> {
            PairCone before = byFirstConstraint.get(group.get(0));
            return before != null && before.constraints().equals(group)
                    ? before
                    : PairCone.of(List.copyOf(group), assembly);
        };
        List<PairCone> pairs = Workers.map(byPair(assembly), coneOf, "pairs", progress);
        List<Tie> ties = new ArrayList<>();
        for (PairCone pair : pairs) {
            ties.add(Tie.between(
                    assembly.indexOf(pair.first()),
                    assembly.indexOf(pair.second()),
                    pair.frame(),
                    pair.free().basis().complement().vectors()));
        }
        assembly.couplings().forEach(coupling -> ties.add(tieOf(coupling, assembly)));
        return new Linkage(assembly, List.copyOf(pairs), List.copyOf(ties));
    }

    private static List<List<Constraint>> byPair(Assembly assembly) {
        Map<Long, List<Constraint>> groups = new LinkedHashMap<>();
        for (Constraint constraint : assembly.constraints()) {
            long a = assembly.indexOf(constraint.first());
            long b = assembly.indexOf(constraint.second());
            groups.computeIfAbsent(Math.min(a, b) * assembly.parts().size() + Math.max(a, b), key -> new ArrayList<>())
                    .add(constraint);
        }
        return List.copyOf(groups.values());
    }

    /** The one row {@code ratio · (first's turn) − (second's turn or slide) = 0}, both against the carrier. */
    private static Tie tieOf(Coupling coupling, Assembly assembly) {
        Axis driven = coupling.secondAxis();
        ScrewFrame frame =
                ScrewFrame.around(List.of(coupling.firstAxis().origin(), driven.origin()), assembly.tolerance());
        Wrench onFirst = Wrench.couple(coupling.firstAxis().direction().times(coupling.ratio()));
        Wrench onSecond = coupling.type() == Coupling.Type.GEAR
                ? Wrench.couple(driven.direction().negated())
                : Wrench.forceAt(driven.origin(), driven.direction().negated());
        double[] row = Arrays.copyOf(frame.coordinates(onFirst), 2 * ScrewFrame.WIDTH);
        System.arraycopy(frame.coordinates(onSecond), 0, row, ScrewFrame.WIDTH, ScrewFrame.WIDTH);
        int[] nodes = Stream.of(coupling.first(), coupling.second(), coupling.carrier())
                .mapToInt(assembly::indexOf)
                .toArray();
        return Tie.balanced(nodes, frame, new double[][] {Vectors.scaled(row, 1 / Vectors.norm(row))});
    }

    public Assembly assembly() {
        return assembly;
    }

    public Tolerance tolerance() {
        return assembly.tolerance();
    }

    public int partCount() {
        return assembly.parts().size();
    }

    /** Returns the pairs in the order of their first constraints. */
    public List<PairCone> pairs() {
        return pairs;
    }

    /** Returns the equalities that keep every contact closed, between part indices: one tie for each pair, then one for each coupling. */
    public List<Tie> ties() {
        return ties;
    }

    /** Returns the index of a pair's first part. */
    public int firstOf(int pair) {
        return ties.get(pair).nodes()[1];
    }

    /** Returns the index of a pair's second part. */
    public int secondOf(int pair) {
        return ties.get(pair).nodes()[0];
    }

    /** Returns a warning for each pair whose freedom is in doubt, and each mate that does not hold. */
    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        for (PairCone pair : pairs) {
            List<String> parts = List.of(pair.first(), pair.second());
            if (pair.doubtful()) {
                warnings.add(new Warning(
                        "The freedom between " + Words.list(parts)
                                + " is in doubt: their features are out of line by about the tolerance.",
                        parts));
            }
            for (Constraint constraint : pair.constraints()) {
                if (constraint instanceof Mate mate && !MateRows.holds(mate, assembly)) {
                    warnings.add(new Warning(
                            "The " + mate.type().label() + " mate between " + Words.list(parts)
                                    + " does not hold at the given pose; solve the model first.",
                            parts));
                }
            }
        }
        return warnings;
    }
}
