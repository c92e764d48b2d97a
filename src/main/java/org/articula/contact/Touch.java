package org.articula.contact;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.articula.geometry.Pose;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Vec3;
import org.articula.locus.Loci;
import org.articula.locus.Locus;
import org.articula.locus.Side;
import org.articula.model.Tangency;

/** A point, or a stretch of a line or circle, in which two features touch, in the frame of their pair. */
record Touch(Encounter encounter, List<Vec3> points) {
    /** Returns where two features on different surfaces touch within both their outlines. */
    static List<Touch> of(Encounter encounter, Tolerance tolerance) {
        Side first = side(encounter.first());
        Side second = side(encounter.second());
        Placed smaller = encounter.smaller();
        if (smaller.size() <= tolerance.length()) {
            return List.of();
        }
        List<Touch> touches = new ArrayList<>();
        for (Locus locus : Loci.between(first, second, smaller.centre(), smaller.size(), tolerance)) {
            for (List<Vec3> points : new Trimming(encounter, locus, tolerance).stretches()) {
                if (points.stream().allMatch(point -> first.touches(second, point, tolerance))) {
                    touches.add(new Touch(encounter, points));
                }
            }
        }
        return touches;
    }

    private static Side side(Placed placed) {
        return new Side(placed.flank().surface(), placed.flank().hollow());
    }

    /** Returns whether it says nothing new: a fillet that runs out of a flat touches along the edge of the flat's own patch. */
    boolean restates(List<Encounter> known) {
        // A line between two patches has its ends on them and is news all the same.
        Vec3 middle = points.get(0).plus(points.get(points.size() - 1)).times(0.5);
        return Stream.concat(points.stream(), Stream.of(middle).filter(encounter::covers))
                .allMatch(point -> known.stream().anyMatch(other -> !other.equals(encounter) && other.covers(point)));
    }

    /** Returns the tangency between the parts of the encounter, given the first one's placement. */
    Tangency tangency(String first, String second, Pose placement) {
        return new Tangency(
                first,
                second,
                encounter.first().flank().moved(placement),
                encounter.second().flank().moved(placement),
                points.stream().map(placement::apply).toList());
    }
}
