package org.articula.infer;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.articula.contact.Feature;
import org.articula.diagnostics.Progress;
import org.articula.geometry.Axis;
import org.articula.geometry.Pose;
import org.articula.geometry.Surface;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Vec3;
import org.articula.model.Constraint;
import org.articula.model.Flank;
import org.articula.model.Joint;
import org.articula.model.JointType;
import org.articula.model.Tangency;

/**
 * A pin that lies between two parallel walls of another part, within play of both.
 *
 * @param across the normal of the walls
 * @param centre on the axis of the pin, half way down the walls
 * @param play the mean gap on either side
 */
record Slot(Round pin, int part, Vec3 across, Vec3 centre, double play) {
    /** A pin is tried against a wall at this many places along it, since it may be far longer than the wall is deep. */
    private static final int STATIONS = 32;

    /** A flat face that looks at a pin from a distance off its axis, where it is at the given stations. */
    private record Side(Vec3 normal, double distance, BitSet stations) {}

    static List<Slot> all(Bodies bodies, Limits limits) {
        List<Slot> slots = new ArrayList<>();
        for (Round pin : bodies.allRounds(Round::isShaft)) {
            Progress.stopIfInterrupted();
            double play = limits.play(pin.radius());
            for (int part : bodies.meeting(pin.core(pin.radius() + play))) {
                if (part != pin.part()) {
                    between(sidesOf(part, pin, play, bodies), pin, part).ifPresent(slots::add);
                }
            }
        }
        return slots;
    }

    private static List<Side> sidesOf(int part, Round pin, double play, Bodies bodies) {
        Pose placement = bodies.placed(part).placement();
        Round local = pin.placed(pin.part(), placement.inverse());
        List<Side> sides = new ArrayList<>();
        for (Feature feature : bodies.featuresIn(part, local.core(pin.radius() + play))) {
            if (feature.flank().surface() instanceof Surface.Plane plane) {
                Vec3 normal = feature.flank().outwardAt(Vec3.ZERO);
                double distance =
                        normal.dot(local.axis().origin().minus(plane.frame().position()));
                if (Math.abs(normal.dot(local.axis().direction())) <= Limits.ANGLE
                        && Math.abs(distance - pin.radius()) <= play) {
                    BitSet stations = new BitSet();
                    IntStream.range(0, STATIONS)
                            .filter(i -> feature.spans(station(local, i).minus(normal.times(distance))))
                            .forEach(stations::set);
                    sides.add(new Side(
                            new Axis(Vec3.ZERO, normal).moved(placement).direction(), distance, stations));
                }
            }
        }
        return sides;
    }

    private static Vec3 station(Round pin, double index) {
        return pin.axis().at(pin.length() * ((index + 0.5) / STATIONS - 0.5));
    }

    /** Returns the slot where just two sides face each other; more make a square hole or a pocket. */
    private static Optional<Slot> between(List<Side> all, Round pin, int part) {
        List<Side> sides =
                all.stream().filter(side -> !side.stations().isEmpty()).toList();
        if (!sides.stream()
                .allMatch(side -> Limits.parallel(side.normal(), sides.get(0).normal()))) {
            return Optional.empty();
        }
        return sides.stream()
                .flatMap(one -> sides.stream()
                        .filter(other -> one.normal().dot(other.normal()) < 0
                                && one.stations().intersects(other.stations()))
                        .map(other -> new Slot(
                                pin,
                                part,
                                one.normal(),
                                station(pin, one.stations().stream().average().orElseThrow()),
                                (one.distance() + other.distance()) / 2 - pin.radius())))
                .findFirst();
    }

    /** Returns whether it is drawn with a gap or an overlap, so that the drawn contacts do not show it. */
    boolean hasPlay() {
        return Math.abs(play) > Tolerance.DEFAULT.length();
    }

    /** Returns a pin-in-slot joint: a plane to move in, and both walls as if they touched the pin. */
    List<Constraint> joint(String slotName, String pinName) {
        Vec3 direction = pin.axis().direction();
        Flank round = new Flank(new Surface.Cylinder(Pose.frame(centre, direction), pin.radius()), false);
        Vec3 normal = direction.cross(across).cross(direction).unit();
        List<Constraint> joint = new ArrayList<>();
        joint.add(Joint.of(JointType.PLANAR, slotName, pinName, new Axis(centre, direction)));
        for (Vec3 outward : List.of(normal, normal.negated())) {
            Vec3 foot = centre.minus(outward.times(pin.radius()));
            joint.add(new Tangency(
                    slotName,
                    pinName,
                    new Flank(new Surface.Plane(Pose.frame(foot, outward)), false),
                    round,
                    List.of(foot)));
        }
        return joint;
    }
}
