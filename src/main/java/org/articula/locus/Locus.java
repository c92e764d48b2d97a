package org.articula.locus;

import java.util.List;
import java.util.stream.IntStream;
import org.articula.geometry.Axis;
import org.articula.geometry.Pose;
import org.articula.geometry.Vec3;

/** The whole of a place where two surfaces touch. */
public sealed interface Locus {
    /** Returns its point with a parameter. */
    Vec3 at(double parameter);

    /** Returns the parameter of its point nearest to the given one. */
    double parameterOf(Vec3 point);

    /** Returns the points that stand for all of it between two parameters. */
    List<Vec3> points(double from, double to);

    /** Returns its point nearest to the given one. */
    default Vec3 nearestTo(Vec3 point) {
        return at(parameterOf(point));
    }

    /** A single point, whatever the parameter. */
    record Spot(Vec3 point) implements Locus {
        @Override
        public Vec3 at(double parameter) {
            return point;
        }

        @Override
        public double parameterOf(Vec3 other) {
            return 0;
        }

        @Override
        public List<Vec3> points(double from, double to) {
            return List.of(point);
        }
    }

    /** A line, by the distance along it. */
    record Line(Axis axis) implements Locus {
        @Override
        public Vec3 at(double parameter) {
            return axis.at(parameter);
        }

        @Override
        public double parameterOf(Vec3 point) {
            return axis.coordinateOf(point);
        }

        @Override
        public List<Vec3> points(double from, double to) {
            return List.of(at(from), at(to));
        }
    }

    /** A circle about a frame's z, by the angle from its x. */
    record Circle(Pose frame, double radius) implements Locus {
        /** The normals round a conical seat span their cone to within 1% in steps of 15°, and a little more spares a step. */
        private static final double STEP = Math.toRadians(15.01);

        @Override
        public Vec3 at(double parameter) {
            return frame.apply(new Vec3(radius * Math.cos(parameter), radius * Math.sin(parameter), 0));
        }

        @Override
        public double parameterOf(Vec3 point) {
            Vec3 local = frame.toLocal(point);
            return Math.atan2(local.y(), local.x());
        }

        @Override
        public List<Vec3> points(double from, double to) {
            int steps = Math.max(1, (int) Math.ceil(Math.abs(to - from) / STEP));
            return IntStream.rangeClosed(0, steps)
                    .mapToObj(i -> at(from + (to - from) * i / steps))
                    .toList();
        }

        /** Returns points all the way round, the first not repeated. */
        public List<Vec3> points() {
            List<Vec3> closed = points(0, 2 * Math.PI);
            return closed.subList(1, closed.size());
        }
    }
}
