package org.castella.engine.rules.opening.posts;

import java.util.function.DoubleUnaryOperator;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.rules.check.Comparison;
import org.castella.engine.rules.opening.common.OpeningClauses;
import org.castella.engine.rules.opening.common.SolidBeam;

/** The width of a post at each level beside its openings, and the level at which it bends most. */
public final class PostOutline {
    private static final int LEVELS = 81;

    private final Term tw;
    private final Term fyd;
    private final double[] levels = new double[LEVELS];
    private final double[] widths = new double[LEVELS];

    /** Levels are measured up from the post's mid-height. */
    public PostOutline(SolidBeam beam, double low, double high, DoubleUnaryOperator widthAt) {
        tw = beam.tw();
        fyd = beam.web().fyd();
        for (int i = 0; i < LEVELS; i++) {
            levels[i] = low + (high - low) * i / (LEVELS - 1);
            widths[i] = Math.max(0, widthAt.applyAsDouble(levels[i]));
        }
    }

    /** Against the plastic moment of the width there. */
    public Comparison bending(Term shearForce, Term midMoment) {
        int worst = 0;
        double most = -1;
        for (int i = 0; i < LEVELS; i++) {
            double ratio =
                    (Math.abs(midMoment.value()) + Math.abs(shearForce.value() * levels[i])) / (widths[i] * widths[i]);
            if (ratio > most) {
                most = ratio;
                worst = i;
            }
        }
        Term sway = shearForce
                .abs()
                .times(Term.given("y", Math.abs(levels[worst]), Unit.MM, "the worst level, from mid-height"));
        Term width = Term.given("s_y", widths[worst], Unit.MM, "the post's width there");
        return Comparison.of(
                (midMoment.value() == 0 ? sway : midMoment.abs().plus(sway)).named("M_level,Ed", Unit.KNM),
                tw.times(width.squared()).times(fyd).over(4).named("M_level,Rd", Unit.KNM),
                OpeningClauses.POST_BENDING_SCAN);
    }
}
