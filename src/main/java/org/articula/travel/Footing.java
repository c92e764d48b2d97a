package org.articula.travel;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.articula.cone.Push;
import org.articula.contact.Triangle;
import org.articula.geometry.Axis;
import org.articula.geometry.Box;
import org.articula.geometry.Pose;
import org.articula.geometry.Surface;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Vec3;
import org.articula.locus.Loci;
import org.articula.locus.Locus;
import org.articula.model.Assembly;
import org.articula.model.Constraint;
import org.articula.model.Contact;
import org.articula.model.Flank;
import org.articula.model.Part;
import org.articula.model.Patch;
import org.articula.model.Tangency;

/**
 * The faces behind one contact, which tell whether it still exists after its parts have moved.
 *
 * @param extent the box of the contact at rest
 * @param higher whether the two surfaces differ, so that they touch only in a point or a curve
 */
record Footing(Track first, Track second, Box extent, boolean higher, Tolerance tolerance) {
    /** Returns nothing for a constraint that has no faces to run off, as far as the shapes show. */
    static Optional<Footing> of(Constraint constraint, Assembly assembly) {
        Part first = assembly.part(constraint.first());
        Part second = assembly.part(constraint.second());
        List<Flank> flanks = flanksOf(constraint);
        if (flanks.isEmpty() || first.shape().isEmpty() || second.shape().isEmpty()) {
            return Optional.empty();
        }
        List<Vec3> points =
                Push.of((Contact) constraint).stream().map(Push::point).toList();
        Tolerance tolerance = assembly.tolerance();
        return Optional.of(new Footing(
                        Track.of(first, flanks.get(0), points, tolerance.length()),
                        Track.of(second, flanks.get(1), points, tolerance.length()),
                        Box.around(points),
                        constraint instanceof Tangency,
                        tolerance))
                .filter(footing -> footing.holds(Pose.IDENTITY));
    }

    private static List<Flank> flanksOf(Constraint constraint) {
        if (constraint instanceof Patch patch) {
            boolean hollow = !(patch.surface() instanceof Surface.Plane);
            return List.of(new Flank(patch.surface(), hollow), new Flank(patch.surface(), !hollow));
        }
        return constraint instanceof Tangency tangency
                ? List.of(tangency.firstFlank(), tangency.secondFlank())
                : List.of();
    }

    /** Returns whether the faces still meet once the second part is displaced against the first. */
    boolean holds(Pose displacement) {
        List<Locus> loci = higher
                ? Loci.between(first.side(Pose.IDENTITY), second.side(displacement), extent.centre(), size(), tolerance)
                : List.of();
        return loci.isEmpty()
                ? overlap(displacement, triangle -> true)
                : loci.stream().anyMatch(locus -> holds(displacement, locus));
    }

    private double size() {
        return Math.max(extent.diagonal(), Math.max(first.reach(), second.reach()));
    }

    private boolean holds(Pose displacement, Locus locus) {
        if (locus instanceof Locus.Spot spot) {
            return first.carries(spot.point()) && second.carries(displacement.toLocal(spot.point()));
        }
        if (locus instanceof Locus.Line line) {
            Vec3 point = line.nearestTo(extent.centre());
            Vec3 across = first.flank().outwardAt(point).cross(line.axis().direction());
            return overlap(displacement, triangle -> straddles(triangle, new Axis(point, across)));
        }
        return overlap(displacement, triangle -> true);
    }

    private boolean straddles(Triangle triangle, Axis across) {
        return triangle.corners().stream().anyMatch(corner -> across.coordinateOf(corner) <= tolerance.length())
                && triangle.corners().stream().anyMatch(corner -> across.coordinateOf(corner) >= -tolerance.length());
    }

    private boolean overlap(Pose displacement, Predicate<Triangle> touching) {
        return first.skin()
                .tree()
                .anyPair(second.skin().tree(), displacement, first.reach() + second.reach(), (i, j) -> {
                    Triangle mine = first.skin().triangle(i);
                    Triangle theirs = second.skin().triangle(j).moved(displacement);
                    return Track.faces(mine, theirs.areaNormal().negated())
                            && Triangles.overlap(mine, theirs)
                            && touching.test(mine)
                            && touching.test(theirs);
                });
    }
}
