package org.castella.engine.rules.steel.web;

import java.util.function.UnaryOperator;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.rules.check.Subject;
import org.castella.engine.rules.steel.section.shape.SteelI;
import org.castella.engine.rules.steel.section.shape.SteelSection;

/** The resistance of the web of an I-section or a channel to a load on a flange, EN 1993-1-5, section 6. */
public final class PatchResistance {
    private final WebPlate web;
    private final Term tf;
    private final Term m1;

    PatchResistance(SteelSection section, WebPlate web, boolean onTop) {
        this.web = web;
        LoadedFlange flange = LoadedFlange.of(section, onTop);
        tf = Term.given("t_f", flange.tf(), Unit.MM);

        m1 = Term.given("f_yf", flange.fy(), Unit.MPA)
                .times(Term.given(
                        "b_f", flange.effectiveWidth(), Unit.MM, "at most 15 ε t_f on either side of the web"))
                .over(web.fy().times(web.tw()))
                .named("m_1", Unit.NONE);
    }

    /** F_Rd of type (a) at a point of a member, with its stiffeners as they are. */
    public static Term at(Subject subject, SteelI section, boolean onTop, double x, double bearing) {
        WebPlate web = WebPlate.of(subject.member(), section, subject.factors()).orElseThrow();
        return new PatchResistance(section, web, onTop)
                .inSpan(bearing, new WebStiffeners(subject.member(), web).panelAt(x), false);
    }

    /**
     * Type (a), or type (b) when the load passes through the web to the other flange.
     *
     * @param spacing of the stiffeners; may be infinite
     */
    Term inSpan(double bearing, double spacing, boolean through) {
        Term factor = Term.number(through ? 3.5 : 6);
        Term panel = Term.given("a", spacing, Unit.MM, "between stiffeners or supports");
        if (Double.isFinite(spacing)) {
            factor = factor.plus(web.hw().over(panel).squared().times(2));
        }
        Term ss = bearing(bearing);
        return resistance(factor.named("k_F", Unit.NONE, through ? "type (b)" : "type (a)"), m2 -> {
            Term length = ss.plus(tf.times(2).times(m1.plus(m2).sqrt().plus(1)));
            return Double.isFinite(spacing) ? length.min(panel) : length;
        });
    }

    /** Type (c): the bearing's edge is a clear distance from an unstiffened end. */
    Term atEnd(double bearing, double clear) {
        Term reach = bearing(bearing).plus(Term.given("c", clear, Unit.MM, "from the end to the bearing"));
        Term factor = reach.over(web.hw()).times(6).plus(2).min(6).named("k_F", Unit.NONE, "type (c)");
        Term le = factor.times(web.modulus())
                .times(web.tw().squared())
                .over(web.fy().times(2).times(web.hw()))
                .min(reach)
                .named("l_e", Unit.MM);
        return resistance(
                factor,
                m2 -> le.plus(tf.times(
                                m1.over(2).plus(le.over(tf).squared()).plus(m2).sqrt()))
                        .min(le.plus(tf.times(m1.plus(m2).sqrt()))));
    }

    /**
     * m_2 counts only if λ_F exceeds 0.5, and λ_F depends on m_2. Where both answers are consistent, the lower is taken.
     */
    private Term resistance(Term factor, UnaryOperator<Term> loadedLength) {
        Term critical = factor.times(0.9)
                .times(web.modulus())
                .times(web.tw().pow(3))
                .over(web.hw())
                .named("F_cr", Unit.KN);
        Term length = loadedLength
                .apply(Term.given("m_2", 0, Unit.NONE, "as λ_F is at most 0.5"))
                .named("l_y", Unit.MM);
        if (slenderness(length, critical).value() > 0.5) {
            length = loadedLength
                    .apply(web.hw().over(tf).squared().times(0.02).named("m_2", Unit.NONE))
                    .named("l_y", Unit.MM);
        }
        Term chi = Term.number(0.5).over(slenderness(length, critical)).min(1).named("chi_F", Unit.NONE);
        return web.fy()
                .times(chi)
                .times(length)
                .times(web.tw())
                .over(web.factors().gammaM1())
                .named("F_Rd", Unit.KN);
    }

    private Term slenderness(Term length, Term critical) {
        return length.times(web.tw()).times(web.fy()).over(critical).sqrt().named("lambda_F", Unit.NONE);
    }

    private Term bearing(double length) {
        return Term.given("s_s", Math.min(length, web.hw().value()), Unit.MM, "stiff bearing length, at most h_w");
    }
}
