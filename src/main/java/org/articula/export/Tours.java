package org.articula.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.articula.Analysis;
import org.articula.diagnostics.InputException;
import org.articula.diagnostics.Warning;
import org.articula.geometry.Axis;
import org.articula.geometry.Pose;
import org.articula.result.Coordinate;
import org.articula.result.Drive;
import org.articula.result.Sweep;
import org.articula.robot.Body;
import org.articula.robot.Connection;
import org.articula.robot.Notes;
import org.articula.robot.Robot;
import org.articula.robot.Step;
import org.articula.text.Words;

/** A sampled motion for each freedom of a robot, during which the other freedoms stay still. */
final class Tours {
    /** Steps of 5° through a full turn keep the loops closed to the eye between samples. */
    private static final int STEPS = 72;

    /** How far an open chain without limits swings each way; a full turn would take it through itself. */
    private static final double SWING = Math.toRadians(45);

    /** The same for a slide, as a share of the robot's size. */
    private static final double STROKE = 0.1;

    /** The share of its swing or stroke that a step must go to count as free. */
    private static final double PROBE = 0.02;

    /** Each trial moves the whole mechanism, so their number is what keeps the work linear. */
    private static final int MOST_TRIALS = 128;

    /** Of bodies times tours, which bounds the work: a humanoid gets all its tours, and a thousand links get one. */
    private static final int MOST_TRACKS = 1500;

    /**
     * One animation.
     *
     * @param frames each part's displacement at even times, in the assembly's unit; the first frame is the pose of the assembly
     */
    record Tour(String name, List<Map<String, Pose>> frames) {}

    /** A step as something to drive. The reach and the range are in the assembly's unit or in radians. */
    private record Handle(String name, Coordinate coordinate, double reach, Optional<Step.Range> range) {}

    private final Analysis analysis;
    private final Robot robot;
    private final List<Handle> handles = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();

    Tours(Analysis analysis, Robot robot) {
        this.analysis = analysis;
        this.robot = robot;
        List<Body> floating = robot.bodies().stream().filter(Body::floats).toList();
        int freedoms = analysis.finiteMobility() - 6 * floating.size();
        int most = Math.min(freedoms, Math.max(1, MOST_TRACKS / robot.bodies().size()));
        try {
            candidates().takeWhile(handle -> handles.size() < most).forEachOrdered(this::addIfFree);
        } catch (InputException immovable) {
            warnings.add(new Warning("the mechanism cannot be moved: " + immovable.getMessage(), List.of()));
        }
        if (handles.size() < freedoms) {
            warnings.add(new Warning(
                    "only " + handles.size() + " of the joints' " + Words.count(freedoms, "freedom")
                            + " have an animation",
                    List.of()));
        }
        Notes.about(
                        "links that float are not animated as a whole",
                        floating.stream().map(body -> body.link().name()).toList())
                .ifPresent(warnings::add);
    }

    /** Returns the steps of the tree: idle joints last, and before them the simple joints near the ground first. */
    private Stream<Handle> candidates() {
        return robot.branches().stream()
                .sorted(Comparator.comparing(
                                (Connection joint) -> joint.source().idle())
                        .thenComparingInt(joint -> joint.source().freedom().dof()))
                .flatMap(joint -> joint.steps().stream()
                        .flatMap(step -> step.withoutBall().stream())
                        .map(step -> handleOf(joint, step)))
                .limit(MOST_TRIALS);
    }

    private Handle handleOf(Connection joint, Step step) {
        String parent = robot.body(joint.parent()).link().name();
        String child = robot.body(joint.child()).link().name();
        double unit = robot.meshUnit();
        Axis axis = new Axis(step.axis().origin().times(1 / unit), step.axis().direction());
        String name = joint.source().name()
                + step.name().substring(joint.name().length()).replace("__", " ");
        return step.kind() == Step.Kind.TURN
                ? new Handle(name, Coordinate.turn(parent, child, axis), SWING, step.range())
                : new Handle(
                        name,
                        Coordinate.slide(parent, child, axis),
                        STROKE * robot.size() / unit,
                        step.range().map(range -> range.times(1 / unit)));
    }

    private void addIfFree(Handle handle) {
        double probe = PROBE * handle.reach();
        if (analysis.move(drives(handle, probe)).complete()
                || analysis.move(drives(handle, -probe)).complete()) {
            handles.add(handle);
        }
    }

    private List<Drive> drives(Handle driven, double value) {
        return Stream.concat(
                        Stream.of(driven.coordinate().to(value)),
                        handles.stream()
                                .filter(other -> !other.equals(driven))
                                .map(other -> other.coordinate().to(0)))
                .toList();
    }

    /** Works each one out as it is asked for, since a tour of a large assembly is large. */
    Stream<Tour> all() {
        return handles.stream().map(handle -> new Tour(handle.name(), framesOf(handle)));
    }

    private List<Map<String, Pose>> framesOf(Handle handle) {
        boolean crank = handle.range().isEmpty()
                && handle.coordinate().kind() == Coordinate.Kind.TURN
                && !(robot.loops().isEmpty() && robot.gearings().isEmpty());
        double reach = crank ? 2 * Math.PI : handle.reach();
        Step.Range range = handle.range().orElse(new Step.Range(-reach, reach));
        double stride = (crank ? reach : 2 * (range.upper() - range.lower())) / STEPS;
        List<Map<String, Pose>> frames = new ArrayList<>();
        for (double end : Stream.of(range.upper(), range.lower())
                .filter(value -> value != 0)
                .toList()) {
            Sweep sweep = analysis.sweep((int) Math.max(1, Math.round(Math.abs(end) / stride)), drives(handle, end));
            List<Map<String, Pose>> out = posesOf(sweep);
            if (crank && sweep.complete()) {
                return out;
            }
            frames.addAll(out.subList(frames.isEmpty() ? 0 : 1, out.size()));
            IntStream.range(1, out.size()).forEach(back -> frames.add(out.get(out.size() - 1 - back)));
        }
        return frames;
    }

    private List<Map<String, Pose>> posesOf(Sweep sweep) {
        return sweep.frames().stream()
                .map(frame -> robot.bodies().stream()
                        .map(body -> body.link().name())
                        .collect(Collectors.toMap(
                                Function.identity(),
                                part -> Objects.requireNonNull(frame.parts().get(part))
                                        .pose())))
                .toList();
    }

    List<Warning> warnings() {
        return warnings;
    }
}
