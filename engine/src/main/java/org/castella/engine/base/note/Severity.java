package org.castella.engine.base.note;

import java.util.Locale;

/** What a note does to the verdict, mildest first. */
public enum Severity {
    /** An assumption or a reading that the engineer should know of. */
    INFO,
    /** The result stands, but lies outside good practice or a rule's tested range. */
    WARNING,
    /** A check that the member needs could not be made: the member cannot pass. */
    INCOMPLETE,
    /** The member fails for a reason that is not a utilisation. */
    FAILURE,
    /** The input is wrong: nothing is checked. */
    ERROR;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
