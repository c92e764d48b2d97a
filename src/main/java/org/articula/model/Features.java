package org.articula.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.articula.diagnostics.InputException;
import org.articula.geometry.Axis;
import org.articula.geometry.Pose;
import org.articula.geometry.Surface;
import org.articula.geometry.Vec3;

/**
 * Common assembly features as the contacts that they really are, ready for {@link Assembly.Builder#addAll}. The part with the hole, slot or seat is named first.
 *
 * <p>A size that is not positive throws {@link InputException}.
 */
public final class Features {
    private Features() {}

    /** Returns a pin through a hole, which runs from the axis's origin along it. The pin can turn and slide. */
    public static List<Contact> pinInHole(String hole, String pin, Axis axis, double radius, double length) {
        requirePositive(radius, length);
        return List.of(Patch.bore(hole, pin, axis, radius, length));
    }

    /** Returns a peg that stands on the bottom of a hole, at the axis's origin. It can turn, and be pulled out along the axis. */
    public static List<Contact> pegInBlindHole(String hole, String peg, Axis axis, double radius, double depth) {
        requirePositive(radius, depth);
        return List.of(Patch.bore(hole, peg, axis, radius, depth), Patch.disc(hole, peg, axis, radius));
    }

    /** Returns a pin that touches both walls of a slot. It runs from the frame's origin along z, and the slot along x. It can turn, and slide or tilt between the walls. */
    public static List<Contact> pinInSlot(String slot, String pin, Pose frame, double radius, double length) {
        requirePositive(radius, length);
        return List.of(
                onWall(slot, pin, frame, Vec3.Y, radius, length),
                onWall(slot, pin, frame, Vec3.Y.negated(), radius, length));
    }

    /**
     * Returns a rod that lies in a vee. Its axis runs from the frame's origin along z, and the vee opens towards y. It can turn, slide, and be lifted out.
     *
     * @param angle between the vee's faces, in radians
     */
    public static List<Contact> vee(String block, String rod, Pose frame, double radius, double length, double angle) {
        requirePositive(radius, length);
        if (!(angle > 0 && angle < Math.PI)) {
            throw new InputException("the angle of a vee must lie between 0 and 180 degrees");
        }
        return Stream.of(1, -1)
                .map(side -> onWall(
                        block,
                        rod,
                        frame,
                        new Vec3(side * Math.cos(angle / 2), Math.sin(angle / 2), 0),
                        radius,
                        length))
                .toList();
    }

    /**
     * Returns a key between the walls of a keyway and on its floor. It can slide along x, and be lifted out along z.
     *
     * @param frame at the middle of the floor
     * @param size the length, width and depth over which they touch
     */
    public static List<Contact> keyInKeyway(String keyway, String key, Pose frame, Vec3 size) {
        requirePositive(size.x(), size.y(), size.z());
        Vec3 half = size.times(0.5);
        List<Contact> faces = new ArrayList<>(List.of(face(keyway, key, frame, half.x(), half.y())));
        for (int side : new int[] {1, -1}) {
            Pose wall = Pose.frame(new Vec3(0, -side * half.y(), half.z()), Vec3.Y.times(side), Vec3.X);
            faces.add(face(keyway, key, frame.times(wall), half.x(), half.z()));
        }
        return List.copyOf(faces);
    }

    /**
     * Returns six points that locate a block exactly: three under it, two on the side that faces −y, and one on the end that faces −x. It takes a force to keep it there.
     *
     * @param corner where those three faces meet; the block lies along its positive axes
     * @param size the block's extent along them
     */
    public static List<Contact> nest321(String nest, String block, Pose corner, Vec3 size) {
        requirePositive(size.x(), size.y(), size.z());
        return Stream.of(
                        new Axis(new Vec3(0.2 * size.x(), 0.2 * size.y(), 0), Vec3.Z),
                        new Axis(new Vec3(0.8 * size.x(), 0.2 * size.y(), 0), Vec3.Z),
                        new Axis(new Vec3(0.5 * size.x(), 0.8 * size.y(), 0), Vec3.Z),
                        new Axis(new Vec3(0.2 * size.x(), 0, 0.5 * size.z()), Vec3.Y),
                        new Axis(new Vec3(0.8 * size.x(), 0, 0.5 * size.z()), Vec3.Y),
                        new Axis(new Vec3(0, 0.5 * size.y(), 0.5 * size.z()), Vec3.X))
                .<Contact>map(point -> new PointContact(nest, block, point.moved(corner)))
                .toList();
    }

    /** Returns the line along which a rod on the frame's z touches a wall with the given normal in that frame. */
    private static Contact onWall(String wall, String rod, Pose frame, Vec3 normal, double radius, double length) {
        Vec3 foot = normal.times(-radius);
        return new Tangency(
                wall,
                rod,
                new Flank(new Surface.Plane(frame.times(Pose.frame(foot, normal))), false),
                new Flank(new Surface.Cylinder(frame, radius), false),
                List.of(frame.apply(foot), frame.apply(foot.plus(Vec3.Z.times(length)))));
    }

    private static Contact face(String first, String second, Pose frame, double halfLength, double halfWidth) {
        return new Patch(
                first,
                second,
                new Surface.Plane(frame),
                new Region.Rectangle(-halfLength, halfLength, -halfWidth, halfWidth));
    }

    private static void requirePositive(double... sizes) {
        for (double size : sizes) {
            if (!(size > 0 && Double.isFinite(size))) {
                throw new InputException("the sizes of a feature must be positive and finite, not " + size);
            }
        }
    }
}
