package org.castella.exchange.table;

import java.io.IOException;

/** A file that cannot be read at all. The message is a sentence for the user. */
public final class UnreadableFile extends IOException {
    private static final long serialVersionUID = 1L;
    /** Why not. */
    public enum Reason {
        DAMAGED,
        ENCRYPTED,
        WRONG_KIND,
        TOO_LARGE
    }

    private final Reason reason;

    public UnreadableFile(Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }
}
