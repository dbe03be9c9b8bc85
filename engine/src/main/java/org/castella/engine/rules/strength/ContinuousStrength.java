package org.castella.engine.rules.strength;

import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;

/** The continuous strength method for hot-rolled steel, as eqs. 2.17 to 2.24 of Ranisavljević (2023) give it. */
record ContinuousStrength(Term fy, Term fu, Term modulus) {
    private static final Term ONE = Term.number(1);

    /** f_csm: the stress at the strain that a section with this local buckling stress can reach. */
    Term stress(Term critical) {
        Term slenderness = fy.over(critical).sqrt().named("lambda_p", Unit.NONE);
        if (slenderness.value() > 0.68) {
            Term power = slenderness.pow(1.05);
            return fy.times(ONE.minus(Term.number(0.222).over(power))
                            .over(power)
                            .min(1))
                    .named("f_csm", Unit.MPA);
        }
        Term yielding = fy.over(modulus).named("epsilon_y", Unit.NONE);
        Term ultimate = ONE.minus(fy.over(fu)).times(0.6).max(0.06).named("epsilon_u", Unit.NONE);
        Term hardening =
                fy.over(fu).times(0.1).minus(0.055).max(0.015).min(0.03).named("epsilon_sh", Unit.NONE);
        Term range = ultimate.minus(hardening);
        Term strain = yielding.times(
                        Term.number(0.25).over(slenderness.pow(3.6)).min(15))
                .min(hardening.plus(range.times(0.25)))
                .named("epsilon_csm", Unit.NONE);
        Term slope = fu.minus(fy).over(range.times(0.4)).named("E_sh", Unit.MPA);
        return fy.plus(slope.times(strain.minus(hardening).max(0))).named("f_csm", Unit.MPA);
    }
}
