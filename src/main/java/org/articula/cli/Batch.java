package org.articula.cli;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Works on files in parallel, and hands back their outcomes in order. One that fails does not stop the rest. */
final class Batch implements AutoCloseable {
    record Outcome(String output, @Nullable Failure failure) {}

    /** Keeps the threads busy behind a slow file, without holding every report in memory. */
    private static final int AHEAD_PER_THREAD = 8;

    private final List<Path> files;
    private final IntFunction<String> work;
    private final int threads = Runtime.getRuntime().availableProcessors();
    private final ExecutorService pool = Executors.newFixedThreadPool(threads);
    private final Deque<Future<String>> running = new ArrayDeque<>();
    private int started;

    /** Takes the work to do for the file with each index. */
    Batch(List<Path> files, IntFunction<String> work) {
        this.files = files;
        this.work = work;
    }

    Outcome next() throws InterruptedException {
        while (started < files.size() && running.size() < AHEAD_PER_THREAD * threads) {
            running.add(start(started++));
        }
        int index = started - running.size();
        Outcome outcome = await(running.remove(), index);
        Failure failure = outcome.failure();
        if (failure == null || !failure.isOutOfMemory() || files.size() == 1) {
            return outcome;
        }
        // Its neighbours may have taken the memory, so it gets a second try with none of them running.
        int neighbour = index;
        for (Future<String> other : running) {
            await(other, ++neighbour);
        }
        return await(start(index), index);
    }

    private Future<String> start(int index) {
        return pool.submit(() -> work.apply(index));
    }

    private Outcome await(Future<String> future, int index) throws InterruptedException {
        try {
            return new Outcome(future.get(), null);
        } catch (ExecutionException failed) {
            return new Outcome("", Failure.of(Objects.requireNonNullElse(failed.getCause(), failed), files.get(index)));
        }
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
