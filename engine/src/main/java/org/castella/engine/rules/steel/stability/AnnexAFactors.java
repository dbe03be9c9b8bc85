package org.castella.engine.rules.steel.stability;

import java.util.List;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.section.SectionProperties;
import org.castella.engine.result.Basis;
import org.castella.engine.result.Clause;
import org.castella.engine.rules.check.Subject;
import org.castella.engine.rules.steel.section.shape.Moduli;
import org.castella.engine.rules.steel.section.shape.SteelSection;
import org.castella.engine.rules.steel.stability.bending.BeamBuckling;
import org.castella.engine.rules.steel.stability.bending.LateralMode;
import org.castella.engine.rules.steel.stability.bending.MomentShape;
import org.castella.engine.rules.steel.stability.compression.StrutBuckling;
import org.castella.engine.rules.steel.stability.compression.StrutMode;

/** The interaction factors of EN 1993-1-1, Annex A, with the corrigendum of 2009, for one combination. */
final class AnnexAFactors {
    static final Clause CLAUSE =
            Clause.of("EN 1993-1-1", "6.3.3, Annex A", "Compression and bending, method 1", Basis.STANDARD);
    private static final Term ONE = Term.number(1);

    /** The factors grow without bound at a critical force, by when the member has long failed. */
    private static final double NEAR_CRITICAL = 0.999;

    private final Member member;
    private final BayBracing bracing;
    private final BucklingCase state;
    private final Term squash;
    private final Term lambda0;
    private final Term aLt;
    private final double c1;
    private final StrutMode flexural;
    private final StrutMode torsional;
    private final Term elasticY;
    private final Term elasticZ;
    private final double areaOverModulus;

    AnnexAFactors(
            Subject subject,
            SteelSection section,
            BayBracing bracing,
            BucklingCase state,
            StrutBuckling strut,
            BeamBuckling beam) {
        this.bracing = bracing;
        this.state = state;
        member = subject.member();
        Moduli moduli = state.moduli();
        SectionProperties gross = section.gross();
        LateralMode lateral = state.lateral();
        squash = moduli.area().times(section.fy()).over(subject.factors().gammaM0());
        lambda0 = Term.given(
                "lambda_0",
                lateral == null ? 0 : beam.uniformSlenderness(lateral.at()),
                Unit.NONE,
                "λ_LT under a uniform moment");
        aLt = Term.given("a_LT", Math.max(0, 1 - gross.it() / gross.iy()), Unit.NONE, "1 - I_t/I_y");
        c1 = Math.pow(beam.correction(state.diagram()), -2);
        flexural = strut.aboutZ(moduli.area());
        torsional = strut.twisting(moduli.area());
        // A net section is nearly all flange, with no plastic reserve about y to speak of.
        elasticY =
                Term.given("r_y", member.isPerforated() ? 1 : gross.welY() / gross.wplY(), Unit.NONE, "W_el,y/W_pl,y");
        elasticZ = Term.given("r_z", gross.welZ() / gross.wplZ(), Unit.NONE, "W_el,z/W_pl,z");
        areaOverModulus = moduli.area().value()
                / (moduli.wy().value() * (state.critical().sectionClass().isPlastic() ? elasticY.value() : 1));
    }

