package org.castella.engine.rules.steel.torsion;

import java.util.ArrayList;
import java.util.List;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.result.Basis;
import org.castella.engine.result.Clause;
import org.castella.engine.rules.check.Comparison;

/**
 * Adds torsion to a member's buckling check, by eq. A.1 of EN 1993-6.
 *
 * @param modulus W_z of the member's class
 * @param strength f_y over γ_M1
 * @param minorMoment the greatest M_z of the analysis
 * @param criticalShare the forces over those at which the member buckles out of its plane
 */
public record WarpingInteraction(
        TwistedMember twisted, Term modulus, Term strength, double minorMoment, double criticalShare) {
    public static final Clause CLAUSE =
            Clause.of("EN 1993-6", "Annex A", "Buckling under bending and torsion", Basis.STANDARD);

    private static final Term ONE = Term.number(1);

    /** Keeps k_α a number where the member is about to buckle. */
    private static final double MOST_CRITICAL_SHARE = 0.99;

    /** The check with torsion at a multiple of the combination, given the check without it at the same multiple. */
    public Comparison at(double factor, Comparison untwisted) {
        Term before = untwisted.resistance() instanceof Term.Constant
                ? untwisted.demand()
                : untwisted.demand().over(untwisted.resistance());
        Term resistance = modulus.times(strength).named("M_z,Rd", Unit.KNM);
        Term twistMoment = twisted.mostTwistMoment(factor);
        Term sum = before.named("eta_0", Unit.NONE, "without torsion").plus(twistMoment.over(resistance));
        List<Term> shown = new ArrayList<>(untwisted.extras());
        WarpingFlanges flanges = twisted.flanges();
        if (flanges != null) {
            Term bimoment = twisted.mostBimoment(factor);
            shown.add(flanges.stress(bimoment));
            Term warping = flanges.moment(bimoment).over(resistance).named("m_w", Unit.NONE, "B_Ed over B_Rd");
            Term minor = minorMoment == 0
                    ? twistMoment
                    : twistMoment.plus(Term.given("M_z,Ed", factor * minorMoment, Unit.KNM));
            // The factors fall as the moments grow, so they stop where those have used up the section.
            Term kw = Term.number(0.7).minus(warping.min(1).times(0.2)).named("k_w", Unit.NONE);
            Term kzw = ONE.minus(minor.over(resistance)).max(0).named("k_zw", Unit.NONE);
            sum = sum.plus(
                    kw.times(kzw).times(amplifier(factor, before.value())).times(warping));
        }
        return Comparison.interaction(sum.named("eta_torsion", Unit.NONE, "eq. A.1"), CLAUSE)
                .with(shown.toArray(Term[]::new))
                .at(untwisted.x());
    }

    /** k_α. For a member that fails without torsion, it is that of the load which the member can carry. */
    private Term amplifier(double factor, double untwisted) {
        Term share = Term.given(
                "r_cr",
                Math.min(MOST_CRITICAL_SHARE, factor * criticalShare / Math.max(1, untwisted)),
                Unit.NONE,
                "M_y,Ed/M_cr + N_Ed/N_cr");
        return ONE.over(ONE.minus(share)).named("k_alpha", Unit.NONE);
    }
}
