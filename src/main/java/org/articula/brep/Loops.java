package org.articula.brep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Vec3;
import org.articula.mesh.Chord;
import org.articula.mesh.Edge;

/** Brings a face's loops into one form, whichever CAD system wrote them. */
final class Loops {
    /** Sorting a loop's edges is quadratic, and no real loop that needs it is longer. */
    private static final int MOST_SORTED = 5_000;

    private Loops() {}

    /** Drops each seam if asked (an edge that the face runs along both ways), and joins up the rest. */
    static List<List<Chord>> rings(List<List<EdgeUse>> loops, boolean dropSeams) {
        List<EdgeUse> uses = new ArrayList<>();
        List<Integer> following = new ArrayList<>();
        for (List<EdgeUse> loop : loops) {
            int first = uses.size();
            uses.addAll(inOrder(loop));
            for (int i = first + 1; i <= uses.size(); i++) {
                following.add(i < uses.size() ? i : first);
            }
        }
        int[] partners =
                dropSeams ? partners(uses) : IntStream.range(0, uses.size()).toArray();
        boolean[] taken = new boolean[uses.size()];
        List<List<Chord>> rings = new ArrayList<>();
        for (int first = 0; first < taken.length; first++) {
            List<Chord> ring = new ArrayList<>();
            for (int at = first; !taken[at]; at = following.get(partners[at])) {
                taken[at] = true;
                if (partners[at] == at) {
                    ring.addAll(uses.get(at).chords());
                }
            }
            ring.removeIf(chord -> chord.length() == 0);
            if (ring.size() > 2) {
                rings.add(ring);
            }
        }
        return rings;
    }

    /** Returns, for each use, the one that runs back along its edge, or itself. */
    private static int[] partners(List<EdgeUse> uses) {
        int[] partners = new int[uses.size()];
        Map<Edge, Integer> unpaired = new HashMap<>();
        for (int i = 0; i < partners.length; i++) {
            partners[i] = i;
            Integer earlier = unpaired.put(uses.get(i).edge(), i);
            if (earlier != null && uses.get(earlier).forward() != uses.get(i).forward()) {
                partners[i] = earlier;
                partners[earlier] = i;
                unpaired.remove(uses.get(i).edge());
            }
        }
        return partners;
    }

    /** Some exporters list a loop's edges backwards or shuffled, or get one's direction wrong. */
    private static List<EdgeUse> inOrder(List<EdgeUse> loop) {
        List<EdgeUse> sorted = new ArrayList<>(loop);

        for (int i = 1; i < sorted.size() && sorted.size() <= MOST_SORTED; i++) {
            Vec3 end = sorted.get(i - 1).end();
            int best = i;
            boolean turn = false;
            double least = sorted.get(i).start().distanceTo(end);
            for (int j = i; j < sorted.size() && least > Tolerance.DEFAULT.length(); j++) {
                double ahead = sorted.get(j).start().distanceTo(end);
                double behind = sorted.get(j).end().distanceTo(end);
                if (Math.min(ahead, behind) < least / 2) {
                    least = Math.min(ahead, behind);
                    best = j;
                    turn = behind < ahead;
                }
            }
            EdgeUse next = sorted.set(best, sorted.get(i));
            sorted.set(i, turn ? next.reversed() : next);
        }
        return sorted;
    }
}
