package org.castella.engine.rules.steel.stability.compression;

import org.castella.engine.base.trace.Term;

/** One way in which a strut buckles. The critical force is infinite where restraints prevent the mode. */
public record StrutMode(Term critical, Term slenderness, Term chi, Term resistance) {
    public boolean arises() {
        return !Double.isInfinite(critical.value());
    }
}
