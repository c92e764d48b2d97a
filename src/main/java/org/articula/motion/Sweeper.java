package org.articula.motion;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.articula.diagnostics.InputException;
import org.articula.geometry.Pose;
import org.articula.geometry.Twist;
import org.articula.model.Assembly;
import org.articula.primitive.Reading;
import org.articula.result.Coordinate;
import org.articula.result.Sweep;

/** Records a driven path at even times. */
public final class Sweeper {
    /** The step of the central differences that give accelerations, where truncation and rounding are both near 1e-9. */
    private static final double PROBE = 1e-4;

    /** Where branches cross, tangents are sharp only at a greater distance. */
    private static final double SINGULAR_PROBE = 1e-2;

    /** Frames are all kept in memory, at about 300 bytes for each part in each. */
    private static final long MOST_STATES = 2_000_000;

    private final Assembly assembly;
    private final PathFollower follower;
    private final List<Coordinate> coordinates;
    private final double[] memory;

    private Sweeper(Assembly assembly, PathFollower follower, List<Coordinate> coordinates) {
        this.assembly = assembly;
        this.follower = follower;
        this.coordinates = coordinates;
        memory = new double[coordinates.size()];
    }

    /** Returns the frames at the start and after each of some equal steps, with the values of the given coordinates. */
    public static Sweep sweep(Assembly assembly, PathFollower follower, List<Coordinate> coordinates, int steps) {
        long most = MOST_STATES / assembly.parts().size();
        if (steps < 1 || steps > most) {
            throw new InputException("a sweep of this assembly takes from 1 to " + most + " steps, not " + steps);
        }
        Sweeper sweeper = new Sweeper(assembly, follower, coordinates);
        Station station = follower.start();
        List<Sweep.Frame> frames = new ArrayList<>(List.of(sweeper.frame(station)));
        for (int step = 1; step <= steps && station.time == (step - 1.0) / steps; step++) {
            double before = station.time;
            station = follower.advance(station, (double) step / steps, sweeper::countTurns);
            if (station.time > before) {
                frames.add(sweeper.frame(station));
            }
        }
        return new Sweep(coordinates, frames);
    }

    private void countTurns(Station station) {
        List<Pose> poses = follower.poses(station);
        for (int i = 0; i < memory.length; i++) {
            Coordinate coordinate = coordinates.get(i);
            memory[i] = Measure.of(coordinate)
                    .track(
                            poses.get(assembly.indexOf(coordinate.first())),
                            poses.get(assembly.indexOf(coordinate.second())),
                            memory[i]);
        }
    }

    private Sweep.Frame frame(Station now) {
        double interval = (now.tangent.atCrossing() ? SINGULAR_PROBE : PROBE)
                / Math.max(follower.stepper().speed(now), PROBE);
        Station before = follower.stepper().beside(now, -interval);
        Station after = follower.stepper().beside(now, interval);
        List<Pose> poses = follower.poses(now);
        Map<String, Sweep.State> parts = new LinkedHashMap<>();
        for (int part = 0; part < poses.size(); part++) {
            Twist change = follower.velocity(after, part).minus(follower.velocity(before, part));
            parts.put(
                    assembly.parts().get(part).name(),
                    new Sweep.State(poses.get(part), follower.velocity(now, part), change.times(0.5 / interval)));
        }
        List<Pose> posesBefore = follower.poses(before);
        List<Pose> posesAfter = follower.poses(after);
        List<Sweep.Value> values = new ArrayList<>();
        for (int i = 0; i < memory.length; i++) {
            double change = rate(i, after, posesAfter) - rate(i, before, posesBefore);
            values.add(new Sweep.Value(read(i, poses).value(), rate(i, now, poses), change * 0.5 / interval));
        }
        return new Sweep.Frame(now.time, values, parts);
    }

    private Reading read(int index, List<Pose> poses) {
        Coordinate coordinate = coordinates.get(index);
        return Measure.of(coordinate)
                .read(
                        poses.get(assembly.indexOf(coordinate.first())),
                        poses.get(assembly.indexOf(coordinate.second())),
                        memory[index]);
    }

    private double rate(int index, Station station, List<Pose> poses) {
        Coordinate coordinate = coordinates.get(index);
        Twist relative = follower.velocity(station, assembly.indexOf(coordinate.second()))
                .minus(follower.velocity(station, assembly.indexOf(coordinate.first())));
        return read(index, poses).wrench().power(relative);
    }
}
