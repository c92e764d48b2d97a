package org.articula.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.articula.diagnostics.InputException;
import org.articula.geometry.Pose;
import org.articula.geometry.Twist;
import org.articula.mobility.Linkage;
import org.articula.model.Assembly;
import org.articula.model.Constraint;
import org.articula.model.Mate;
import org.articula.primitive.MateRows;
import org.articula.result.Coordinate;
import org.articula.result.Drive;
import org.articula.result.Movement;

/** Follows drives from time 0 to time 1 in small steps that never change branch, and stops at a toggle. */
public final class PathFollower {
    /** Some 8,000 turns of the fastest pair. */
    private static final int MOST_STEPS = 1_000_000;

    private final Assembly assembly;
    private final int[] bodyOfPart;
    private final List<Drive> drives;
    private final Kinematics kinematics;
    private final Stepper stepper;

    /**
     * Prepares a path.
     *
     * @param bodyOfPart for each part, a number from 0 up that it shares with those that move as one; 0 is the ground
     * @throws InputException if a mate does not hold, or a drive names an unknown part or two of one body
     */
    public PathFollower(Linkage linkage, int[] bodyOfPart, List<Drive> drives) {
        assembly = linkage.assembly();
        requireAssembled(assembly);
        this.bodyOfPart = bodyOfPart.clone();
        this.drives = List.copyOf(drives);
        Kinematics free = Kinematics.keeping(Bodies.of(linkage, this.bodyOfPart));
        List<Equation> driven = new ArrayList<>();
        for (Drive drive : drives) {
            Term term = term(drive.coordinate(), free.layout().size());
            if (term.first() == term.second()) {
                throw new InputException(drive.coordinate().first() + " and "
                        + drive.coordinate().second() + " move as one, so nothing between them can be driven");
            }
            driven.add(Equation.fromStart(List.of(term), drive.value() * term.factor()));
        }
        kinematics = free.with(driven);
        stepper = new Stepper(kinematics);
        if (driven.stream().anyMatch(drive -> Math.abs(drive.rate()) > MOST_STEPS * Stepper.LONGEST_STRIDE)) {
            throw tooFar();
        }
    }

    private static void requireAssembled(Assembly assembly) {
        for (Constraint constraint : assembly.constraints()) {
            if (constraint instanceof Mate mate && !MateRows.holds(mate, assembly)) {
                throw new InputException("the " + mate.type().label() + " mate between " + mate.first() + " and "
                        + mate.second() + " does not hold; solve the assembly before moving it");
            }
        }
    }

    private static InputException tooFar() {
        return new InputException("the drive is too long to follow in " + MOST_STEPS + " small steps");
    }

    /** Returns the station at time 0. */
    public Station start() {
        return stepper.start();
    }

    /** Follows the drives as far as they go. */
    public Movement move() {
        Station end = advance(start(), 1);
        Map<String, Pose> poses = new LinkedHashMap<>();
        poses(end).forEach(pose -> poses.put(assembly.parts().get(poses.size()).name(), pose));
        return new Movement(drives, end.time, poses);
    }

    /** Returns the station at a later time, or the last one before it where the path ends. */
    public Station advance(Station from, double until) {
        return advance(from, until, passed -> {});
    }

    /** Does the same, and shows a listener every station on the way. */
    Station advance(Station from, double until, Consumer<Station> listener) {
        Station station = from;
        for (int steps = 0; station.time < until; steps++) {
            if (steps == MOST_STEPS) {
                throw tooFar();
            }
            Optional<Station> next = step(station, until);
            if (next.isEmpty()) {
                break;
            }
            station = next.get();
            listener.accept(station);
        }
        return station;
    }

    /** Takes one step towards a later time, of at most 0.05 radians in any pair. Returns nothing where the path ends. */
    public Optional<Station> step(Station from, double until) {
        return stepper.step(from, until);
    }

    Stepper stepper() {
        return stepper;
    }

    /** Returns each part's displacement from where the assembly has it, in the assembly's order. */
    public List<Pose> poses(Station station) {
        return Arrays.stream(bodyOfPart)
                .mapToObj(body -> station.configuration().poses()[body])
                .toList();
    }

    /** Returns a part's velocity per unit of time. */
    Twist velocity(Station station, int part) {
        return kinematics.velocity(station.configuration(), station.tangent.heading(), bodyOfPart[part]);
    }

    private Term term(Coordinate coordinate, double size) {
        return Term.scaled(
                bodyOfPart[assembly.indexOf(coordinate.first())],
                bodyOfPart[assembly.indexOf(coordinate.second())],
                Measure.of(coordinate),
                size);
    }
}
