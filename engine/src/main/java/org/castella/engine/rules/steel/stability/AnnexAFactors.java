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

    AnnexAFactors(Subject subject, SteelSection section, BayBracing bracing, BucklingCase state, BeamBuckling beam) {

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
        c1 = Math.pow(beam.kc(state.diagram()), -2);
        flexural = state.aboutZ();
        torsional = state.twisting();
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
        Term muY = mu(ry, in.y(), "mu_y");
        Term muZ = mu(rOut, in.z(), "mu_z");
        Term cmy = cm0("C_my,0", MomentShape.baysInPlane(member, state.diagram()), bracing.inPlane(), ry);
        Term cmz = cm0("C_mz", MomentShape.bays(member, state.diagram(), Component.MZ), bracing.sideways(), rz);
        Term cmLt = Term.given("C_mLT", 1, Unit.NONE);
        Term spare = ONE.minus(rz).times(ONE.minus(rt));
        if (lambda0.value() > 0.2 * Math.sqrt(c1) * Math.pow(spare.value(), 0.25)) {
            cmy = cmyWithTwist(cmy);
            cmLt = cmy.squared().times(aLt).over(spare.sqrt()).max(1).named("C_mLT", Unit.NONE);
        }
        Term major = cmy.times(cmLt).over(ONE.minus(ry));
        Term minor = cmz.over(ONE.minus(rz));
        if (!in.plastic()) {
            return InteractionFactors.of(major.times(muY), minor.times(muY), major.times(muZ), minor.times(muZ));
        }
        Plasticity c = new Plasticity(in, cmy, cmz);
        return InteractionFactors.of(
                major.times(muY).over(c.yy()),
                minor.times(muY).over(c.yz()).times(c.acrossZ),
                major.times(muZ).over(c.zy()).times(c.acrossY),
                minor.times(muZ).over(c.zz()));
    }

    /** μ_y or μ_z of Table A.1. */
    private static Term mu(Term ratio, StrutMode mode, String symbol) {
        return ONE.minus(ratio).over(ONE.minus(mode.chi().times(ratio))).named(symbol, Unit.NONE);
    }

    /** C_my of Table A.1, for a member that is slender enough to twist. */
    private Term cmyWithTwist(Term cmy0) {
        double eccentricity = Math.abs(state.critical().moment()) / Math.max(state.compression(), 1) * areaOverModulus;
        Term root = Term.given("epsilon_y", eccentricity, Unit.NONE, "(M_y,Ed/N_Ed)(A/W_el,y)")
                .sqrt()
                .times(aLt);
        return cmy0.plus(ONE.minus(cmy0).times(root).over(root.plus(1))).named("C_my", Unit.NONE);
    }

    /** N_Ed over the mode's critical force. */
    private static Term ratio(Term axial, StrutMode mode, String symbol) {
        return (mode.arises() ? axial.over(mode.critical()).min(NEAR_CRITICAL) : Term.number(0))
                .named(symbol, Unit.NONE);
    }

    /** C_m,0 of Table A.2. The table is for a member that is braced at its ends, so any other gets at least 1. */
    private static Term cm0(String symbol, List<MomentShape> bays, BayBracing.Kind kind, Term ratio) {
        double value = MomentShape.governing(bays, bay -> bay.cm0(ratio.value()));
        return Term.given(symbol, kind == BayBracing.Kind.BRACED ? value : Math.max(1, value), Unit.NONE, "Table A.2");
    }

    /** C_yy, C_yz, C_zy and C_zz of Table A.1, which give a section of class 1 or 2 its plastic reserve. */
    private final class Plasticity {
        private final InteractionFactors.Inputs in;
        private final Term cmy;
        private final Term cmz;
        private final Term wy = ONE.over(elasticY).min(1.5).named("w_y", Unit.NONE);
        private final Term wz = ONE.over(elasticZ).min(1.5).named("w_z", Unit.NONE);
        private final Term acrossY = wy.over(wz).sqrt().times(0.6);
        private final Term acrossZ = wz.over(wy).sqrt().times(0.6);
        private final Term npl;
        private final Term lambdaMax;

        /** a_LT M_y,Ed / (χ_LT M_pl,y,Rd), a factor of each of b_LT to e_LT. */
        private final Term bent;

        Plasticity(InteractionFactors.Inputs in, Term cmy, Term cmz) {
            this.in = in;
            this.cmy = cmy;
            this.cmz = cmz;
            npl = in.axial().over(squash).named("n_pl", Unit.NONE);
            lambdaMax = in.y().slenderness().max(in.z().slenderness()).named("lambda_max", Unit.NONE);
            bent = aLt.times(in.lateralRatio());
        }

        Term yy() {
            Term bLt = bent.times(0.5)
                    .times(lambda0.squared())
                    .times(in.minorRatio())
                    .named("b_LT", Unit.NONE);
            return factor("C_yy", wy, sameAxis(wy, cmy).times(npl).minus(bLt), elasticY);
        }

        Term yz() {
            Term cLt = bent.times(10)
                    .times(lambda0.squared())
                    .over(flexural.slenderness().pow(4).plus(5).times(cmy))
                    .named("c_LT", Unit.NONE);
            return factor("C_yz", wz, otherAxis(wz, cmz).times(npl).minus(cLt), acrossZ.times(elasticZ));
        }

        Term zy() {
            Term dLt = twist().times(2).times(in.minorRatio()).over(cmz).named("d_LT", Unit.NONE);
            return factor("C_zy", wy, otherAxis(wy, cmy).times(npl).minus(dLt), acrossY.times(elasticY));
        }

        Term zz() {
            Term eLt = twist().times(1.7).named("e_LT", Unit.NONE);
            return factor("C_zz", wz, sameAxis(wz, cmz).minus(eLt).times(npl), elasticZ);
        }

        /** What d_LT and e_LT have in common. */
        private Term twist() {
            return bent.times(lambda0)
                    .over(flexural.slenderness().pow(4).plus(0.1).times(cmy));
        }

        private Term sameAxis(Term w, Term cm) {
            return Term.number(2).minus(cm.squared().times(1.6).over(w).times(lambdaMax.plus(lambdaMax.squared())));
        }

        private Term otherAxis(Term w, Term cm) {
            return Term.number(2)
                    .minus(cm.squared().times(14).times(lambdaMax.squared()).over(w.pow(5)));
        }

        private static Term factor(String symbol, Term w, Term bracket, Term least) {
            return ONE.plus(w.minus(1).times(bracket)).max(least).named(symbol, Unit.NONE);
        }
    }
}
