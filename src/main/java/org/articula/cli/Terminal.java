package org.articula.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.articula.diagnostics.Progress;
import org.articula.text.Plain;
import org.jspecify.annotations.Nullable;

/** Standard output and error in UTF-8, with a line of progress that gets out of their way. Safe across threads. */
final class Terminal {
    /** Quick work shows no progress at all. */
    private static final long QUIET_NANOS = TimeUnit.MILLISECONDS.toNanos(700);

    private static final long REDRAW_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    /** A line that wraps cannot be drawn over. */
    private static final int WIDEST_PROGRESS = 76;

    private final OutputStream out;
    private final PrintStream err;
    private final boolean watched;
    private long nextRedraw = System.nanoTime() + QUIET_NANOS;
    private int progressWidth;
    private @Nullable IOException lost;

    Terminal(OutputStream out, OutputStream err, boolean watched) {
        this.out = out;
        this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
        this.watched = watched;
    }

    /** Java 17 cannot ask whether standard error alone is a terminal, so the launcher says. */
    static boolean isWatched() {
        return Boolean.getBoolean("articula.progress");
    }

    synchronized void print(String text) {
        clearProgress();
        try {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException failure) {
            lost = failure;
        }
    }

    /** Returns whether output is being lost, as it is once a pipe has closed. */
    synchronized boolean isClosed() {
        return lost != null;
    }

    /** Prints a line that is no part of the answer. */
    synchronized void note(String message) {
        clearProgress();
        err.print("articula: " + Plain.line(message) + "\n");
    }

    /** Prints a failure and returns its status. */
    synchronized int error(Failure failure) {
        note(failure.message());
        if (failure.status() == Status.BROKEN && Boolean.getBoolean("articula.trace")) {
            failure.cause().printStackTrace(err);
        }
        return failure.status();
    }

    /** Returns the status to exit with, which is not success if the answer could not be written. */
    synchronized int finish(int status) {
        clearProgress();
        if (lost == null) {
            return status;
        }
        // A reader such as "head" that has had enough needs no telling.
        if (!"Broken pipe".equals(lost.getMessage())) {
            note("the output could not be written: " + lost.getMessage());
        }
        return Math.max(status, Status.BAD_INPUT);
    }

    Progress progress(String subject) {
        return watched ? (stage, done, total) -> show(subject, stage, done, total) : Progress.NONE;
    }

    private synchronized void show(String subject, String stage, long done, long total) {
        if (System.nanoTime() - nextRedraw < 0) {
            return;
        }
        nextRedraw = System.nanoTime() + REDRAW_NANOS;
        String line = Plain.line(
                subject + ": " + stage.toLowerCase(Locale.ROOT) + (total > 0 ? " " + 100 * done / total + "%" : ""));
        while (Plain.width(line) > WIDEST_PROGRESS) {
            line = line.substring(1);
        }
        clearProgress();
        err.print(line);
        progressWidth = Plain.width(line);
    }

    private void clearProgress() {
        if (progressWidth > 0) {
            err.print("\r" + " ".repeat(progressWidth) + "\r");
            progressWidth = 0;
        }
    }
}
