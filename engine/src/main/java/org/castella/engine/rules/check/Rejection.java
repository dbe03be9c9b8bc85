package org.castella.engine.rules.check;

/** Ends a screening at the first thing that is wrong. It is control flow, so it has no stack trace. */
public final class Rejection extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final String reason;

    Rejection(String reason) {
        super(reason, null, false, false);
        this.reason = reason;
    }

    /** The id of the check that failed, or the code of the note. */
    public String reason() {
        return reason;
    }
}
