package org.articula.diagnostics;

import java.util.concurrent.CancellationException;

/** Hears how long work is going, possibly from several threads at once. */
@FunctionalInterface
public interface Progress {
    /** Listens to nothing. */
    Progress NONE = (stage, done, total) -> {};

    /** Called when {@code done} of the {@code total} items of a stage are finished. */
    void report(String stage, long done, long total);

    /**
     * Stops the work if the calling thread is interrupted, and leaves its flag set.
     *
     * @throws CancellationException if it is
     */
    static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("interrupted");
        }
    }
}
