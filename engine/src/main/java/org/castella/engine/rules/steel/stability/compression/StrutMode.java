package org.castella.engine.rules.steel.stability.compression;

import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;

/** One way in which a strut buckles. The critical force is infinite where restraints prevent the mode. */
public record StrutMode(Term critical, Term slenderness, Term chi, Term resistance) {
    /** λ of eq. 6.50, from the squash load N_Rk and the critical force. */
    static Term slenderness(String axis, Term squash, Term critical) {
        return Double.isInfinite(critical.value())
                ? Term.given("lambda_" + axis, 0, Unit.NONE, "held all along")
                : squash.over(critical).sqrt().named("lambda_" + axis, Unit.NONE);
    }

    public boolean arises() {
        return !Double.isInfinite(critical.value());
    }
}
