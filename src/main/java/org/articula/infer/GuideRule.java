package org.articula.infer;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.articula.cone.Push;
import org.articula.contact.Facing;
import org.articula.geometry.Axis;
import org.articula.geometry.Box;
import org.articula.geometry.Pose;
import org.articula.geometry.Surface;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Vec3;
import org.articula.model.Contact;
import org.articula.model.JointType;
import org.articula.model.Part;
import org.articula.model.Patch;
import org.articula.model.Region;
import org.articula.result.Freedom;
import org.articula.text.Words;

/** Faces that hold a part on opposite sides and leave it one way to run are a slide; a ball in a socket is a ball joint. */
final class GuideRule {
    /** A guide is longer than its slider by at least this share, or there is nowhere to go. */
    private static final double TRAVEL = 0.3;

    /** What stands against an end wall is more often seated there, so it must have its whole length to run. */
    private static final double TRAVEL_FROM_STOP = 1;

    /** A socket spans this much of its ball or more; less is a dimple. */
    private static final double SOCKET = Math.toRadians(130);

    private GuideRule() {}

    /** Returns the joint that a seam without a pivot amounts to, if it is one. */
    static Optional<Mount> judge(int a, int b, Bodies bodies, Draft draft) {
        Seam seam = draft.seam(a, b);
        if (seam.touches().stream()
                .anyMatch(each -> draft.role(each.first()) == Part.Role.FASTENER
                        || draft.role(each.second()) == Part.Role.FASTENER)) {
            return Optional.empty();
        }
        return socket(a, b, seam)
                .or(() -> slide(a, b, seam, bodies, draft))
                .or(() -> seat(a, b, seam))
                .or(() -> cones(a, b, seam));
    }

    /** Returns a planar joint for a block with play between two walls, where the mechanism runs it along them. */
    static Optional<Mount> betweenWalls(int a, int b, Draft draft, Skeleton skeleton) {
        Seam seam = draft.seam(a, b);
        if (!seam.drawn().isEmpty()
                || !seam.isHeld()
                || !skeleton.connects(a, b)
                || StopRule.rubs(seam, skeleton.mountsOf(a))
                || StopRule.rubs(seam, skeleton.mountsOf(b))) {
            return Optional.empty();
        }
        Seam.Wall wall = seam.walls().get(0);
        return Optional.of(new Mount(
                        a,
                        b,
                        JointType.PLANAR,
                        new Axis(wall.pushes().get(0).point(), wall.normal()),
                        0,
                        false,
                        Rule.GUIDE,
                        "one runs between two walls of the other",
                        Map.of("play", wall.gap())))
                .filter(mount -> seam.walls().stream().allMatch(other -> Limits.parallel(other.normal(), wall.normal()))
                        && !skeleton.locks(mount));
    }

    private static Optional<Mount> socket(int a, int b, Seam seam) {
        List<Facing> facings = seam.touches().stream()
                .flatMap(each -> each.near().stream())
                .filter(facing -> facing.secondFlank().surface() instanceof Surface.Sphere)
                .toList();
        List<Vec3> centres = facings.stream()
                .map(facing -> facing.secondFlank().surface().frame().position())
                .toList();
        if (centres.isEmpty() || Box.around(centres).diagonal() > Tolerance.DEFAULT.length()) {
            return Optional.empty();
        }
        Facing facing = facings.get(0);
        Surface.Sphere ball = (Surface.Sphere) facing.secondFlank().surface();
        List<Vec3> normals = facings.stream()
                .flatMap(each -> Push.of(each.patch()).stream())
                .map(Push::normal)
                .toList();
        return !wraps(normals)
                ? Optional.empty()
                : Optional.of(new Mount(
                        a,
                        b,
                        JointType.SPHERICAL,
                        ball.axis(),
                        ball.radius(),
                        true,
                        Rule.GUIDE,
                        "a ball of " + Words.number(2 * ball.radius()) + " mm lies in a socket",
                        Map.of("diameter", 2 * ball.radius(), "play", facing.gap(), "offset", facing.offset())));
    }

    /** The two normals that lie farthest apart span a shallow socket; in a deep one, a third lies far from their middle. */
    private static boolean wraps(List<Vec3> normals) {
        Vec3 one = farthest(normals.get(0), normals);
        Vec3 other = farthest(one, normals);
        Vec3 middle = one.plus(other);
        return one.angleTo(other) >= SOCKET || middle.angleTo(farthest(middle, normals)) >= SOCKET / 2;
    }

    private static Vec3 farthest(Vec3 from, List<Vec3> directions) {
        return Collections.min(directions, Comparator.comparingDouble(from::dot));
    }

