package org.castella.engine.model.section;

import org.castella.engine.base.trace.Numbers;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;

/**
 * A circular steel tube filled with concrete of cylinder strength fck, with its stiffnesses to EN 1994-1-1, 6.7.3.
 *
 * @param creep the concrete's creep coefficient φ_t
 * @param permanentShare the permanent part of the axial force, N_G,Ed / N_Ed
 */
public record FilledTube(CircularTube tube, double fck, Bars bars, double creep, double permanentShare)
        implements Section {
    /** Of sealed concrete loaded at about four weeks. */
    public static final double USUAL_CREEP = 1.5;

    /** In kg/m³: EN 1991-1-1, Table A.1, with reinforcement. */
    private static final double CONCRETE_DENSITY = 2500;

    /**
     * An even number of bars, evenly spaced on a circle.
     *
     * @param cover from the inside of the tube to the bars' surface
     */
    public record Bars(int count, double diameter, double cover, double fsk) {
        public static final Bars NONE = new Bars(0, 0, 0, 500);

        public double area() {
            return count * Math.PI * diameter * diameter / 4;
        }
    }

    /** Without bars, and with the whole load taken as permanent. */
    public FilledTube(CircularTube tube, double fck) {
        this(tube, fck, Bars.NONE, USUAL_CREEP, 1);
    }

    @Override
    public String name() {
        return tube.name() + " filled C" + Numbers.text(fck)
                + (bars.count() == 0 ? "" : ", " + bars.count() + " bars of " + Numbers.text(bars.diameter()));
    }

    @Override
    public double depth() {
        return tube.d();
    }

    @Override
    public double width() {
        return tube.d();
    }

    @Override
    public double thickness() {
        return tube.t();
    }

    @Override
    public SectionProperties properties() {
        return tube.properties();
    }

    public double coreDiameter() {
        return tube.d() - 2 * tube.t();
    }

    /** Of the circle through the bars' centres. */
    public double barRadius() {
        return (coreDiameter() - bars.diameter()) / 2 - bars.cover();
    }

    public double concreteArea() {
        return Math.PI * Math.pow(coreDiameter(), 2) / 4 - bars.area();
    }

    /** Of the concrete and its bars, in kg/mm. */
    public double coreMass() {
        return CONCRETE_DENSITY * 1e-9 * (concreteArea() + bars.area());
    }

    public double axialStiffness(double steelModulus) {
        return steelModulus * (properties().area() + bars.area())
                + concreteModulus().value() * concreteArea();
    }

    /** (EI)_eff of eq. 6.40, for the slenderness. */
    public Term bucklingStiffness(double steelModulus) {
        return stiffness(steelModulus, 0.6).named("EI_eff", Unit.KNM2);
    }

    /** (EI)_eff,II of eq. 6.42, for internal forces: the frame, deflection and second-order moments all use it. */
    public Term analysisStiffness(double steelModulus) {
        return stiffness(steelModulus, 0.5).times(0.9).named("EI_eff,II", Unit.KNM2);
    }

    /** The bars take the tube's modulus, as 3.2(2) allows. */
    private Term stiffness(double steelModulus, double concreteFactor) {
        double ofBars = bars.area() * (Math.pow(barRadius(), 2) / 2 + Math.pow(bars.diameter(), 2) / 16);
        Term steel = Term.given("I_a", properties().iy(), Unit.MM4);
        Term concrete = Term.given("I_c", Math.PI * Math.pow(coreDiameter(), 4) / 64 - ofBars, Unit.MM4);
        return Term.given("E_a", steelModulus, Unit.MPA)
                .times(bars.count() == 0 ? steel : steel.plus(Term.given("I_s", ofBars, Unit.MM4)))
                .plus(concreteModulus().times(concreteFactor).times(concrete));
    }

    /** Eq. 6.41, with E_cm by EN 1992-1-1, Table 3.1. */
    private Term concreteModulus() {
        Term secant = Term.given("f_ck", fck, Unit.MPA)
                .plus(8)
                .over(10)
                .pow(0.3)
                .times(22_000)
                .named("E_cm", Unit.MPA);
        Term lasting = Term.given("n_G", permanentShare, Unit.NONE, "permanent share of the axial force")
                .times(Term.given("phi_t", creep, Unit.NONE, "creep coefficient"));
        return secant.over(Term.number(1).plus(lasting)).named("E_c,eff", Unit.MPA);
    }
}
