package org.articula.cli;

import java.nio.file.Path;
import java.util.Set;
import org.articula.diagnostics.InputException;
import org.articula.text.Plain;
import org.articula.text.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Anything thrown, as one line and an exit status. */
record Failure(String message, int status, Throwable cause) {
    Failure {
        message = Plain.line(message);
    }

    static Failure of(Throwable fault) {
        return of(fault, "");
    }

    /** Names the file where the fault does not. */
    static Failure of(Throwable fault, Path file) {
        return of(fault, file.toString());
    }

    private static Failure of(Throwable fault, String file) {
        String place = file.isEmpty() ? "" : file + ": ";
        if (fault instanceof InputException) {
            String message = String.valueOf(fault.getMessage());
            return new Failure(message.startsWith(file) ? message : place + message, Status.BAD_INPUT, fault);
        }
        if (isOutOfMemory(fault)) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            return new Failure(
                    place + "out of memory at " + megabytes + " MB; give Java more, as with ARTICULA_OPTS=-Xmx"
                            + (megabytes / 512 + 1) + "g",
                    Status.BROKEN,
                    fault);
        }
        String detail =
                fault.getClass().getSimpleName() + (fault.getMessage() == null ? "" : ": " + fault.getMessage());
        return new Failure(
                place + "a fault in Articula (" + detail + "); please report it, with the file if you can",
                Status.BROKEN,
                fault);
    }

    static Failure ofUsage(ParameterException misuse) {
        String message = String.valueOf(misuse.getMessage());
        if (misuse instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
            Set<String> known =
                    misuse.getCommandLine().getCommandSpec().optionsMap().keySet();
            String typed = unmatched.getUnmatched().get(0).split("=", -1)[0];
            return new Failure(Spelling.unknown("option", typed, known), Status.BAD_INPUT, misuse);
        }
        if (misuse.getCause() instanceof InputException badValue) {
            return of(badValue);
        }
        String command = misuse.getCommandLine().getCommandSpec().qualifiedName();
        return new Failure(message + "; see \"" + command + " --help\"", Status.BAD_INPUT, misuse);
    }

    boolean isOutOfMemory() {
        return isOutOfMemory(cause);
    }

    private static boolean isOutOfMemory(@Nullable Throwable fault) {
        return fault != null && (fault instanceof OutOfMemoryError || isOutOfMemory(fault.getCause()));
    }
}
