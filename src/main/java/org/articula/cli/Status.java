package org.articula.cli;

/** Exit statuses. Of several, the highest counts. */
final class Status {
    static final int DONE = 0;

    /** A requested check or motion failed. */
    static final int FAILED = 1;

    static final int BAD_INPUT = 2;

    /** Out of memory, or a fault in Articula itself. */
    static final int BROKEN = 3;

    private Status() {}

    static int of(boolean succeeded) {
        return succeeded ? DONE : FAILED;
    }
}
