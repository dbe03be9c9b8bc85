package org.castella.engine.rules.steel.stability;

import java.util.function.Function;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.result.Clause;
import org.castella.engine.rules.check.Comparison;
import org.castella.engine.rules.check.Subject;
import org.castella.engine.rules.steel.section.shape.Classification;
import org.castella.engine.rules.steel.section.shape.Moduli;
import org.castella.engine.rules.steel.section.shape.SteelSection;
import org.castella.engine.rules.steel.stability.bending.BeamBuckling;
import org.castella.engine.rules.steel.stability.bending.CriticalSection;
import org.castella.engine.rules.steel.stability.bending.FlatOnSide;
import org.castella.engine.rules.steel.stability.bending.LateralMode;
import org.castella.engine.rules.steel.stability.compression.StrutMode;

/** {@code member.interaction}: eqs. 6.61 and 6.62 of EN 1993-1-1 under one combination. */
final class BeamColumn {
    private final BucklingCase state;
    private final StrutMode y;
    private final StrutMode z;
    private final Term majorResistance;
    private final Term minorResistance;
    private final Clause clause;
    private final Function<InteractionFactors.Inputs, InteractionFactors> annex;

    BeamColumn(Subject subject, SteelSection section, BucklingCase state, BeamBuckling beam) {
        this.state = state;

        Moduli moduli = state.moduli();
        y = state.aboutY();
        StrutMode flexural = state.aboutZ();
        StrutMode torsional = state.twisting();
        z = torsional.chi().value() < flexural.chi().value() ? torsional : flexural;
        Term strength = section.fy().over(subject.factors().gammaM1());
        AnnexBFactors.Shape shape = AnnexBFactors.Shape.of(section);
        majorResistance = usable(shape, moduli.wy(), section.gross().welY(), "W_el,y")
                .times(strength)
                .named("M_y,Rd", Unit.KNM);
        minorResistance = FlatOnSide.is(section)
                ? FlatOnSide.resistance(
                        subject, section, state.moduli(), state.strut().lengthY())
                : usable(shape, moduli.wz(), section.gross().welZ(), "W_el,z")
                        .times(strength)
                        .named("M_z,Rd", Unit.KNM);
        BayBracing bracing = BayBracing.of(subject, state);
        if (subject.settings().get(StabilitySettings.ANNEX) == StabilitySettings.Annex.ANNEX_A
                && (shape.isCovered() || section.isSolid())) {
            clause = AnnexAFactors.CLAUSE;
            annex = new AnnexAFactors(subject, section, bracing, state, beam)::factors;
        } else {
            LateralMode lateral = state.lateral();
            boolean twists = section.isClosed()
                    ? lateral != null && lateral.chi().value() < 1
                    : lateral != null || torsional.arises();
            AnnexBFactors factors =
                    new AnnexBFactors(subject, bracing, state.diagram(), state.minorMoment(), shape, twists);
            clause = factors.clause();
            annex = factors::factors;
        }
    }

    private static Term usable(AnnexBFactors.Shape shape, Term modulus, double elastic, String symbol) {
        return shape.isCovered() || modulus.value() <= Moduli.MOST_PLASTIC_GAIN * elastic * (1 + 1e-9)
                ? modulus
                : Term.given(symbol, elastic, Unit.MM3).times(Moduli.MOST_PLASTIC_GAIN);
    }

    Comparison at(double factor) {
        Term axial = state.axialForce(factor);
        Term major = moment(state.critical(), axial, factor).over(majorResistance);
        double x = state.critical().x();
        LateralMode lateral = state.lateral();
        if (lateral != null) {
            Term sideways = moment(lateral.at(), axial, factor).over(lateral.resistance());
            if (!(sideways.value() < major.value() * (1 - 1e-9))) {
                major = sideways;
                x = lateral.at().x();
            }
        }
        major = major.named("m_y", Unit.NONE);
        Term aboutZ = Term.given("M_z,Ed", factor * state.minorMoment(), Unit.KNM);
        double sideShift = state.moduli().sideShift();
        if (sideShift > 0) {
            aboutZ = aboutZ.plus(axial.times(Term.given("e_N,z", sideShift, Unit.MM, "shift of the centroid along y")));
        }
        Term minor = aboutZ.over(minorResistance).named("m_z", Unit.NONE);
        Classification sectionClass = state.critical().sectionClass();
        InteractionFactors k =
                annex.apply(new InteractionFactors.Inputs(axial, y, z, sectionClass.isPlastic(), major, minor));
        Term inPlane = axial.over(y.resistance()).plus(k.yy().times(major));
        Term outOfPlane = axial.over(z.resistance()).plus(k.zy().times(major));
        if (minor.value() > 0) {
            inPlane = inPlane.plus(k.yz().times(minor));
            outOfPlane = outOfPlane.plus(k.zz().times(minor));
        }
        Term worse =
                inPlane.named("eta_y", Unit.NONE, "eq. 6.61").max(outOfPlane.named("eta_z", Unit.NONE, "eq. 6.62"));
        return Comparison.interaction(worse.named("eta_member", Unit.NONE), clause)
                .with(sectionClass.working())
                .at(x);
    }

    private Term moment(CriticalSection at, Term axial, double factor) {
        Term moment = Term.given("M_y,Ed", factor * Math.abs(at.moment()), Unit.KNM);
        double shift = state.moduli().shift();
        return shift == 0
                ? moment
                : moment.plus(axial.times(Term.given("e_N", shift, Unit.MM, "shift of the centroid")));
    }
}
