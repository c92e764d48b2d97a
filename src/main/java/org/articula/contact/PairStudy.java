package org.articula.contact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.articula.geometry.Box;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Vec3;
import org.locationtech.jts.geom.TopologyException;

/**
 * Everything by which one pair of parts touches, in the frame of the first.
 *
 * @param freeForm whether a free-form face seems to touch as well
 * @param onEdge whether, with no contact found, an edge or corner of one rests on a face of the other
 * @param broken whether a face that may touch has an outline that could not be used
 */
record PairStudy(List<Overlap> overlaps, List<Touch> touches, boolean freeForm, boolean onEdge, boolean broken) {
    static PairStudy of(BodyPair pair, Tolerance tolerance) {
        List<Overlap> overlaps = new ArrayList<>();
        List<Touch> touches = new ArrayList<>();
        boolean broken = false;
        List<Encounter> encounters = pair.encounters(tolerance.length());
        for (Encounter encounter : encounters) {
            try {
                overlaps.addAll(Overlap.of(encounter, Allowance.NONE, tolerance));
                touches.addAll(Touch.of(encounter, tolerance));
            } catch (TopologyException unusable) {
                broken = true;
            }
        }
        List<Encounter> known = new ArrayList<>();
        overlaps.forEach(overlap -> known.add(overlap.encounter()));
        List<Touch> fresh = List.of();
        boolean freeForm = false;
        boolean onEdge = false;
        try {
            fresh = withoutRestatements(touches, known);
            Predicate<Vec3> explained = point -> known.stream().anyMatch(encounter -> encounter.covers(point));
            freeForm = new FreeForm(pair, explained, tolerance).seemsToTouch();
            onEdge = known.isEmpty() && !freeForm && Perch.isAmong(encounters, pair, tolerance);
        } catch (TopologyException unusable) {
            broken = true;
        }
        return new PairStudy(Alignment.of(overlaps, tolerance), fresh, freeForm, onEdge, broken);
    }

    /** Takes curves before points, so that the ball at the end of a roller restates the roller's line and not the reverse. */
    private static List<Touch> withoutRestatements(List<Touch> touches, List<Encounter> known) {
        List<Touch> longestFirst = new ArrayList<>(touches);
        longestFirst.sort(
                Comparator.comparingDouble(touch -> -Box.around(touch.points()).diagonal()));
        List<Touch> fresh = new ArrayList<>();
        for (Touch touch : longestFirst) {
            if (!touch.restates(known)) {
                fresh.add(touch);
                known.add(touch.encounter());
            }
        }
        return fresh;
    }
}
