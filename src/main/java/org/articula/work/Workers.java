package org.articula.work;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.articula.diagnostics.Progress;

/** Spreads independent jobs over the cores, and returns their results in order. */
public final class Workers {
    /** Fewer jobs than this are over before a second thread has started. */
    private static final int WORTH_SHARING = 8;

    private Workers() {}

    public static <J, R> List<R> map(List<J> jobs, Function<J, R> work, String stage, Progress progress) {
        Thread caller = Thread.currentThread();
        AtomicLong done = new AtomicLong();
        return (jobs.size() < WORTH_SHARING ? jobs.stream() : jobs.parallelStream())
                .map(job -> {
                    if (caller.isInterrupted()) {
                        throw new CancellationException("interrupted");
                    }
                    R result = work.apply(job);
                    progress.report(stage, done.incrementAndGet(), jobs.size());
                    return result;
                })
                .toList();
    }
}
