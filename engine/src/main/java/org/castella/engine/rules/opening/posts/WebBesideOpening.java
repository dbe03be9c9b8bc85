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
import org.castella.engine.rules.opening.tees.VierendeelBending;
import org.jspecify.annotations.Nullable;

/** The strip of web at an opening's end, as a strut that carries the larger tee's shear. */
public final class WebBesideOpening {
    private final Term height;
    private final @Nullable Term displaced;
    private final Term perWidth;
    private final Term resistance;
    private final VierendeelBending vierendeel;

    public WebBesideOpening(CutWeb cut, VierendeelBending vierendeel) {
        SolidBeam beam = cut.beam();
        Opening opening = cut.opening();
        this.vierendeel = vierendeel;
        DesignSteel steel = beam.web();
        height = Term.given("h_o", opening.height(), Unit.MM);
        // Most of the shear passes a small opening undisturbed, or the strut would vanish with it and its force not.
        displaced = cut.small() ? height.over(Term.given("h_w", beam.section().hw(), Unit.MM)) : null;
        Term lambda = height.times(OpeningGeometry.bucklesAsRectangle(opening) ? 3.5 : 2.4)
                .over(beam.tw().times(steel.lambda1()))
                .named("lambda", Unit.NONE);
        perWidth = beam.settings()
                .get(StrutCurve.SETTING)
                .chi(lambda)
                .times(beam.tw())
                .times(steel.fy())
                .over(steel.gammaM1());
        resistance = height.times(0.5).times(perWidth).named("N_w,Rd", Unit.KN);
    }

    public Comparison check(OpeningForces forces) {
        return Comparison.of(
                force(forces, forces.beside()).named("N_w,Ed", Unit.KN), resistance, OpeningClauses.WEB_BUCKLING);
    }

    /** The strut's force with the point loads that bear on it; not yet named. */
    public Term force(OpeningForces forces, double bearing) {
        double share = vierendeel.topShare(forces);
        Term shear = VierendeelBending.teeShear(
                share >= 0.5 ? Side.TOP : Side.BOTTOM, Term.given("V_Ed", forces.edgeShear(), Unit.KN), share);
        Term all = bearing > 0 ? shear.plus(Term.given("P_Ed", bearing, Unit.KN, "point loads on the strut")) : shear;
        return displaced == null ? all : all.times(displaced);
    }

    /** N_Rd of the strut in an end post of this width. */
    public Term endPost(Term width) {
        return width.min(height.times(0.5)).times(perWidth).named("N_ep,Rd", Unit.KN);
    }
}