    InteractionFactors factors(InteractionFactors.Inputs in) {
        Term ry = ratio(in.axial(), in.y(), "nu_y");
        Term rz = ratio(in.axial(), flexural, "nu_z");
        Term rt = ratio(in.axial(), torsional, "nu_T");
        Term rOut = rz.max(rt);
        Term muY = ONE.minus(ry).over(ONE.minus(in.y().chi().times(ry))).named("mu_y", Unit.NONE);
        Term muZ = ONE.minus(rOut).over(ONE.minus(in.z().chi().times(rOut))).named("mu_z", Unit.NONE);
        List<MomentShape> whole = MomentShape.baysInPlane(member, state.diagram());
        Term cmy = uniformFactor("C_my,0", whole, bracing.inPlane(), ry);
        Term cmz =
                uniformFactor("C_mz", MomentShape.bays(member, state.diagram(), Component.MZ), bracing.sideways(), rz);
        Term cmLt = Term.given("C_mLT", 1, Unit.NONE);
        Term spare = ONE.minus(rz).times(ONE.minus(rt));
        if (lambda0.value() > 0.2 * Math.sqrt(c1) * Math.pow(spare.value(), 0.25)) {
            double eccentricity =
                    Math.abs(state.critical().moment()) / Math.max(state.compression(), 1) * areaOverModulus;
            Term root = Term.given("epsilon_y", eccentricity, Unit.NONE, "(M_y,Ed/N_Ed)(A/W_el,y)")
                    .sqrt()
                    .times(aLt);
            cmy = cmy.plus(ONE.minus(cmy).times(root).over(root.plus(1))).named("C_my", Unit.NONE);
            cmLt = cmy.squared().times(aLt).over(spare.sqrt()).max(1).named("C_mLT", Unit.NONE);
        }
        Term major = cmy.times(cmLt).over(ONE.minus(ry));
        Term minor = cmz.over(ONE.minus(rz));
        if (!in.plastic()) {
            return InteractionFactors.of(major.times(muY), minor.times(muY), major.times(muZ), minor.times(muZ));
        }
        Term wy = ONE.over(elasticY).min(1.5).named("w_y", Unit.NONE);
        Term wz = ONE.over(elasticZ).min(1.5).named("w_z", Unit.NONE);
        Term n = in.axial().over(squash).named("n_pl", Unit.NONE);
        Term most = in.y().slenderness().max(in.z().slenderness()).named("lambda_max", Unit.NONE);
        Term fourth = flexural.slenderness().pow(4);
        Term bent = aLt.times(in.lateralRatio());
        Term b = bent.times(0.5).times(lambda0.squared()).times(in.minorRatio()).named("b_LT", Unit.NONE);
        Term c = bent.times(10)
                .times(lambda0.squared())
                .over(fourth.plus(5).times(cmy))
                .named("c_LT", Unit.NONE);
        Term twist = bent.times(lambda0).over(fourth.plus(0.1).times(cmy));
        Term d = twist.times(2).times(in.minorRatio()).over(cmz).named("d_LT", Unit.NONE);
        Term e = twist.times(1.7).named("e_LT", Unit.NONE);
        Term acrossY = wy.over(wz).sqrt().times(0.6);
        Term acrossZ = wz.over(wy).sqrt().times(0.6);
        Term cyy = plasticity(wy, own(wy, cmy, most).times(n).minus(b), elasticY, "C_yy");
        Term cyz = plasticity(wz, across(wz, cmz, most).times(n).minus(c), acrossZ.times(elasticZ), "C_yz");
        Term czy = plasticity(wy, across(wy, cmy, most).times(n).minus(d), acrossY.times(elasticY), "C_zy");
        Term czz = plasticity(wz, own(wz, cmz, most).minus(e).times(n), elasticZ, "C_zz");
        return InteractionFactors.of(
                major.times(muY).over(cyy),
                minor.times(muY).over(cyz).times(acrossZ),
                major.times(muZ).over(czy).times(acrossY),
                minor.times(muZ).over(czz));
    }

    private static Term ratio(Term axial, StrutMode mode, String symbol) {
        return (mode.arises() ? axial.over(mode.critical()).min(NEAR_CRITICAL) : Term.number(0))
                .named(symbol, Unit.NONE);
    }

    /** Table A.2 is for a member that is braced at its ends. */
    private static Term uniformFactor(String symbol, List<MomentShape> bays, BayBracing.Kind kind, Term ratio) {
        double value = MomentShape.governing(bays, bay -> bay.annexA(ratio.value()));
        return Term.given(symbol, kind == BayBracing.Kind.BRACED ? value : Math.max(1, value), Unit.NONE, "Table A.2");
    }

    private static Term own(Term w, Term cm, Term most) {
        return Term.number(2).minus(cm.squared().times(1.6).over(w).times(most.plus(most.squared())));
    }

    private static Term across(Term w, Term cm, Term most) {
        return Term.number(2).minus(cm.squared().times(14).times(most.squared()).over(w.pow(5)));
    }

    private static Term plasticity(Term w, Term bracket, Term least, String symbol) {
        return ONE.plus(w.minus(1).times(bracket)).max(least).named(symbol, Unit.NONE);
    }
}
