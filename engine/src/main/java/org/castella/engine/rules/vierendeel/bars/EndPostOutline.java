package org.castella.engine.rules.vierendeel.bars;

import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.member.Opening;
import org.castella.engine.rules.check.Comparison;

/**
 * The real web between a member's end and its nearest opening, which beside a curve is narrower than the model's post.
 */
final class EndPostOutline {
    private static final int LEVELS = 40;

    private final double[] levels = new double[LEVELS + 1];
    private final double[] widths = new double[LEVELS + 1];
    private final Term tw;
    private final Term fyd;

    EndPostOutline(Opening opening, double toCentre, double tw, Term fyd) {
        this.tw = Term.given("t_w", tw, Unit.MM);
        this.fyd = fyd;
        for (int i = 0; i <= LEVELS; i++) {
            double reach = opening.length() / 2 * Math.cos(Math.PI / 2 * i / LEVELS);
            levels[i] = opening.heightAt(reach) / 2;
            widths[i] = Math.max(0, toCentre - reach);
        }
    }

    /** M_wp,Ed + V_wp,Ed y ≤ t_w s_y² f_yd / 4, at the worst level. */
    Comparison bending(Term shear, Term midMoment) {
        int worst = worstLevel(shear.value(), midMoment.value());
        Term moment = midMoment
                .abs()
                .plus(shear.abs().times(Term.given("y", levels[worst], Unit.MM, "the worst level, from mid-height")));
        Term resistance = tw.times(Term.given("s_y", widths[worst], Unit.MM, "the post's width there")
                        .squared())
                .times(fyd)
                .over(4);
        return Comparison.of(
                moment.named("M_level,Ed", Unit.KNM), resistance.named("M_level,Rd", Unit.KNM), FrameClauses.RECTANGLE);
    }

    private int worstLevel(double shear, double midMoment) {
        int worst = 0;
        double most = -1;
        for (int i = 0; i <= LEVELS; i++) {
            double ratio = (Math.abs(midMoment) + Math.abs(shear) * levels[i]) / (widths[i] * widths[i]);
            if (ratio > most) {
                most = ratio;
                worst = i;
            }
        }
        return worst;
    }
}
