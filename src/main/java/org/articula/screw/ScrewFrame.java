package org.articula.screw;

import java.util.List;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Twist;
import org.articula.geometry.Vec3;
import org.articula.geometry.Wrench;

/**
 * Where and at what scale screws are written, so that units and distance from the origin cannot change a rank.
 *
 * <p>A twist is {@code (ω · size, v)} and a wrench is {@code (m / size, f)}, with v and m taken at the centre. Their dot product is the power.
 */
public record ScrewFrame(Vec3 centre, double size) {
    /** How many numbers a screw has. */
    public static final int WIDTH = 6;

    /** A frame is at least this many length tolerances wide, which caps the relative noise of a tiny feature. */
    private static final double LEAST_SIZE = 1000;

    /** Returns the frame at the mean of the points that reaches them all. */
    public static ScrewFrame around(List<Vec3> points, Tolerance tolerance) {
        Vec3 sum = Vec3.ZERO;
        for (Vec3 point : points) {
            sum = sum.plus(point);
        }
        Vec3 centre = sum.times(1.0 / points.size());
        double size = LEAST_SIZE * tolerance.length();
        for (Vec3 point : points) {
            size = Math.max(size, point.distanceTo(centre));
        }
        return new ScrewFrame(centre, size);
    }

    /** Returns the frame at the mean of the centres that reaches them all and is as large as any. */
    public static ScrewFrame covering(List<ScrewFrame> frames) {
        Vec3 sum = Vec3.ZERO;
        for (ScrewFrame frame : frames) {
            sum = sum.plus(frame.centre);
        }
        Vec3 centre = sum.times(1.0 / frames.size());
        double size = 0;
        for (ScrewFrame frame : frames) {
            size = Math.max(size, Math.max(frame.size, frame.centre.distanceTo(centre)));
        }
        return new ScrewFrame(centre, size);
    }

    public ScrewFrame atLeast(double least) {
        return size >= least ? this : new ScrewFrame(centre, least);
    }

    /** Returns the length below which a screw of unit size written here is noise. */
    public double noise(Tolerance tolerance) {
        return tolerance.relativeAt(size);
    }

    public double[] coordinates(Twist twist) {
        return pack(twist.angular().times(size), twist.velocityAt(centre));
    }

    public double[] coordinates(Wrench wrench) {
        return pack(wrench.momentAbout(centre).times(1 / size), wrench.force());
    }

    /** Returns the coordinates of a force through a point. */
    public double[] push(Vec3 point, Vec3 force) {
        return pack(point.minus(centre).cross(force).times(1 / size), force);
    }

    /** Reads a twist from six numbers that start at an offset. */
    public Twist twist(double[] numbers, int offset) {
        Vec3 angular = triple(numbers, offset).times(1 / size);
        return new Twist(angular, triple(numbers, offset + 3).minus(angular.cross(centre)));
    }

    /** Reads a wrench from six numbers that start at an offset. */
    public Wrench wrench(double[] numbers, int offset) {
        Vec3 force = triple(numbers, offset + 3);
        return new Wrench(force, triple(numbers, offset).times(size).plus(centre.cross(force)));
    }

    /** Adds a wrench that is written in another frame to six numbers written in this one. */
    public void addWrench(ScrewFrame from, double[] source, int sourceOffset, double[] target, int targetOffset) {
        Vec3 force = triple(source, sourceOffset + 3);
        Vec3 moment = triple(source, sourceOffset)
                .times(from.size)
                .plus(from.centre.minus(centre).cross(force));
        double[] wrench = pack(moment.times(1 / size), force);
        for (int i = 0; i < WIDTH; i++) {
            target[targetOffset + i] += wrench[i];
        }
    }

    static Vec3 triple(double[] numbers, int offset) {
        return new Vec3(numbers[offset], numbers[offset + 1], numbers[offset + 2]);
    }

    private static double[] pack(Vec3 a, Vec3 b) {
        return new double[] {a.x(), a.y(), a.z(), b.x(), b.y(), b.z()};
    }
}
