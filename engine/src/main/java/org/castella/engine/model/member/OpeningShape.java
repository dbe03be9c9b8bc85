package org.castella.engine.model.member;

import java.util.Locale;

/** The outlines of prEN 1993-1-13, Table 6.1. */
public enum OpeningShape {
    CIRCULAR,
    RECTANGULAR,
    ELONGATED,
    HEXAGONAL,
    SINUSOIDAL;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
