package org.castella.engine.result;

import java.util.Locale;

/** How well a rule is evidenced. */
public enum Basis {
    /** Quoted from the standard or its draft, or reproduces results that others computed with it. */
    STANDARD,
    /** Read in a design guide, a paper or another program. */
    GUIDANCE,
    /** Derived from statics, recalled, or our own proposal. */
    OWN;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
