package org.castella.engine.rules.slender;

import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.section.ISection;

/** The collapse of a web under a patch load by yield lines, with four hinges in the flange: eqs. 6 to 14 of Ćorić (1982). */
record PatchMechanism(ISection shape, Steel steel, double span, double bearing) {
    private static final Term ONE = Term.number(1);

    /** γ, eq. 10: how far the yield lines run on either side of the load when nothing stops them. */
    Term freeReach() {
        return Term.number(2)
                .over(tw())
                .times(Term.number(300).over(fyw()))
                .times(Term.given("L", span, Unit.MM).over(10));
    }

    /** P_u. The spacing of the stiffeners on either side of the load may be infinite. */
    Term collapseLoad(double spacing) {
        Term c = Term.given("c", bearing, Unit.MM, "bearing length");
        Term d = Term.given("d", shape.hw(), Unit.MM);
        Term flange = flangeMoment();
        Term web = webMoment();
        boolean stopped = isStoppedBy(spacing);
        Term reach = (stopped
                        ? Term.given("e", spacing, Unit.MM, "between the stiffeners")
                                .minus(c)
                                .over(2)
                        : freeReach())
                .named("gamma", Unit.MM);
        Term z = z(reach.over(d), stopped);
        Term alpha = d.minus(c.over(tw().times(1.25))).over(z.plus(1)).named("alpha", Unit.MM);
        Term fold = ONE.plus(ONE.over(z));
        Term tangent = theta(z, fold).tan();
        Term beta = flange.times(2)
                .times(alpha)
                .times(fold)
                .over(web.times(tangent))
                .sqrt()
                .named("beta", Unit.MM);
        Term lines = beta.times(2).plus(c.times(fold.plus(1))).over(fold).plus(reach.times(2));
        return flange.times(4)
                .over(beta)
                .plus(web.times(tangent).over(alpha).times(lines))
                .named("P_u", Unit.KN);
    }

    /** Whether stiffeners at this spacing stop the yield lines before they have run their free reach. */
    boolean isStoppedBy(double spacing) {
        return 2 * freeReach().value() > spacing - bearing;
    }

    /** M_f, the plastic moment of the loaded flange. */
    private Term flangeMoment() {
        Term tf = Term.given("t_f", shape.top().tf(), Unit.MM);
        return Term.given("f_yf", steel.fy(tf.value()), Unit.MPA)
                .times(Term.given("b", shape.top().b(), Unit.MM))
                .times(tf.squared())
                .over(4)
                .named("M_f", Unit.KNM);
    }

    private Term webMoment() {
        return fyw().times(tw().squared()).over(4).named("m_w", Unit.KN, "plastic moment of the web for a unit length");
    }

    /** z, the ratio of the depths of the web's two folds, as fitted to γ/d. */
    private static Term z(Term share, boolean stopped) {
        return (stopped
                        ? share.times(20.2).minus(share.squared().times(12)).minus(0.38)
                        : share.times(16.8).minus(share.squared().times(10)).minus(0.32))
                .named("z", Unit.NONE);
    }

    /** θ of eq. 8. */
    private Term theta(Term z, Term fold) {
        double flange = flangeMoment().value();
        double flexibility = flange
                * flange
                * fold.value()
                / (6
                        * webMoment().value()
                        * steel.elasticModulus()
                        * shape.top().b()
                        * Math.pow(shape.top().tf(), 3)
                        / 12);
        return Term.given(
                "theta",
                angle(z.value(), flexibility),
                Unit.DEGREES,
                "from the compatibility of flange and web, eq. 8");
    }

    /** Finds by bisection the angle at which the web's shortening overtakes the flange's deflection. */
    private static double angle(double z, double flexibility) {
        double low = 0;
        double high = Math.PI / 4;
        for (int step = 0; step < 50; step++) {
            double lean = (low + high) / 2;
            if (1 / Math.cos(lean) + z / Math.cos(lean / z) - (1 + z) < flexibility * Math.tan(lean)) {
                low = lean;
            } else {
                high = lean;
            }
        }
        return Math.PI / 2 - low;
    }

    private Term tw() {
        return Term.given("t_w", shape.tw(), Unit.MM);
    }

    private Term fyw() {
        return Term.given("f_yw", steel.fy(shape.tw()), Unit.MPA);
    }
}
