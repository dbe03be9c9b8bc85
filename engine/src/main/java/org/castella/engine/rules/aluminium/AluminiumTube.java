package org.castella.engine.rules.aluminium;

import java.util.Arrays;
import org.castella.engine.base.settings.Settings;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.material.Aluminium;
import org.castella.engine.model.section.CircularTube;
import org.castella.engine.model.section.SectionProperties;
import org.castella.engine.rules.strut.BucklingCurve;

/** The class and resistances of a circular tube's section, EN 1999-1-1, 6.1 and 6.2, away from a weld or at one that goes all round. */
final class AluminiumTube {

    private final Aluminium alloy;
    private final SectionProperties gross;
    private final Term fo;
    private final Term gammaM1;
    private final Term area;
    private final Term effectiveArea;
    private final Term sectionClass;
    private final Term softening;
    private final Term plainMoment;
    private final Term torsionModulus;

    AluminiumTube(CircularTube tube, Aluminium alloy, Settings settings) {
        this.alloy = alloy;
        gross = tube.properties();
        fo = Term.given("f_o", alloy.proofStrength(), Unit.MPA, alloy.name());
        gammaM1 = Term.given("gamma_M1", settings.get(AluminiumRules.GAMMA_M1), Unit.NONE);
        area = Term.given("A", gross.area(), Unit.MM2);
        Term ratio = beta(tube).over(Term.number(250).over(fo).sqrt().named("epsilon", Unit.NONE));
        long number = classOf(ratio);
        sectionClass = new Term.Named(
                (double) number, "class", Unit.NONE, null, "Table 6.2, with β/ε = " + Numbers.text(ratio.value()));
        Term local = rhoC(ratio);
        effectiveArea = number < 4 ? area : local.times(area).named("A_eff", Unit.MM2);
        Term elastic = Term.given("W_el", gross.welY(), Unit.MM3);
        Term modulus =
                number <= 2 ? Term.given("W_pl", gross.wplY(), Unit.MM3) : number == 3 ? elastic : local.times(elastic);
        plainMoment = modulus.times(fo).over(gammaM1).named("M_Rd", Unit.KNM);
        torsionModulus = Term.given("W_t", 2 * gross.it() / tube.d(), Unit.MM3);
        Term gammaM2 = Term.given("gamma_M2", settings.get(AluminiumRules.GAMMA_M2), Unit.NONE);
        softening = Term.given("f_u,haz", alloy.heatAffected().ultimate(), Unit.MPA)
                .over(gammaM2)
                .over(fo.over(gammaM1))
                .min(1)
                .named("omega_0", Unit.NONE);
    }

    /** β of 6.1.4.3, the slenderness of a round tube's wall. */
    private static Term beta(CircularTube tube) {
        Term t = Term.given("t", tube.t(), Unit.MM);
        return Term.given("d", tube.d(), Unit.MM)
                .minus(t)
                .over(t)
                .sqrt()
                .times(3)
                .named("beta", Unit.NONE);
    }

    /** The class by Table 6.2 from β/ε, for an internal part with no weld along it. */
    private long classOf(Term ratio) {
        double[] limits = isClassA() ? new double[] {11, 16, 22} : new double[] {13, 16.5, 18};
        return 1 + Arrays.stream(limits).filter(limit -> ratio.value() > limit).count();
    }

    /** ρ_c of Table 6.3 from β/ε: what local buckling leaves of the wall's thickness. */
    private Term rhoC(Term ratio) {
        return Term.number(isClassA() ? 32 : 29)
                .over(ratio)
                .minus(Term.number(isClassA() ? 220 : 198).over(ratio.squared()))
                .min(1)
                .named("rho_c", Unit.NONE);
    }

    Term sectionClass() {
        return sectionClass;
    }

    /** ω_0 of eq. 6.64. */
    Term softening() {
        return softening;
    }

    Term stiffness() {
        return Term.given("E", alloy.elasticModulus(), Unit.MPA).times(Term.given("I", gross.iy(), Unit.MM4));
    }

    Term axial(boolean compressed, boolean atWeld) {
        Term plain = (compressed ? effectiveArea : area).times(fo).over(gammaM1).named("N_Rd", Unit.KN);
        return atWeld ? softening.times(plain).named("N_u,Rd", Unit.KN, "in the heat-affected zone") : plain;
    }

    Term bending(boolean atWeld) {
        return atWeld
                ? softening.times(plainMoment).named("M_u,Rd", Unit.KNM, "in the heat-affected zone")
                : plainMoment;
    }

    /** V_Rd, with the shear area of 6.2.6(3). */
    Term shear(boolean atWeld) {
        return area.times(0.6)
                .named("A_v", Unit.MM2)
                .times(shearStrength(atWeld))
                .named("V_Rd", Unit.KN);
    }

    Term torque(boolean atWeld) {
        return torsionModulus.times(shearStrength(atWeld)).named("T_Rd", Unit.KNM);
    }

    /** λ by eq. 6.51. */
    Term slenderness(Term critical) {
        return effectiveArea.times(fo).over(critical).sqrt();
    }

    /** χ by eq. 6.50 and Table 6.6. */
    Term chi(Term slenderness, String subscript) {
        Term alpha = Term.given("alpha", isClassA() ? 0.2 : 0.32, Unit.NONE, "buckling class " + alloy.bucklingClass());
        return BucklingCurve.chi(alpha, isClassA() ? 0.1 : 0, slenderness, subscript);
    }

    private Term shearStrength(boolean atWeld) {
        return (atWeld ? Term.given("f_o,haz", alloy.heatAffected().proof(), Unit.MPA) : fo)
                .over(Term.SQRT3.times(gammaM1));
    }

    private boolean isClassA() {
        return alloy.bucklingClass() == Aluminium.BucklingClass.A;
    }
}
