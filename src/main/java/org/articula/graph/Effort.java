package org.articula.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.articula.diagnostics.Progress;

/** A bound on a search. It counts work rather than time, so that every machine gives the same answer. Not safe across threads. */
public final class Effort {
    private long left;
    private boolean refused;

    public Effort(long work) {
        left = work;
    }

    /** Says whether a piece of work may be done, and counts it if so. */
    public boolean allows(long work) {
        Progress.stopIfInterrupted();
        if (work > left) {
            refused = true;
            return false;
        }
        left -= work;
        return true;
    }

    /** Returns whether any work was refused. */
    public boolean ranOut() {
        return refused;
    }

    /** Drops items while the rest still pass a test, the later ones first and many at a time. Each test costs the number of its items. */
    public <T> List<T> shrink(List<T> items, Predicate<List<T>> suffices) {
        List<T> kept = items;
        int run = items.size();
        do {
            run = (run + 1) / 2;
            for (int end = kept.size(); end > 0 && allows(kept.size()); end -= run) {
                List<T> fewer = new ArrayList<>(kept);
                fewer.subList(Math.max(0, end - run), end).clear();
                kept = suffices.test(fewer) ? fewer : kept;
            }
        } while (run > 1);
        return kept;
    }
}
