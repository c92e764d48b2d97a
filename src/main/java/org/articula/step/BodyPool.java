package org.articula.step;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.articula.diagnostics.Progress;

/** Reads bodies on all cores. The results, and which error is thrown, do not depend on the timing. */
final class BodyPool {
    /** Below this many bodies, starting a thread costs more than it saves. */
    private static final int BODIES_PER_THREAD = 3;

    private final List<Body> bodies;
    private final Progress progress;
    private final List<FutureTask<BodyReader.Result>> tasks = new ArrayList<>();
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger done = new AtomicInteger();

    private BodyPool(List<Body> bodies, Progress progress) {
        this.bodies = bodies;
        this.progress = progress;
        for (Body body : bodies) {
            tasks.add(new FutureTask<>(() -> read(body)));
        }
    }

    static List<BodyReader.Result> read(List<Body> bodies, Progress progress) {
        BodyPool pool = new BodyPool(bodies, progress);
        List<Thread> helpers = new ArrayList<>();
        int threads = Math.min(Runtime.getRuntime().availableProcessors(), bodies.size() / BODIES_PER_THREAD);
        try {
            for (int i = 1; i < threads; i++) {
                Thread helper = new Thread(pool::work, "articula-step-" + i);
                helper.setDaemon(true);
                helper.start();
                helpers.add(helper);
            }
            pool.work();
            return pool.results();
        } finally {
            helpers.forEach(Thread::interrupt);
        }
    }

    /** Bodies are taken in order, so stopping at a failure leaves none before it unread. */
    private BodyReader.Result read(Body body) {
        boolean read = false;
        try {
            BodyReader.Result result = BodyReader.read(body);
            progress.report("Building solids", done.incrementAndGet(), bodies.size());
            read = true;
            return result;
        } finally {
            if (!read) {
                next.set(bodies.size());
            }
        }
    }

    private void work() {
        for (int i = next.getAndIncrement(); i < tasks.size(); i = next.getAndIncrement()) {
            tasks.get(i).run();
        }
    }

    private List<BodyReader.Result> results() {
        List<BodyReader.Result> results = new ArrayList<>();
        try {
            for (FutureTask<BodyReader.Result> task : tasks) {
                results.add(task.get());
            }
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
            Progress.stopIfInterrupted();
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(failure);
        }
        return results;
    }
}
