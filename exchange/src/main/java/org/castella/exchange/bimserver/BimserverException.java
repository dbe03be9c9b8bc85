package org.castella.exchange.bimserver;

/** A call that failed. The message is for the user, and never holds the password or the token. */
public final class BimserverException extends Exception {
    private static final long serialVersionUID = 1L;

    /** The kinds of failure, each of which has its own remedy. */
    public enum Kind {
        UNREACHABLE,
        LOGIN,
        REFUSED
    }

    private final Kind kind;

    BimserverException(Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
