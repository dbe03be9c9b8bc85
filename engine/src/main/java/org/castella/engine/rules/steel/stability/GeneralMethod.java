package org.castella.engine.rules.steel.stability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.mechanics.buckling.LateralBuckling;
import org.castella.engine.result.Basis;
import org.castella.engine.result.Clause;
import org.castella.engine.rules.check.Comparison;
import org.castella.engine.rules.check.Subject;
import org.castella.engine.rules.steel.section.SectionForces;
import org.castella.engine.rules.steel.section.shape.Moduli;
import org.castella.engine.rules.steel.section.shape.SteelSection;
import org.castella.engine.rules.steel.stability.bending.BeamBuckling;
import org.castella.engine.rules.steel.stability.bending.CriticalSections;
import org.castella.engine.rules.steel.stability.compression.StrutBuckling;
import org.castella.engine.rules.strut.BucklingCurve;
import org.castella.engine.rules.strut.Euler;

/** {@code member.general}: EN 1993-1-1, 6.3.4 under one combination. */
final class GeneralMethod {
    static final Clause CLAUSE = Clause.of(
            "EN 1993-1-1", "6.3.4", "General method for lateral and lateral-torsional buckling", Basis.STANDARD);
    private static final Term ONE = Term.number(1);

    /** The n-th sine wave is amplified by less than 1/n² of the first. */
    private static final int WAVES = 5;

    private static final int STEPS = 32;
    private static final double[][] SINES = new double[WAVES][STEPS];

    /** The amplification grows without bound at the critical force, by when the member has long failed. */
    private static final double NEAR_CRITICAL = 0.999;

    static {
        for (int n = 0; n < WAVES; n++) {
            int wave = n + 1;
            Arrays.setAll(SINES[n], i -> Math.sin(wave * Math.PI * (i + 0.5) / STEPS));
        }
    }

    private final SteelSection section;
    private final BucklingCase state;
    private final BeamBuckling beam;
    private final BucklingCurve curveZ;
    private final Term gammaM1;
    private final double length;
    private final double criticalForce;
    private final double criticalFactor;
    private final boolean pinEnded;
    private final boolean secondOrderKnown;
    private final Term bow;
    private final List<SectionForces> cuts;
    private final List<Term> moduli = new ArrayList<>();
    private final double[] waves = new double[WAVES];

    GeneralMethod(
            Subject subject,
            SteelSection section,
            BucklingCase state,
            StrutBuckling strut,
            BeamBuckling beam,
            LateralBuckling element,
            CriticalSections sections) {
        this.section = section;
        this.state = state;
        this.beam = beam;
        curveZ = strut.curve(false);
        gammaM1 = subject.factors().gammaM1();
        length = subject.member().length();
        criticalForce = strut.aboutY(state.moduli().area(), state.swayForce())
                .critical()
                .value();
        criticalFactor = element.underAll(state.diagram(), state.loads(), strut.shortfall());
        pinEnded = state.swayForce().isEmpty()
                && subject.loaded().steps().isEmpty()
                && Math.abs(strut.lengthY() - length) < 1e-3 * length;
        secondOrderKnown = subject.effect(state.loading().combination())
                .filter(effect -> effect.bowIncluded() && effect.swayIncluded())
                .isPresent();
        double bowLength = state.swayForce().isEmpty()
                ? strut.lengthY()
                : Euler.length(
                        section.steel().elasticModulus() * section.gross().iy(), criticalForce);
        bow = Term.given(
                "e_0",
                secondOrderKnown ? 0 : bowLength / strut.curve(true).lengthOverBow(),
                Unit.MM,
                secondOrderKnown ? "the forces hold the bow" : "Table 5.1");
        cuts = sections.cuts(subject.loaded().own(state.diagram()));
        cuts.forEach(cut ->
                moduli.add(sections.modulus(cut, state.critical().sectionClass().number())));
        for (int i = 0; i < STEPS; i++) {
            double moment = state.diagram().after(length * (i + 0.5) / STEPS).my();
            for (int n = 0; n < WAVES; n++) {
                waves[n] += 2 * moment * SINES[n][i] / STEPS;
            }
        }
    }

    Comparison at(double factor) {
        Moduli member = state.moduli();
        int worst = 0;
        double worstMoment = 0;
        double worstRatio = -1;
        for (int i = 0; i < cuts.size(); i++) {
            double moment = secondOrderMoment(cuts.get(i), factor);
            double ratio = compressionAt(cuts.get(i), factor) / member.area().value()
                    + moment / moduli.get(i).value();
            if (!(ratio <= worstRatio * (1 + 1e-9))) {
                worst = i;
                worstMoment = moment;
                worstRatio = ratio;
            }
        }
        SectionForces cut = cuts.get(worst);
        Term used = Term.given("N_Ed", compressionAt(cut, factor), Unit.KN)
                .over(member.area().times(section.fy()).named("N_Rk", Unit.KN))
                .plus(Term.given("M_y,Ed", worstMoment, Unit.KNM, "of second order in the web's plane, with the bow")
                        .over(moduli.get(worst).times(section.fy()).named("M_y,Rk", Unit.KNM)));
        Term ultimate = ONE.over(used).named("alpha_ult,k", Unit.NONE);
        Term slenderness = Double.isInfinite(criticalFactor)
                ? Term.given("lambda_op", 0, Unit.NONE, "held all along")
                : ultimate.over(Term.given(
                                "alpha_cr,op",
                                criticalFactor / factor,
                                Unit.NONE,
                                "by eigenvalue, under N and M_y together"))
                        .sqrt()
                        .named("lambda_op", Unit.NONE);
        Term chi = curveZ.chi(slenderness, "z").min(beam.chi(slenderness)).named("chi_op", Unit.NONE);
        Term sum = gammaM1.over(chi.times(ultimate));
        if (state.minorMoment() > 0) {
            sum = sum.plus(Term.given("M_z,Ed", factor * state.minorMoment(), Unit.KNM, "outside 6.3.4; added linearly")
                    .times(gammaM1)
                    .over(member.wz().times(section.fy())));
        }
        return Comparison.interaction(sum.named("eta_general", Unit.NONE), CLAUSE)
                .with(state.critical().sectionClass().working())
                .with(bow)
                .at(cut.x());
    }

    private static double compressionAt(SectionForces cut, double factor) {
        return factor * Math.max(0, -cut.forces().n());
    }

    /** Between pins, the exact solution as a sine series; otherwise every moment is amplified as the bow is. */
    private double secondOrderMoment(SectionForces cut, double factor) {
        double axial = factor * state.compression();
        double ratio = secondOrderKnown ? 0 : Math.min(NEAR_CRITICAL, axial / criticalForce);
        double first = factor * cut.forces().my();
        double shifted = compressionAt(cut, factor) * state.moduli().shift();
        if (!pinEnded) {
            return (Math.abs(first) + axial * bow.value() + shifted) / (1 - ratio);
        }
        double s = cut.x() / length;
        double bowed = 4 * s * (1 - s);
        double twiceCosine = 2 * Math.cos(Math.PI * s);
        double sine = Math.sin(Math.PI * s);
        double previous = 0;
        for (int n = 1; n <= WAVES; n++) {
            double growth = sine * ratio / (n * n - ratio);
            first += factor * waves[n - 1] * growth;
            bowed += n % 2 == 1 ? 32 * growth / (Math.PI * Math.PI * Math.PI * n * n * n) : 0;
            double next = twiceCosine * sine - previous;
            previous = sine;
            sine = next;
        }
        return Math.abs(first) + axial * bow.value() * bowed + shifted / (1 - ratio);
    }
}
