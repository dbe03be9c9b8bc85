package org.castella.api;

import org.castella.engine.result.Status;

/** What the checks say of a member, or of all. */
public enum Verdict {
    /** Every check that is needed was made, and passes. */
    PASS,
    /** Nothing fails, but a check that is needed could not be made; a message says which. */
    INCOMPLETE,
    /** A check fails. */
    FAIL;

    static Verdict of(Status status) {
        return valueOf(status.name());
    }
}
