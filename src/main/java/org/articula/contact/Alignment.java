package org.articula.contact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.articula.geometry.Axis;
import org.articula.geometry.Pose;
import org.articula.geometry.Surface;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Vec3;

/**
 * Makes the surfaces of one pair agree exactly where they agree within the tolerance.
 *
 * <p>A bore and its shoulder may come from different parts, each placed with its own rounding. Left so, they would be a hinge
 * whose shoulder is very slightly askew, which is a matter of doubt for every later decision about rank.
 */
final class Alignment {
    private final Tolerance tolerance;
    private final List<Vec3> directions = new ArrayList<>();
    private final List<Axis> axes = new ArrayList<>();

    private Alignment(Tolerance tolerance) {
        this.tolerance = tolerance;
    }

    /** Returns the overlaps, largest first, each brought into line with those before it. */
    static List<Overlap> of(List<Overlap> overlaps, Tolerance tolerance) {
        Alignment alignment = new Alignment(tolerance);
        List<Overlap> aligned = new ArrayList<>(overlaps);
        aligned.sort(Comparator.comparingDouble(Overlap::area).reversed());
        aligned.replaceAll(overlap -> overlap.on(
                alignment.align(overlap.surface(), overlap.encounter().smaller())));
        return aligned;
    }

    private Surface align(Surface surface, Placed face) {
        if (surface instanceof Surface.Sphere) {
            return centred(surface, surface.frame().position());
        }
        Vec3 pivot = surface instanceof Surface.Plane
                ? face.centre()
                : surface.axis().nearestTo(face.centre());
        Vec3 own = surface.frame().zAxis();
        Vec3 wanted = direction(own, tolerance.relativeAt(face.size()));
        Vec3 turn = own.cross(wanted);
        Surface turned =
                turn.length() == 0 ? surface : surface.moved(Pose.turn(new Axis(pivot, turn), own.angleTo(wanted)));
        if (surface instanceof Surface.Plane) {
            return turned;
        }
        Surface centred = centred(turned, pivot);
        axes.add(centred.axis());
        return centred;
    }

    /** Returns the direction made exactly parallel, or else square, to those that it nearly is. */
    private Vec3 direction(Vec3 own, double noise) {
        for (Vec3 known : directions) {
            if (own.cross(known).length() <= noise) {
                return own.dot(known) > 0 ? known : known.negated();
            }
        }
        Vec3 squared = own;
        Vec3 settled = null;
        for (Vec3 known : directions) {
            if (Math.abs(squared.dot(known)) > noise) {
                continue;
            }
            if (settled == null) {
                settled = known;
                squared = squared.across(known).unit();
            } else {
                Vec3 normal = settled.cross(known).unit();
                Vec3 snapped = normal.dot(own) > 0 ? normal : normal.negated();
                squared = snapped.angleTo(own) <= 2 * noise ? snapped : squared;
                break;
            }
        }
        directions.add(squared);
        return squared;
    }

    /** Shifts a surface so that a point of its axis lies on an earlier axis that passes within the tolerance. */
    private Surface centred(Surface surface, Vec3 pivot) {
        return axes.stream()
                .filter(axis -> axis.distanceTo(pivot) <= 2 * tolerance.length())
                .findFirst()
                .map(axis ->
                        surface.moved(Pose.translation(axis.nearestTo(pivot).minus(pivot))))
                .orElse(surface);
    }
}
