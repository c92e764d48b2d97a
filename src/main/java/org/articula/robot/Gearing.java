package org.articula.robot;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.articula.Analysis;
import org.articula.diagnostics.Warning;
import org.articula.geometry.Vec3;
import org.articula.model.Coupling;
import org.articula.result.LinkJoint;

/**
 * A coupling of the assembly between bodies of a robot.
 *
 * @param ratio the second's radians or metres for each radian of the first
 * @param steps the same in the values of steps, unless the tree leads from the carrier to a gear through a turn about another direction
 */
public record Gearing(
        String name,
        Coupling source,
        Body first,
        Body second,
        Body carrier,
        Vec3 firstAxis,
        Vec3 secondAxis,
        double ratio,
        Optional<Ratio> steps) {
    /** Factors that are sums of cosines near 1 and −1 cancel to less than this. */
    private static final double CANCELLED = 1e-6;

    /** Takes the bodies by the names of their links. */
    static Gearing of(String name, Coupling coupling, Analysis analysis, Map<String, Body> byLink, double metres) {
        Function<String, Body> bodyOf =
                part -> Objects.requireNonNull(byLink.get(analysis.linkOf(part).name()));
        Body first = bodyOf.apply(coupling.first());
        Body second = bodyOf.apply(coupling.second());
        Body carrier = bodyOf.apply(coupling.carrier());
        boolean rack = coupling.type() == Coupling.Type.RACK;
        Vec3 firstAxis = Directions.along(coupling.firstAxis().direction());
        Vec3 secondAxis = Directions.along(coupling.secondAxis().direction());
        double sense = Math.signum(firstAxis.dot(coupling.firstAxis().direction())
                * secondAxis.dot(coupling.secondAxis().direction()));
        double ratio = sense * coupling.ratio() * (rack ? metres : 1);
        Sum sum = new Sum(byLink, analysis.assembly().tolerance().angle());
        boolean linear = sum.add(carrier, first, Step.Kind.TURN, firstAxis, -ratio)
                && sum.add(carrier, second, rack ? Step.Kind.SLIDE : Step.Kind.TURN, secondAxis, 1);
        List<Ratio.Term> terms = sum.factors.entrySet().stream()
                .filter(entry -> Math.abs(entry.getValue()) > CANCELLED * Math.min(1, Math.abs(ratio)))
                .map(entry -> new Ratio.Term(entry.getKey(), entry.getValue()))
                .toList();
        Optional<Ratio> steps = linear && !terms.isEmpty() ? Optional.of(new Ratio(name, terms)) : Optional.empty();
        return new Gearing(name, coupling, first, second, carrier, firstAxis, secondAxis, ratio, steps);
    }

    /** Returns a warning about some couplings, or nothing if there are none. */
    public static Optional<Warning> warning(String cause, List<Gearing> gearings) {
        return Notes.about(
                cause,
                gearings.stream().map(Gearing::name).toList(),
                gearings.stream()
                        .flatMap(gearing -> Stream.of(gearing.source.first(), gearing.source.second()))
                        .toList());
    }

    /** Adds up how far bodies turn or slide against each other, as factors of the steps between them. */
    private static final class Sum {
        private final Map<String, Body> byLink;
        private final double parallel;
        private final Map<String, Double> factors = new LinkedHashMap<>();

        Sum(Map<String, Body> byLink, double parallel) {
            this.byLink = byLink;
            this.parallel = parallel;
        }

        /** Says whether the steps give that motion as a sum. */
        boolean add(Body from, Body to, Step.Kind kind, Vec3 direction, double factor) {
            Deque<Body> down = lineage(to);
            Deque<Body> up = lineage(from);
            if (!down.getFirst().name().equals(up.getFirst().name())) {
                return false;
            }
            while (!down.isEmpty()
                    && !up.isEmpty()
                    && down.getFirst().name().equals(up.getFirst().name())) {
                down.removeFirst();
                up.removeFirst();
            }
            return addAll(down, kind, direction, factor) && addAll(up, kind, direction, -factor);
        }

        private boolean addAll(Deque<Body> bodies, Step.Kind kind, Vec3 direction, double factor) {
            for (Body body : bodies) {
                for (Step step : body.joint().orElseThrow().steps()) {
                    Vec3 along = step.axis().direction();
                    boolean turnsAlong = step.kind() == Step.Kind.TURN
                            && kind == Step.Kind.TURN
                            && along.cross(direction).length() <= parallel;
                    if (step.kind() != Step.Kind.SLIDE && !turnsAlong) {
                        return false;
                    }
                    if (step.kind() == kind) {
                        factors.merge(step.name(), factor * along.dot(direction), Double::sum);
                    }
                }
            }
            return true;
        }

        /** Returns the bodies from a root down to one of them. */
        private Deque<Body> lineage(Body body) {
            Deque<Body> lineage = new ArrayDeque<>(List.of(body));
            while (lineage.getFirst().joint().isPresent()) {
                LinkJoint joint = lineage.getFirst().joint().get().source();
                String parent = joint.first().equals(lineage.getFirst().link().name()) ? joint.second() : joint.first();
                lineage.addFirst(Objects.requireNonNull(byLink.get(parent)));
            }
            return lineage;
        }
    }
}
