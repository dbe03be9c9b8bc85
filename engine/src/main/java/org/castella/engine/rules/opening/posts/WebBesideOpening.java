package org.castella.engine.rules.opening.posts;

import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.member.Opening;
import org.castella.engine.rules.check.Comparison;
import org.castella.engine.rules.opening.common.DesignSteel;
import org.castella.engine.rules.opening.common.OpeningClauses;
import org.castella.engine.rules.opening.common.OpeningForces;
import org.castella.engine.rules.opening.common.OpeningGeometry;
import org.castella.engine.rules.opening.common.Side;
import org.castella.engine.rules.opening.common.SolidBeam;
import org.castella.engine.rules.opening.common.StrutCurve;
import org.castella.engine.rules.opening.tees.CutWeb;
import org.castella.engine.rules.opening.tees.ShearSplit;
import org.castella.engine.rules.opening.tees.TeeForces;
import org.jspecify.annotations.Nullable;

/** The strip of web at an opening's end, as a strut that carries the larger tee's shear; prEN 1993-1-13, 8.5. */
public final class WebBesideOpening {
    private final ShearSplit split;
    private final Term height;
    /** h_o/h_w at a small opening, past which most of the shear flows undisturbed; null at a large one. */
    private final @Nullable Term disturbedShare;

    private final Term perWidth;
    private final Term resistance;

    public WebBesideOpening(CutWeb cut, ShearSplit split) {
        this.split = split;
        height = Term.given("h_o", cut.opening().height(), Unit.MM);
        disturbedShare =
                cut.small() ? height.over(Term.given("h_w", cut.beam().section().hw(), Unit.MM)) : null;
        perWidth = resistancePerWidth(cut.beam(), cut.opening());
        resistance = nwRd();
    }

    /** N_w,Ed ≤ N_w,Rd. */
    public Comparison check(OpeningForces forces) {
        return Comparison.of(
                nwEd(forces, forces.beside()).named("N_w,Ed", Unit.KN), resistance, OpeningClauses.WEB_BUCKLING);
    }

    /** N_w,Ed = V_T,Ed + P_Ed, with the point loads that bear on the strut; not yet named. */
    Term nwEd(OpeningForces forces, double bearing) {
        double share = split.topShare(forces);
        Term shear = TeeForces.vTEd(
                share >= 0.5 ? Side.TOP : Side.BOTTOM, Term.given("V_Ed", forces.edgeShear(), Unit.KN), share);
        Term all = bearing > 0 ? shear.plus(Term.given("P_Ed", bearing, Unit.KN, "point loads on the strut")) : shear;
        return disturbedShare == null ? all : all.times(disturbedShare);
    }

    /** N_w,Rd of a strut that is 0.5 h_o wide. */
    private Term nwRd() {
        return height.times(0.5).times(perWidth).named("N_w,Rd", Unit.KN);
    }

    /** N_ep,Rd: the same strut, but no wider than the end post in which it stands. */
    Term nepRd(Term width) {
        return width.min(height.times(0.5)).times(perWidth).named("N_ep,Rd", Unit.KN);
    }

    /** χ t_w f_y / γ_M1. */
    private Term resistancePerWidth(SolidBeam beam, Opening opening) {
        DesignSteel steel = beam.web();
        Term lambda = height.times(OpeningGeometry.bucklesAsRectangle(opening) ? 3.5 : 2.4)
                .over(beam.tw().times(steel.lambda1()))
                .named("lambda", Unit.NONE);
        return beam.settings()
                .get(StrutCurve.SETTING)
                .chi(lambda)
                .times(beam.tw())
                .times(steel.fy())
                .over(steel.gammaM1());
    }
}
