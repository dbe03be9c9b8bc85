package org.castella.engine.rules.opening;

import org.castella.engine.check.Comparison;
import org.castella.engine.member.Opening;
import org.castella.engine.member.OpeningShape;
import org.castella.engine.trace.Term;
import org.castella.engine.trace.Unit;

/** The web between two openings, and its resistances. Its mid-height is midway between the openings' centres. */
public final class WebPost {
    /** Posts wider than this many opening lengths are solid web. */
    private static final double WIDEST = 5;

    private static final int LEVELS = 40;

    private final Opening before;
    private final Opening after;
    private final Strength steel;
    private final Term tw;
    private final Term width;
    private final Term height;
    private final Term shear;
    private final Term moment;
    private final Term buckling;
    private final double[] levels = new double[2 * LEVELS + 1];
    private final double[] widths = new double[2 * LEVELS + 1];

    WebPost(PerforatedBeam beam, Opening before, Opening after) {
        this.before = before;
        this.after = after;
        steel = beam.web();
        tw = beam.tw();
        width = Term.given("s_o", Math.max(0, after.start() - before.end()), Unit.MM);
        height = height(before, after);
        shear = width.times(tw).times(steel.fyd()).over(Term.SQRT3).named("V_wp,Rd", Unit.KN);
        moment = tw.times(width.squared()).times(steel.fyd()).over(6).named("M_wp,Rd", Unit.KNM);
        boolean square = isSquare(before) || isSquare(after);
        Term length = width.squared()
                .plus(height.squared())
                .sqrt()
                .times(square ? 2.5 : 1.75)
                .min(height.times(square ? 3.5 : 2.4));
        Term lambda = length.over(tw.times(steel.lambda1())).named("lambda", Unit.NONE);
        buckling = beam.settings()
                .get(StrutCurve.SETTING)
                .chi(lambda)
                .times(width)
                .times(tw)
                .times(steel.fy())
                .over(steel.gammaM1())
                .named("N_wp,Rd", Unit.KN);
        double middle = (before.offset() + after.offset()) / 2;
        double low = Math.max(before.offset() - before.height() / 2, after.offset() - after.height() / 2) - middle;
        double high = Math.min(before.offset() + before.height() / 2, after.offset() + after.height() / 2) - middle;
        for (int i = 0; i < levels.length; i++) {
            levels[i] = low + (high - low) * i / (levels.length - 1);
            widths[i] = after.x()
                    - before.x()
                    - Outline.reach(before, middle + levels[i] - before.offset())
                    - Outline.reach(after, middle + levels[i] - after.offset());
        }
    }

    /** s_o, at its narrowest. */
    public Term width() {
        return width;
    }

    /** V_wp,Rd, horizontal. */
    public Term shear() {
        return shear;
    }

    /** M_wp,Rd at mid-height, elastic. */
    public Term moment() {
        return moment;
    }

    /** N_wp,Rd of the equivalent strut. */
    public Term buckling() {
        return buckling;
    }

    /** Wider than five opening lengths: solid web, with no post to check. */
    public boolean isSolidWeb() {
        return width.value() > WIDEST * Math.max(before.length(), after.length());
    }

    /** N_wp,Ed, not yet named, from the horizontal shear and the moment at mid-height. */
    public Term strutForce(Term shearForce, Term midMoment) {
        return midMoment.value() == 0
                ? shearForce.abs()
                : shearForce.abs().plus(midMoment.abs().times(2).over(height));
    }

    /** Bending at the worst level, from the horizontal shear and the moment at mid-height. Signs do not matter. */
    public Comparison bending(Term shearForce, Term midMoment) {
        if (before.shape() == OpeningShape.RECTANGULAR && after.shape() == OpeningShape.RECTANGULAR) {
            return Comparison.of(
                    midMoment.abs().plus(shearForce.abs().times(height).over(2)).named("M_edge,Ed", Unit.KNM),
                    moment,
                    OpeningClauses.POST_BENDING);
        }
        int worst = 0;
        double most = -1;
        for (int i = 0; i < levels.length; i++) {
            double ratio =
                    (Math.abs(midMoment.value()) + Math.abs(shearForce.value() * levels[i])) / (widths[i] * widths[i]);
            if (ratio > most) {
                most = ratio;
                worst = i;
            }
        }
        Term y = Term.given("y", Math.abs(levels[worst]), Unit.MM, "the worst level, from mid-height");
        Term wide = Term.given("s_y", widths[worst], Unit.MM, "the post's width there");
        Comparison scan = Comparison.of(
                midMoment.abs().plus(shearForce.abs().times(y)).named("M_y,Ed", Unit.KNM),
                tw.times(wide.squared()).times(steel.fyd()).over(4).named("M_y,Rd", Unit.KNM),
                OpeningClauses.POST_BENDING_SCAN);
        return scan.worse(Comparison.of(midMoment, moment, OpeningClauses.POST_BENDING));
    }

    /** h_o, or for unequal neighbours the effective height of SCI AD 419. */
    private static Term height(Opening before, Opening after) {
        if (before.height() == after.height() && before.offset() == after.offset()) {
            return Term.given("h_o", before.height(), Unit.MM);
        }
        Term first = Term.given("h_o,1", before.height(), Unit.MM);
        Term second = Term.given("h_o,2", after.height(), Unit.MM);
        return first.plus(second)
                .over(2)
                .max(first.max(second).times(0.75))
                .plus(Term.given(
                        "Delta_e", Math.abs(before.offset() - after.offset()), Unit.MM, "between the centres' levels"))
                .named("h_o,eff", Unit.MM);
    }

    /** No formula is known for sinusoidal openings; that for rectangles, on the narrowest width, is on the safe side. */
    static boolean isSquare(Opening opening) {
        return opening.shape() == OpeningShape.RECTANGULAR || opening.shape() == OpeningShape.SINUSOIDAL;
    }
}
