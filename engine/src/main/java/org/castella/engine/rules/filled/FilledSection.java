package org.castella.engine.rules.filled;

import org.castella.engine.base.settings.Settings;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.section.FilledTube;

/** The plastic resistances of a filled tube's section, EN 1994-1-1, 6.7.3.2. Compression is positive. */
final class FilledSection {
    private static final Term ONE = Term.number(1);

    private final FilledTube shape;
    private final Term d;
    private final Term t;
    private final Term fy;
    private final Term fck;
    private final Term fsk;
    private final Term fyd;
    private final Term fcd;
    private final Term fsd;
    private final Term steel;
    private final Term concrete;
    private final FilledTubeCurve curve;
    private final Term greatestMoment;
    private final Term plasticMoment;

    /** The divisor turns the tube's f_y into its design strength. */
    FilledSection(FilledTube shape, Term fy, Term divisor, Settings settings) {
        this.shape = shape;
        this.fy = fy;
        d = Term.given("d", shape.depth(), Unit.MM);
        t = Term.given("t", shape.thickness(), Unit.MM);
        fck = Term.given("f_ck", shape.fck(), Unit.MPA);
        fsk = Term.given("f_sk", shape.bars().fsk(), Unit.MPA);
        fyd = fy.over(divisor).named("f_yd", Unit.MPA);
        fcd = fck.over(Term.given("gamma_C", settings.get(FilledTubeRules.GAMMA_C), Unit.NONE))
                .named("f_cd", Unit.MPA);
        fsd = fsk.over(Term.given("gamma_S", settings.get(FilledTubeRules.GAMMA_S), Unit.NONE))
                .named("f_sd", Unit.MPA);
        steel = Term.given("A_a", shape.properties().area(), Unit.MM2);
        concrete = Term.given("A_c", shape.concreteArea(), Unit.MM2);
        curve = new FilledTubeCurve(shape, fyd.value(), fcd.value(), fsd.value());
        if (shape.bars().count() == 0) {
            greatestMoment = greatestWithoutBars();
            plasticMoment = greatestMoment.minus(bandMoment()).named("M_pl,Rd", Unit.KNM, "points B and C");
        } else {
            greatestMoment = Term.given(
                    "M_max,Rd",
                    curve.momentAt(concreteForce().value() / 2),
                    Unit.KNM,
                    "point D, from the stress blocks");
            plasticMoment =
                    Term.given("M_pl,Rd", curve.momentAt(0), Unit.KNM, "points B and C, from the stress blocks");
        }
    }

    /** M_max,Rd, from the plastic moduli of the tube and of the concrete. */
    private Term greatestWithoutBars() {
        Term wpc = core().pow(3).over(6).named("W_pc", Unit.MM3);
        Term wpa = d.pow(3).over(6).minus(wpc).named("W_pa", Unit.MM3);
        return wpa.times(fyd).plus(wpc.times(0.5).times(fcd)).named("M_max,Rd", Unit.KNM, "point D");
    }

    /** M_n,Rd: the moment of the band within h_n of the centre, by which M_pl,Rd falls short of M_max,Rd. */
    private Term bandMoment() {
        Term hn = concreteForce()
                .over(d.times(2).times(fcd).plus(t.times(4).times(fyd.times(2).minus(fcd))))
                .named("h_n", Unit.MM, "as for a square tube");
        return t.times(2)
                .times(fyd)
                .plus(core().times(0.5).times(fcd))
                .times(hn.squared())
                .named("M_n,Rd", Unit.KNM);
    }

    private Term core() {
        return d.minus(t.times(2));
    }

    FilledTubeCurve curve() {
        return curve;
    }

    Term greatestMoment() {
        return greatestMoment;
    }

    Term plasticMoment() {
        return plasticMoment;
    }

    /** N_pl,Rd by eq. 6.30, with 1.0 in place of 0.85. */
    Term squash() {
        return withBars(steel.times(fyd).plus(concrete.times(fcd)), fsd).named("N_pl,Rd", Unit.KN);
    }

    Term characteristicSquash() {
        return withBars(steel.times(fy).plus(concrete.times(fck)), fsk).named("N_pl,Rk", Unit.KN);
    }

    Term concreteForce() {
        return concrete.times(fcd).named("N_pm,Rd", Unit.KN);
    }

    Term tension() {
        return withBars(steel.times(fyd), fsd).named("N_t,Rd", Unit.KN);
    }

    /** δ by eq. 6.38. */
    Term steelContribution() {
        return steel.times(fyd).over(squash()).named("delta", Unit.NONE);
    }

    /** N_pl,Rd with the confinement of eqs. 6.33 to 6.37, where that applies and gives more. */
    Term squash(Term slenderness, Term eccentricity) {
        Term plain = squash();
        if (slenderness.value() > 0.5 || eccentricity.value() >= 0.1 * d.value()) {
            return plain;
        }
        Term share = eccentricity.times(10).over(d);
        Term etaA = etaA(slenderness, share);
        Term etaC = etaC(slenderness, share);
        Term gain = ONE.plus(etaC.times(t).times(fy).over(d.times(fck)));
        Term confined = withBars(
                        etaA.times(steel).times(fyd).plus(concrete.times(fcd).times(gain)), fsd)
                .named("N_pl,Rd,c", Unit.KN, "with confinement");
        return confined.value() > plain.value() ? confined : plain;
    }

    /** η_a of eqs. 6.34 and 6.36; the share is 10 e/d. */
    private static Term etaA(Term slenderness, Term share) {
        Term centric =
                Term.number(3).plus(slenderness.times(2)).times(0.25).min(1).named("eta_a0", Unit.NONE);
        return centric.plus(ONE.minus(centric).times(share)).named("eta_a", Unit.NONE);
    }

    /** η_c of eqs. 6.35 and 6.37. */
    private static Term etaC(Term slenderness, Term share) {
        Term centric = Term.number(4.9)
                .minus(slenderness.times(18.5))
                .plus(slenderness.squared().times(17))
                .max(0)
                .named("eta_c0", Unit.NONE);
        return centric.times(ONE.minus(share)).named("eta_c", Unit.NONE);
    }

    /** The shear resistance of the tube alone, 6.7.3.2(4). */
    Term shear() {
        return steel.times(2)
                .over(Term.PI)
                .named("A_v", Unit.MM2)
                .times(fyd)
                .over(Term.SQRT3)
                .named("V_pl,a,Rd", Unit.KN);
    }

    Term torque() {
        return Term.given("W_t", 2 * shape.properties().it() / d.value(), Unit.MM3)
                .times(fyd)
                .over(Term.SQRT3)
                .named("T_Rd", Unit.KNM);
    }

    /** μ_d on the polygon whose point A is the given squash load. It is kept to 1, since N and M may vary apart: 6.7.3.6(2). */
    Term polygonShare(Term compression, Term squash) {
        Term share = compression.value() < 0
                ? ONE.minus(compression.abs().over(tension()))
                : squash.minus(compression).over(squash.minus(concreteForce()));
        return share.min(1).max(0).named("mu_d", Unit.NONE, "on the polygon");
    }

    /** μ_d on the continuous curve, which knows no confinement. */
    Term continuousShare(Term compression) {
        return Term.given("M_pl,N,Rd", curve.momentAt(compression.value()), Unit.KNM, "on the continuous curve")
                .over(plasticMoment)
                .min(1)
                .named("mu_d", Unit.NONE);
    }

    private Term withBars(Term sum, Term strength) {
        return shape.bars().count() == 0
                ? sum
                : sum.plus(Term.given("A_s", shape.bars().area(), Unit.MM2).times(strength));
    }
}
