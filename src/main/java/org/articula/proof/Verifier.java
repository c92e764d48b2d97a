package org.articula.proof;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.articula.diagnostics.InputException;
import org.articula.model.Assembly;
import org.articula.result.Proof;
import org.articula.result.Verification;
import org.articula.text.Words;

/**
 * Checks a proof against the unreduced rows of an assembly.
 *
 * <p>The motions bound the mobility from below, and the rank of all the rows bounds it from above. The forces show that the rows that carry them stay closed, and so all in their span; the opening
 * shows that no other row does. The cone's dimension is then the number of unknowns less the rank of that span.
 */
public final class Verifier {
    /** The work grows with the cube of this. */
    private static final int MOST_PARTS = 400;
    /** Noise may add up to this many times the tolerance before a check fails; an analysis that decides within this band says that it is in doubt. */
    private static final double SLACK = 3;
    /** What rounding leaves of a vector of unit length. */
    private static final double ROUNDING = 1e-9;

    private final Assembly assembly;
    private final Proof proof;
    private final Jacobian jacobian;
    private final double noise;
    private final Set<String> faults = new LinkedHashSet<>();

    private Verifier(Assembly assembly, Proof proof) {
        this.assembly = assembly;
        this.proof = proof;
        jacobian = new Jacobian(assembly, proof.ground());
        noise = jacobian.all().stream()
                .mapToDouble(jacobian::noiseOf)
                .max()
                .orElse(assembly.tolerance().angle());
    }

    static void requireSmall(int movingParts) {
        if (movingParts > MOST_PARTS) {
            throw new InputException("a proof is limited to " + MOST_PARTS
                    + " parts that are not grounded, and this assembly has " + movingParts);
        }
    }

    public static Verification check(Assembly assembly, Proof proof) {
        proof.ground().forEach(assembly::indexOf);
        requireSmall(assembly.parts().size() - Set.copyOf(proof.ground()).size());
        if (!assembly.ground().isEmpty() && !Set.copyOf(assembly.ground()).equals(Set.copyOf(proof.ground()))) {
            return new Verification(List.of("It grounds other parts than the assembly does."));
        }
        if (Stream.concat(proof.motions().stream(), Stream.of(proof.opening()))
                .anyMatch(motion -> motion.size() != assembly.parts().size())) {
            return new Verification(List.of("A motion does not have one twist for each part."));
        }
        return new Verifier(assembly, proof).check();
    }

    private Verification check() {
        Span span = new Span();
        span.addAll(independent(closedByForces()), assembly.tolerance().angle());
        int coneDimension = jacobian.width() - span.rank();
        checkOpening(span);
        span.addAll(independent(jacobian.all()), assembly.tolerance().angle());
        int mobility = jacobian.width() - span.rank();
        checkMotions();
        if (mobility != proof.mobility()) {
            faults.add("The rows leave a mobility of " + mobility + ", not " + proof.mobility() + ".");
        }
        if (coneDimension - mobility != proof.oneSidedDof()) {
            faults.add("The forces leave a one-sided freedom of " + (coneDimension - mobility) + ", not "
                    + proof.oneSidedDof() + ".");
        }
        return new Verification(List.copyOf(faults));
    }

