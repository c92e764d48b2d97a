package org.articula.infer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.articula.cone.Push;
import org.articula.contact.Facing;
import org.articula.contact.Feature;
import org.articula.geometry.Axis;
import org.articula.geometry.Box;
import org.articula.geometry.Pose;
import org.articula.geometry.Surface;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Vec3;
import org.articula.model.Flank;

/**
 * A way in which the flat faces of a seam let one link run along the other.
 *
 * @param travel how far it can go before less of the faces is engaged
 * @param stopped whether it stands against an end wall
 */
record Track(Axis axis, double engaged, double travel, boolean stopped) {
    /** Walls must differ in direction by 30° to guide in two directions. */
    private static final double CROSSWISE = 0.5;

    /** A guide that is this many times wider than it is long would jam; such notches are lap joints. */
    private static final double BINDS = 15;

    /** A seam with more directions than this is a nest, not a guide. */
    private static final int MOST_DIRECTIONS = 12;

    /** Returns each direction in which opposed walls and at least one more guide the second link, with one end open. */
    static List<Track> in(Seam seam, IntPredicate inFirst, Bodies bodies) {
        List<Vec3> normals = new ArrayList<>();
        seam.walls().forEach(wall -> addDirection(normals, wall.normal()));
        List<Vec3> ways = new ArrayList<>();
        for (int i = 0; i < normals.size() && normals.size() <= MOST_DIRECTIONS; i++) {
            for (Vec3 other : normals.subList(0, i)) {
                Vec3 cross = normals.get(i).cross(other);
                if (cross.length() >= CROSSWISE) {
                    addDirection(ways, cross.unit());
                }
            }
        }
        return ways.stream()
                .flatMap(way -> along(way, seam, inFirst, bodies).stream())
                .toList();
    }

    private static void addDirection(List<Vec3> known, Vec3 direction) {
        if (known.stream().noneMatch(other -> Limits.parallel(other, direction))) {
            known.add(direction);
        }
    }

    private static Optional<Track> along(Vec3 way, Seam seam, IntPredicate inFirst, Bodies bodies) {
        boolean forward = seam.all().allMatch(push -> push.normal().dot(way) >= -Limits.ANGLE);
        boolean backward = seam.all().allMatch(push -> push.normal().dot(way) <= Limits.ANGLE);
        List<Seam.Wall> sides = seam.walls().stream()
                .filter(wall -> Math.abs(wall.normal().dot(way)) <= Limits.ANGLE)
                .toList();
        if (!(forward || backward) || sides.stream().noneMatch(seam::isOpposed)) {
            return Optional.empty();
        }
        List<Vec3> points = sides.stream()
                .flatMap(wall -> wall.pushes().stream())
                .map(Push::point)
                .toList();
        Axis axis = new Axis(Box.around(points).centre(), way);
        Span engaged = Span.of(points, axis);
        if (2 * Spindle.reach(points, axis) > BINDS * engaged.length()) {
            return Optional.empty();
        }
        // A direction is guided for as long as any wall that faces it goes on.
        List<Vec3> facings = new ArrayList<>();
        List<Double> travels = new ArrayList<>();
        for (Seam.Wall wall : sides) {
            Facing facing = wall.facing();
            Span one = faceSpan(facing.first(), facing.firstFlank(), wall, axis, bodies);
            Span other = faceSpan(facing.second(), facing.secondFlank(), wall, axis, bodies);
            Span first = inFirst.test(facing.first()) ? one : other;
            Span second = inFirst.test(facing.first()) ? other : one;
            double ahead = Math.max(0, Math.max(first.to() - engaged.to(), engaged.from() - second.from()));
            double behind = Math.max(0, Math.max(second.to() - engaged.to(), engaged.from() - first.from()));
            facings.add(wall.normal());
            travels.add((forward ? ahead : 0) + (backward ? behind : 0));
        }
        double travel = facings.stream()
                .mapToDouble(normal -> IntStream.range(0, sides.size())
                        .filter(i -> facings.get(i).angleTo(normal) <= Limits.ANGLE)
                        .mapToDouble(travels::get)
                        .max()
                        .orElseThrow())
                .min()
                .orElseThrow();
        return Optional.of(new Track(axis, engaged.length(), travel, forward != backward));
    }

    /** Returns how far the face of a part that makes a wall runs along an axis. */
    private static Span faceSpan(int part, Flank flank, Seam.Wall wall, Axis axis, Bodies bodies) {
        Pose toLocal = bodies.placed(part).placement().inverse();
        Flank own = flank.moved(toLocal);
        List<Vec3> corners =
                wall.pushes().stream().map(push -> toLocal.apply(push.point())).toList();
        Box place = Box.around(corners).grown(Math.abs(wall.gap()) + Tolerance.DEFAULT.length());
        List<Vec3> points = new ArrayList<>(corners);
        for (Feature feature : bodies.featuresIn(part, place)) {
            Surface surface = feature.flank().surface();
            if (surface instanceof Surface.Plane
                    && Limits.parallel(
                            surface.frame().zAxis(), own.surface().frame().zAxis())
                    && Math.abs(own.surface().signedDistance(surface.frame().position()))
                            <= Tolerance.DEFAULT.length()) {
                feature.faces().forEach(face -> face.loops().forEach(points::addAll));
            }
        }
        return Span.of(points, axis.moved(toLocal));
    }
}
