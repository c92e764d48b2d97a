package org.articula.robot;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.articula.Analysis;
import org.articula.diagnostics.Warning;
import org.articula.model.JointType;
import org.articula.result.Coordinate;
import org.articula.result.LinkJoint;
import org.articula.result.Sweep;
import org.articula.result.Travel;

/** How far the joints of an analysis can go, where that is known. */
public final class Limits {
    /** Knows of no joint. */
    public static final Limits NONE = new Limits(Map.of());

    /** Those whose turn and slide are steps of their own, on the reported axis. */
    private static final Set<JointType> AXIAL =
            EnumSet.of(JointType.REVOLUTE, JointType.PRISMATIC, JointType.HELICAL, JointType.CYLINDRICAL);

    /** At most 10° each. */
    private static final int SAMPLES = 36;

    private record Key(String first, String second, boolean turns) {
        static Key of(Coordinate coordinate) {
            return new Key(coordinate.first(), coordinate.second(), coordinate.kind() == Coordinate.Kind.TURN);
        }
    }

    /** An end that nothing stops is infinite. */
    private final Map<Key, Step.Range> ranges;

    private Limits(Map<Key, Step.Range> ranges) {
        this.ranges = ranges;
    }

    /** Searches the travel of every joint that has one axis. */
    public static Limits of(Analysis analysis, Consumer<Warning> warnings) {
        List<Travel> travels = new ArrayList<>();
        List<String> otherTypes = new ArrayList<>();
        for (LinkJoint joint :
                analysis.joints().stream().filter(each -> !each.idle()).toList()) {
            if (AXIAL.contains(joint.type())) {
                travels.addAll(analysis.travel(joint));
            } else {
                otherTypes.add(joint.name());
            }
        }
        Map<Key, Step.Range> ranges = new HashMap<>();
        List<String> jammed = new ArrayList<>();
        for (Travel travel : travels) {
            travel.warnings().forEach(warnings);
            Step.Range range = rangeOf(travel);
            if (range.lower() < range.upper()) {
                ranges.put(Key.of(travel.coordinate()), range);
            } else {
                jammed.add(analysis.jointBetween(
                                travel.coordinate().first(), travel.coordinate().second())
                        .name());
            }
        }
        travels.forEach(travel -> makeRoomFor(travel, analysis, ranges));
        Notes.about("only turns and slides on one axis get limits, so these joints have none", otherTypes, List.of())
                .ifPresent(warnings);
        Notes.about("these joints are stopped at once both ways, and are written without that limit", jammed, List.of())
                .ifPresent(warnings);
        return new Limits(ranges);
    }

    private static Step.Range rangeOf(Travel travel) {
        return new Step.Range(
                travel.lower().map(Travel.Limit::value).orElse(Double.NEGATIVE_INFINITY),
                travel.upper().map(Travel.Limit::value).orElse(Double.POSITIVE_INFINITY));
    }

    /** A crank takes its rocker through a toggle to values that driving the rocker never reaches, and the rocker's limits must not stop it. */
    private static void makeRoomFor(Travel travel, Analysis analysis, Map<Key, Step.Range> ranges) {
        Coordinate driven = travel.coordinate();
        Step.Range range = closed(rangeOf(travel), driven.kind() == Coordinate.Kind.TURN ? 2 * Math.PI : 0);
        for (double end : new double[] {range.lower(), range.upper()}) {
            Sweep sweep = analysis.sweep(SAMPLES, List.of(driven.to(end)));
            for (int i = 0; i < sweep.coordinates().size(); i++) {
                int index = i;
                ranges.computeIfPresent(
                        Key.of(sweep.coordinates().get(i)), (key, known) -> widened(known, sweep, index));
            }
        }
    }

    private static Step.Range widened(Step.Range range, Sweep sweep, int coordinate) {
        double lower = range.lower();
        double upper = range.upper();
        List<Sweep.Value> values = sweep.frames().stream()
                .map(frame -> frame.values().get(coordinate))
                .toList();
        for (int i = 1; i < values.size(); i++) {
            Sweep.Value before = values.get(i - 1);
            Sweep.Value after = values.get(i);
            // Where it turns back between two samples, it gets no further than its earlier speed takes it in half a
            // step.
            boolean turnsBack = before.velocity() * after.velocity() < 0 && i < values.size() - 1;
            double peak = turnsBack && !(range.holds(before.position()) && range.holds(after.position()))
                    ? before.position() + before.velocity() / (2 * SAMPLES)
                    : after.position();
            lower = Math.min(lower, Math.min(peak, after.position()));
            upper = Math.max(upper, Math.max(peak, after.position()));
        }
        return new Step.Range(lower, upper);
    }

    /**
     * Returns the range of a joint's second link against its first, in radians or the assembly's unit, unless nothing stops it.
     *
     * @param size that of the assembly
     */
    Optional<Step.Range> of(LinkJoint joint, boolean turns, double size) {
        // A format takes both ends or none, so an open end lies where the search gave up.
        return Optional.ofNullable(ranges.get(new Key(joint.first(), joint.second(), turns)))
                .filter(range -> Double.isFinite(range.lower()) || Double.isFinite(range.upper()))
                .map(range -> closed(range, turns ? 2 * Math.PI : 2 * size));
    }

    private static Step.Range closed(Step.Range range, double reach) {
        return new Step.Range(
                Double.isFinite(range.lower()) ? range.lower() : -reach,
                Double.isFinite(range.upper()) ? range.upper() : reach);
    }
}
