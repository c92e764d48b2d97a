package org.articula.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.articula.diagnostics.InputException;
import org.articula.geometry.Pose;
import org.articula.geometry.Twist;
import org.articula.geometry.Vec3;
import org.articula.text.Spelling;

/**
 * A motion seen at even steps. The drives run at constant rates and would finish at time 1, so for a sweep that lasts
 * {@code T} seconds, divide velocities by {@code T} and accelerations by {@code T²}.
 *
 * @param coordinates what each frame's {@code values} measure: the driven ones first
 * @param frames from time 0 on. If a toggle stops the drives, the last frame is there, and its rates are not to be
 *     relied on, since they grow without bound.
 */
public record Sweep(List<Coordinate> coordinates, List<Frame> frames) {
    /** A coordinate's value and its first two derivatives by time. */
    public record Value(double position, double velocity, double acceleration) {}

    /** A point's place and its first two derivatives by time. */
    public record PathPoint(Vec3 position, Vec3 velocity, Vec3 acceleration) {}

    /**
     * A part at one time.
     *
     * @param pose its displacement from where the assembly has it
     * @param acceleration the derivative of {@code velocity} by time
     */
    public record State(Pose pose, Twist velocity, Twist acceleration) {
        /** Returns the state of the part's point that the assembly has at the given place in the world. */
        public PathPoint at(Vec3 point) {
            Vec3 position = pose.apply(point);
            Vec3 speed = velocity.velocityAt(position);
            return new PathPoint(
                    position,
                    speed,
                    acceleration.velocityAt(position).plus(velocity.angular().cross(speed)));
        }
    }

    /** The mechanism at one time: a value for each of the sweep's coordinates, and the parts in the assembly's order. */
    public record Frame(double time, List<Value> values, Map<String, State> parts) {
        /** Copies the collections. */
        public Frame {
            values = List.copyOf(values);
            parts = Collections.unmodifiableMap(new LinkedHashMap<>(parts));
        }
    }

    /** Copies the lists. */
    public Sweep {
        coordinates = List.copyOf(coordinates);
        frames = List.copyOf(frames);
    }

    /** Returns the share of their way that the drives went. */
    public double fraction() {
        return frames.get(frames.size() - 1).time();
    }

    /** Returns whether the drives went all the way. */
    public boolean complete() {
        return fraction() == 1;
    }

    /**
     * Returns, frame by frame, the path of a part's point that the assembly has at the given place in the world.
     *
     * @throws InputException if there is no such part
     */
    public List<PathPoint> path(String part, Vec3 point) {
        List<PathPoint> path = new ArrayList<>();
        for (Frame frame : frames) {
            State state = frame.parts().get(part);
            if (state == null) {
                throw new InputException(
                        Spelling.unknown("part", part, frame.parts().keySet()));
            }
            path.add(state.at(point));
        }
        return List.copyOf(path);
    }
}
