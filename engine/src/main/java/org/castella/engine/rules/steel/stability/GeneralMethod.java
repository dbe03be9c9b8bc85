package org.castella.engine.rules.steel.stability;

import java.util.List;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.mechanics.buckling.LateralBuckling;
import org.castella.engine.result.Basis;
import org.castella.engine.result.Clause;
import org.castella.engine.rules.check.Comparison;
import org.castella.engine.rules.check.Subject;
import org.castella.engine.rules.steel.section.SectionForces;
import org.castella.engine.rules.steel.section.shape.SteelSection;
import org.castella.engine.rules.steel.stability.bending.BeamBuckling;
import org.castella.engine.rules.steel.stability.bending.CriticalSections;

/** {@code member.general}: the general method of EN 1993-1-1, 6.3.4, under one combination. */
final class GeneralMethod {
    static final Clause CLAUSE = Clause.of(
            "EN 1993-1-1", "6.3.4", "General method for lateral and lateral-torsional buckling", Basis.STANDARD);

    private final Term fy;
    private final Term gammaM1;
    private final BucklingCase state;
    private final BeamBuckling beam;
    private final SecondOrderInPlane inPlane;
    private final List<Candidate> candidates;

    /** α_cr,op of the combination at the size at which it is given. */
    private final double criticalFactor;

    /** A cross-section that may be the most used one, with its modulus about y. */
    private record Candidate(SectionForces cut, Term modulus) {}

    GeneralMethod(
            Subject subject,
            SteelSection section,
            BucklingCase state,
            BeamBuckling beam,
            LateralBuckling element,
            CriticalSections sections) {
        this.state = state;
        this.beam = beam;
        fy = section.fy();
        gammaM1 = subject.factors().gammaM1();
        inPlane = new SecondOrderInPlane(subject, section, state);
        criticalFactor =
                element.underAll(state.diagram(), state.loads(), state.strut().shortfall());
        int sectionClass = state.critical().sectionClass().number();
        candidates = sections.cuts(subject.loaded().own(state.diagram())).stream()
                .map(cut -> new Candidate(cut, sections.modulus(cut, sectionClass)))
                .toList();
    }

    /** Eq. 6.63, under a multiple of the combination. */
    Comparison at(double factor) {
        Candidate worst = mostUsed(factor);
        Term alphaUlt = alphaUlt(worst, factor);
        Term sum = gammaM1.over(chiOp(lambdaOp(alphaUlt, factor)).times(alphaUlt));
        if (state.minorMoment() > 0) {
            sum = sum.plus(Term.given("M_z,Ed", factor * state.minorMoment(), Unit.KNM, "outside 6.3.4; added linearly")
                    .times(gammaM1)
                    .over(state.moduli().wz().times(fy)));
        }
        return Comparison.interaction(sum.named("eta_general", Unit.NONE), CLAUSE)
                .with(state.critical().sectionClass().working())
                .with(inPlane.bow())
                .at(worst.cut().x());
    }

    /** α_ult,k of 6.3.4(2), by the linear sum at one cross-section. */
    private Term alphaUlt(Candidate at, double factor) {
        Term axial = Term.given("N_Ed", factor * at.cut().compression(), Unit.KN);
        Term moment = Term.given(
                "M_y,Ed",
                inPlane.moment(at.cut(), factor),
                Unit.KNM,
                "of second order in the web's plane, with the bow");
        Term used = axial.over(state.moduli().area().times(fy).named("N_Rk", Unit.KN))
                .plus(moment.over(at.modulus().times(fy).named("M_y,Rk", Unit.KNM)));
        return Term.number(1).over(used).named("alpha_ult,k", Unit.NONE);
    }

    /** Eq. 6.64. */
    private Term lambdaOp(Term alphaUlt, double factor) {
        if (Double.isInfinite(criticalFactor)) {
            return Term.given("lambda_op", 0, Unit.NONE, "held all along");
        }
        Term alphaCr = Term.given(
                "alpha_cr,op", criticalFactor / factor, Unit.NONE, "by eigenvalue, under N and M_y together");
        return alphaUlt.over(alphaCr).sqrt().named("lambda_op", Unit.NONE);
    }

    /** 6.3.4(4)a: the lesser of the reductions for flexural and for lateral-torsional buckling. */
    private Term chiOp(Term lambdaOp) {
        return state.strut()
                .curve(false)
                .chi(lambdaOp, "z")
                .min(beam.chi(lambdaOp))
                .named("chi_op", Unit.NONE);
    }

    /** The first cross-section with the greatest stress. A NaN is taken, so that it is seen. */
    private Candidate mostUsed(double factor) {
        Candidate worst = candidates.get(0);
        double greatest = -1;
        for (Candidate candidate : candidates) {
            double stress = factor
                            * candidate.cut().compression()
                            / state.moduli().area().value()
                    + inPlane.moment(candidate.cut(), factor)
                            / candidate.modulus().value();
            if (!(stress <= greatest * (1 + 1e-9))) {
                worst = candidate;
                greatest = stress;
            }
        }
        return worst;
    }
}
