package org.articula.diagnostics;

/** Input that cannot be used. The message is one line that names the file, where there is one, the place and the cause. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Creates one with the line to show to the user. */
    public InputException(String message) {
        super(message);
    }

    /** Creates one with the line to show to the user and the fault behind it. */
    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Returns the same fault with a wider place, such as the file's name, in front. */
    public InputException in(String place) {
        return new InputException(place + ": " + getMessage(), this);
    }
}
