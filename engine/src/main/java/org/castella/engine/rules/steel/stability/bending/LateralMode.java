package org.castella.engine.rules.steel.stability.bending;

import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;

/**
 * Lateral-torsional buckling under one combination, at the size at which that is given.
 *
 * @param at the cross-section whose moment is checked
 */
public record LateralMode(CriticalSection at, Term slenderness, Term chi, Term resistance) {
    /** λ_LT of 6.3.2.2(1), from the characteristic resistance and the critical moment. */
    static Term slenderness(Term characteristic, Term critical) {
        return characteristic.over(critical).sqrt().named("lambda_LT", Unit.NONE);
    }

    /** With M_b,Rd by eq. 6.55. */
    static LateralMode of(CriticalSection at, Term slenderness, Term chi, Term characteristic, Term gammaM1) {
        return new LateralMode(
                at, slenderness, chi, chi.times(characteristic).over(gammaM1).named("M_b,Rd", Unit.KNM));
    }
}