    /** Keeps at most six rows of each constraint, so that the dense work stays small. */
    private List<double[]> independent(List<Jacobian.Row> rows) {
        return rows.stream()
                .collect(Collectors.groupingBy(Jacobian.Row::source, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(own -> new Span()
                                .addAll(
                                        own.stream().map(this::unit).toList(),
                                        assembly.tolerance().angle())
                                .stream())
                .toList();
    }

    private double[] unit(Jacobian.Row row) {
        return Span.unit(jacobian.written(row));
    }

    private void checkMotions() {
        List<double[]> motions = proof.motions().stream()
                .map(motion -> Span.unit(jacobian.written(motion)))
                .toList();
        if (new Span().addAll(motions, ROUNDING).size() < motions.size()) {
            faults.add("The witness motions are not independent.");
        }
        for (Jacobian.Row row : jacobian.all()) {
            double[] written = unit(row);
            if (!motions.stream()
                    .allMatch(motion -> Math.abs(Span.dot(written, motion)) <= SLACK * jacobian.noiseOf(row))) {
                faults.add("A witness motion does not keep " + Words.list(row.parts()) + " together.");
            }
        }
    }

    private void checkOpening(Span closed) {
        double[] opening = Span.unit(jacobian.written(proof.opening()));
        for (Jacobian.Row row : jacobian.all()) {
            double[] written = unit(row);
            double rate = Span.dot(written, opening);
            double allowed = SLACK * jacobian.noiseOf(row);
            if (!(rate >= -allowed && (row.oneSided() || rate <= allowed))) {
                faults.add("The opening motion is not allowed between " + Words.list(row.parts()) + ".");
            } else if (rate <= allowed && Span.length(closed.remainderOf(written)) > allowed && rate <= ROUNDING) {
                faults.add("A contact between " + Words.list(row.parts()) + " is neither opened nor held closed.");
            }
        }
    }

    /** Checks the forces, and returns the rows that are two-sided or carry more than the balance leaves over. */
    private List<Jacobian.Row> closedByForces() {
        double[] sum = new double[jacobian.width()];
        Map<Jacobian.Row, Double> pushes = new LinkedHashMap<>();
        for (Proof.Force force : proof.forces()) {
            Optional<Jacobian.Row> carried = carrierOf(force, pushes);
            if (carried.isEmpty()) {
                faults.add("Constraint " + force.source() + " cannot exert the force given at "
                        + Words.point(force.point()) + ".");
                continue;
            }
            double[] written = jacobian.written(carried.get());
            Arrays.setAll(sum, i -> sum[i] + written[i]);
        }
        double strength = Span.length(
                pushes.values().stream().mapToDouble(Double::doubleValue).toArray());
        double imbalance = Span.length(sum);
        if (!(imbalance <= SLACK * noise * strength)) {
            faults.add("The forces do not balance.");
        }
        return jacobian.all().stream()
                .filter(row -> !row.oneSided() || pushes.getOrDefault(row, 0.0) > imbalance)
                .toList();
    }

    /** Returns a force as the row that carries it at its strength, if any can; a push at a contact is also noted. */
    private Optional<Jacobian.Row> carrierOf(Proof.Force force, Map<Jacobian.Row, Double> pushes) {
        List<Jacobian.Row> rows = jacobian.of(force.source());
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        Jacobian.Row first = rows.get(0);
        String part = first.parts().get(0);
        double[] given = jacobian.on(part, force.wrench());
        if (!first.oneSided() && first.parts().size() == 2) {
            Span own = new Span();
            own.addAll(
                    rows.stream()
                            .map(row -> Span.unit(jacobian.on(part, row.loads().get(0))))
                            .toList(),
                    ROUNDING);
            return Optional.of(new Jacobian.Row(
                            first.source(),
                            first.point(),
                            false,
                            first.parts(),
                            List.of(force.wrench(), force.wrench().times(-1))))
                    .filter(row -> Span.length(own.remainderOf(given)) <= noise * Span.length(given));
        }
        Jacobian.Row row = Collections.max(
                rows,
                Comparator.comparingDouble(one ->
                        Span.dot(given, Span.unit(jacobian.on(part, one.loads().get(0))))));
        double[] own = jacobian.on(part, row.loads().get(0));
        double strength = Span.dot(given, own) / Span.dot(own, own);
        double miss = Span.length(
                jacobian.on(part, force.wrench().plus(row.loads().get(0).times(-strength))));
        if (!(miss <= noise * Span.length(given)) || (row.oneSided() && strength <= 0)) {
            return Optional.empty();
        }
        if (row.oneSided()) {
            pushes.merge(row, strength, Double::sum);
        }
        return Optional.of(new Jacobian.Row(
                row.source(),
                row.point(),
                row.oneSided(),
                row.parts(),
                row.loads().stream().map(load -> load.times(strength)).toList()));
    }
}
