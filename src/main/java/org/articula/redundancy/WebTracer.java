package org.articula.redundancy;

import java.util.ArrayList;
import java.util.List;
import org.articula.graph.Effort;
import org.articula.screw.ScrewFrame;

/** Traces the redundancies of one block, by ever dearer means while some are missing. */
final class WebTracer {
    /** Steps for each chord in the first look, which stops at its first loop. */
    private static final int FIRST_STEPS = 64;

    private static final int GROWTH = 8;
    /** Nodes in the first net around a chord: enough for a braced square and its neighbour. */
    private static final int FIRST_NET = 6;

    private final Web web;
    private final Bounds bounds;
    private final List<Chord> chords = new ArrayList<>();
    private final List<Fight> found = new ArrayList<>();
    private int missing;

    /** The work left for following paths, for solving nets, and for cutting nets down. */
    record Bounds(Effort stepping, Effort solving, Effort shrinking) {}

    private record Chord(int edge, Tally tally) {}

    /** Finds the first loop through each chord, which for most mechanisms is all there is. */
    WebTracer(Web web, Bounds bounds) {
        this.web = web;
        this.bounds = bounds;
        for (int edge : web.chords()) {
            Tally tally = web.tallyOf(edge);
            chords.add(new Chord(edge, tally));
            found.addAll(new LoopSearch(web, edge, tally).run(1, FIRST_STEPS, bounds.stepping()));
        }
    }

    List<Fight> found() {
        return found;
    }

    /** Looks for whatever the first loops left out. */
    void complete() {
        missing = missingThrough(chords.size() - 1);
        followLongerLoops();
        for (Chord chord : chords) {
            if (missing > 0) {
                solveNet(chord, FIRST_NET);
            }
        }
        bisect(0, chords.size() - 1, missing);
    }

    private void followLongerLoops() {
        List<Chord> open = chords;
        for (int steps = FIRST_STEPS;
                missing > 0 && !open.isEmpty() && !bounds.stepping().ranOut();
                steps *= GROWTH) {
            List<Chord> unfinished = new ArrayList<>();
            for (int i = 0; i < open.size() && missing > 0; i++) {
                LoopSearch search =
                        new LoopSearch(web, open.get(i).edge(), open.get(i).tally());
                record(search.run(ScrewFrame.WIDTH, steps, bounds.stepping()));
                if (!search.finished()) {
                    unfinished.add(open.get(i));
                }
            }
            open = unfinished;
        }
    }

    /** Finds which of a run of chords have something missing, so that large nets are solved only for those. Earlier chords are done. */
    private void bisect(int from, int to, int missingHere) {
        if (missingHere <= 0) {
            return;
        }
        if (from == to) {
            int goal = missing - missingHere;
            for (int size = FIRST_NET; missing > goal && size < web.nodeCount(); size *= 2) {
                solveNet(chords.get(from), 2 * size);
            }
            return;
        }
        int middle = (from + to) / 2;
        if (bounds.solving().allows(chords.get(middle).edge())) {
            int inFirstHalf = Math.min(missingHere, missingThrough(middle));
            bisect(from, middle, inFirstHalf);
            bisect(middle + 1, to, missingHere - inFirstHalf);
        }
    }

    private void solveNet(Chord chord, int size) {
        record(new NetSearch(web, chord.edge(), chord.tally()).run(size, bounds.solving(), bounds.shrinking()));
    }

    private int missingThrough(int last) {
        return web.redundancyThrough(chords.get(last).edge())
                - chords.subList(0, last + 1).stream()
                        .mapToInt(chord -> chord.tally().count())
                        .sum();
    }

    private void record(List<Fight> fights) {
        found.addAll(fights);
        fights.forEach(fight -> missing -= fight.reactions().size());
    }
}
