package org.castella.exchange.step;

/** A file or a record that cannot be read. The message is for the user. */
public final class StepException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int line;

    public StepException(String message, int line) {
        super(message);
        this.line = line;
    }

    /** A fault of the whole file. */
    public StepException(String message) {
        this(message, 0);
    }

    /** The line of the fault, counted from 1; zero for a fault of the whole file. */
    public int line() {
        return line;
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
