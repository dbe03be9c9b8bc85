package org.castella.engine.rules.strength;

import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.mechanics.buckling.LateralBuckling;
import org.castella.engine.model.member.Design;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.NetSection;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.section.ISection;
import org.castella.engine.rules.strut.Euler;

/** The direct strength method for a column with holes, AISI S100-16, as eqs. 2.25 to 2.32 of Ranisavljević (2023) give it. */
final class DirectStrength {
    private DirectStrength() {}

    /** P_ne, from the squash load and the least elastic critical force of the member. */
    static Term global(Term squash, Term critical) {
        Term slenderness = squash.over(critical).sqrt().named("lambda_c", Unit.NONE);
        Term share = slenderness.value() <= 1.5
                ? Term.number(0.658).pow(slenderness.squared())
                : Term.number(0.877).over(slenderness.squared());
        return share.times(squash).named("P_ne", Unit.KN);
    }

    /** P_nl, which the net section's yield load limits. */
    static Term local(Term global, Term critical, Term netSquash) {
        Term slenderness = global.over(critical).sqrt().named("lambda_l", Unit.NONE);
        Term ratio = slenderness.pow(-0.8);
        Term share = slenderness.value() <= 0.776
                ? Term.number(1)
                : Term.number(1).minus(ratio.times(0.15)).times(ratio).min(1);
        return share.times(global).min(netSquash).named("P_nl", Unit.KN);
    }

    /** P_cre: the least of flexural buckling about each axis and of twisting. I_y is averaged over the length, eq. 2.31. */
    static Term criticalForce(Member member, ISection shape) {
        double gross = shape.profile().iy();
        double average = gross;
        for (Opening opening : member.openings()) {
            average -= (gross - NetSection.at(shape, opening).profile().iy()) * opening.length() / member.length();
        }
        Design design = member.design();

        double lengthY = design.bucklingLengthY() > 0
                ? design.bucklingLengthY()
                : member.length() * (member.isCantilever() ? 2 : 1);
        Term inPlane = Euler.force(
                Term.given("E", member.material().elasticModulus(), Unit.MPA),
                Term.given("I_avg", average, Unit.MM4),
                Term.given("L_cr,y", lengthY, Unit.MM));
        LateralBuckling element = LateralBuckling.of(member);
        double flexural = design.bucklingLengthZ() > 0
                ? element.section().bending() * Math.pow(Math.PI / design.bucklingLengthZ(), 2)
                : element.flexural();
        double outOfPlane = Math.min(flexural, element.torsional());
        return (Double.isInfinite(outOfPlane)
                        ? inPlane
                        : inPlane.min(Term.given("P_cr,op", outOfPlane, Unit.KN, "out of the web's plane")))
                .named("P_cre", Unit.KN);
    }
}
