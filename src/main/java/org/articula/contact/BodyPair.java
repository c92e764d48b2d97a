package org.articula.contact;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.articula.geometry.Pose;

/**
 * Two products in a relative pose: all that decides how a pair of parts touch.
 *
 * @param pose the second's frame in the first's
 */
record BodyPair(Body first, Body second, Pose pose) {
    /** Returns the pairs of features that may come within a margin of each other. */
    List<Encounter> encounters(double margin) {
        Map<Integer, Placed> placed = new HashMap<>();
        List<Encounter> encounters = new ArrayList<>();
        for (int[] pair : first.featureTree().pairs(second.featureTree(), pose, margin)) {
            Feature mine = first.features().get(pair[0]);
            Placed theirs = placed.computeIfAbsent(
                    pair[1], index -> Placed.of(second.features().get(index), pose));
            encounters.add(new Encounter(new Placed(mine, Pose.IDENTITY, mine.flank()), theirs));
        }
        return encounters;
    }
}