    private static Optional<Mount> slide(int a, int b, Seam seam, Bodies bodies, Draft draft) {
        if (!seam.isHeld()) {
            return Optional.empty();
        }
        // Between two parts alone, an exact slide needs no spare length: the tongue of a coupling has none.
        boolean drawn = seam.touches().stream()
                                .filter(touch -> !touch.drawn().isEmpty())
                                .count()
                        == 1
                && seam.drawnFreedom().type() == JointType.PRISMATIC;
        double play = seam.walls().stream().mapToDouble(Seam.Wall::gap).max().orElseThrow();
        return Track.in(seam, part -> draft.link(part) == draft.link(a), bodies).stream()
                .filter(track -> track.stopped()
                        ? track.travel() >= TRAVEL_FROM_STOP * track.engaged()
                        : drawn || track.travel() >= TRAVEL * track.engaged())
                .filter(track -> !drives(track, seam, bodies))
                .max(Comparator.comparingDouble(Track::travel))
                .map(track -> new Mount(
                        a,
                        b,
                        JointType.PRISMATIC,
                        track.axis(),
                        0,
                        true,
                        Rule.GUIDE,
                        "flat faces guide them over " + Words.number(track.travel()) + " mm"
                                + (track.stopped() ? ", from a stop" : ""),
                        Map.of("play", play, "length", track.engaged(), "travel", track.travel())));
    }

    /** A hexagon, or flats through the middle of a wheel, are there to pass on a turn. */
    private static boolean drives(Track track, Seam seam, Bodies bodies) {
        Vec3 first = seam.walls().stream()
                .map(Seam.Wall::normal)
                .filter(normal -> !Limits.parallel(normal, track.axis().direction()))
                .findFirst()
                .orElseThrow();
        boolean hexagon = IntStream.range(0, 6)
                .mapToObj(side -> Pose.turn(new Axis(Vec3.ZERO, track.axis().direction()), side * Math.PI / 3)
                        .apply(first))
                .allMatch(normal ->
                        seam.walls().stream().anyMatch(wall -> wall.normal().angleTo(normal) <= Limits.ANGLE));
        return hexagon
                || seam.touches().stream()
                        .flatMap(touch -> Stream.of(touch.first(), touch.second()))
                        .anyMatch(part -> bodies.isWheel(
                                        part,
                                        track.axis(),
                                        bodies.extent(part, track.axis()).length())
                                && isRimmed(part, track, bodies));
    }

    private static boolean isRimmed(int part, Track track, Bodies bodies) {
        return bodies.rounds(part).stream()
                .anyMatch(round -> round.isShaft()
                        && Limits.parallel(
                                round.axis().direction(), track.axis().direction()));
    }

    /** A taper or a half bearing that is drawn exactly is a joint as it stands. */
    private static Optional<Mount> seat(int a, int b, Seam seam) {
        if (seam.contacts().stream().noneMatch(GuideRule::wrapsHalfATurn)) {
            return Optional.empty();
        }
        Freedom freedom = seam.drawnFreedom();
        return freedom.line()
                .filter(line -> freedom.type() == JointType.REVOLUTE || freedom.type() == JointType.CYLINDRICAL)
                .map(line -> new Mount(
                        a,
                        b,
                        freedom.type(),
                        line,
                        0,
                        true,
                        Rule.GUIDE,
                        "one lies in a round seat of the other",
                        Map.of()));
    }

    /** Hinges that are printed in place turn on cones, with play. */
    private static Optional<Mount> cones(int a, int b, Seam seam) {
        List<Facing> cones = seam.touches().stream()
                .flatMap(touch -> touch.near().stream())
                .filter(facing -> facing.patch().surface() instanceof Surface.Cone && wrapsHalfATurn(facing.patch()))
                .toList();
        return cones.stream()
                .findFirst()
                .map(cone -> new Mount(
                        a,
                        b,
                        JointType.REVOLUTE,
                        cone.secondFlank().surface().axis(),
                        0,
                        false,
                        Rule.GUIDE,
                        "a cone lies in a seat",
                        Map.of("play", cone.gap(), "offset", cone.offset())))
                .filter(mount -> KeyRule.stoppedWays(seam.tight(), mount.axis()) < 2
                        && cones.stream()
                                .allMatch(cone -> Limits.EXACT.inLine(
                                        mount.axis(),
                                        cone.secondFlank().surface().axis(),
                                        0)));
    }

    private static boolean wrapsHalfATurn(Contact contact) {
        return contact instanceof Patch patch
                && !(patch.surface() instanceof Surface.Plane)
                && patch.region() instanceof Region.Rectangle range
                && range.uTo() - range.uFrom() >= Math.PI - Limits.ANGLE;
    }
}
