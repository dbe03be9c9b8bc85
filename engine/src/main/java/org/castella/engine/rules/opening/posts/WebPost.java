package org.castella.engine.rules.opening.posts;

import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.member.OpeningShape;
import org.castella.engine.result.Clause;
import org.castella.engine.rules.check.Comparison;
import org.castella.engine.rules.opening.common.DesignSteel;
import org.castella.engine.rules.opening.common.OpeningClauses;
import org.castella.engine.rules.opening.common.OpeningGeometry;
import org.castella.engine.rules.opening.common.SolidBeam;
import org.castella.engine.rules.opening.common.StrutCurve;

/** The web between two openings, and its resistances. Its mid-height is midway between the openings' centres. */
public final class WebPost {
    private final boolean rectangular;
    private final boolean solid;
    private final Clause clause;
    private final Term width;
    private final Term height;
    private final Term shear;
    private final Term moment;
    private final Term buckling;
    private final PostOutline outline;

    public WebPost(SolidBeam beam, Opening before, Opening after) {
        DesignSteel steel = beam.web();
        Term tw = beam.tw();
        rectangular = before.shape() == OpeningShape.RECTANGULAR && after.shape() == OpeningShape.RECTANGULAR;
        width = Term.given("s_o", Math.max(0, after.start() - before.end()), Unit.MM);
        solid = OpeningGeometry.isSolidWeb(width.value(), before) && OpeningGeometry.isSolidWeb(width.value(), after);
        boolean level = before.height() == after.height() && before.offset() == after.offset();
        height = level ? Term.given("h_o", before.height(), Unit.MM) : effectiveHeight(before, after);
        shear = width.times(tw).times(steel.fyd()).over(Term.SQRT3).named("V_wp,Rd", Unit.KN);
        moment = tw.times(width.squared()).times(steel.fyd()).over(6).named("M_wp,Rd", Unit.KNM);
        boolean square = OpeningGeometry.bucklesAsRectangle(before) || OpeningGeometry.bucklesAsRectangle(after);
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
        clause = OpeningGeometry.isSloped(before) || OpeningGeometry.isSloped(after)
                ? OpeningClauses.POST_BUCKLING_OWN
                : level && before.shape() == OpeningShape.CIRCULAR && after.shape() == OpeningShape.CIRCULAR
                        ? OpeningClauses.POST_BUCKLING
                        : OpeningClauses.POST_BUCKLING_GUIDE;
        double rise = (after.offset() - before.offset()) / 2;
        outline = new PostOutline(
                beam,
                Math.max(-rise - before.height() / 2, rise - after.height() / 2),
                Math.min(-rise + before.height() / 2, rise + after.height() / 2),
                y -> after.x()
                        - before.x()
                        - OpeningGeometry.reach(before, y + rise)
                        - OpeningGeometry.reach(after, y - rise));
    }

    /** V_wp,Rd, horizontal. */
    public Term shear() {
        return shear;
    }

    /** N_wp,Rd of the equivalent strut. */
    public Term buckling() {
        return buckling;
    }

    /** Wider than five opening lengths: solid web, with no post to check. */
    public boolean isSolidWeb() {
        return solid;
    }

    /** N_wp,Ed, not yet named, from the horizontal shear and the moment at mid-height. */
    public Term strutForce(Term shearForce, Term midMoment) {
        return midMoment.value() == 0
                ? shearForce.abs()
                : shearForce.abs().plus(midMoment.abs().times(2).over(height));
    }

    /** Bending at the worst level, from the horizontal shear and the moment at mid-height. Signs do not matter. */
    public Comparison bending(Term shearForce, Term midMoment) {
        if (rectangular) {
            return Comparison.of(
                    midMoment.abs().plus(shearForce.abs().times(height).over(2)).named("M_edge,Ed", Unit.KNM),
                    moment,
                    OpeningClauses.POST_BENDING);
        }
        return outline.bending(shearForce, midMoment)
                .worse(Comparison.of(midMoment, moment, OpeningClauses.POST_BENDING));
    }

    /** Where the buckling resistance comes from. */
    public Clause clause() {
        return clause;
    }

    /** For unequal neighbours; SCI AD 419. */
    private static Term effectiveHeight(Opening before, Opening after) {
        Term first = Term.given("h_o,1", before.height(), Unit.MM);
        Term second = Term.given("h_o,2", after.height(), Unit.MM);
        return first.plus(second)
                .over(2)
                .max(first.max(second).times(0.75))
                .plus(Term.given(
                        "Delta_e", Math.abs(before.offset() - after.offset()), Unit.MM, "between the centres' levels"))
                .named("h_o,eff", Unit.MM);
    }
}
