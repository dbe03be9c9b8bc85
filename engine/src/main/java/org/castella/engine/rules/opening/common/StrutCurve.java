package org.castella.engine.rules.opening.common;

import org.castella.engine.base.settings.Setting;
import org.castella.engine.base.trace.Term;
import org.castella.engine.rules.strut.BucklingCurve;

/** The buckling curves of EN 1993-1-1, 6.3.1.2, for the struts that stand for posts and tees. */
public enum StrutCurve {
    A(BucklingCurve.A),
    B(BucklingCurve.B),
    C(BucklingCurve.C);

    public static final Setting.Choice<StrutCurve> SETTING = new Setting.Choice<>(
            "postCurve", "Buckling curve of web posts, end posts and the web beside an opening", A);

    private final BucklingCurve curve;

    StrutCurve(BucklingCurve curve) {
        this.curve = curve;
    }

    /** χ, the reduction factor at this slenderness. */
    public Term chi(Term lambda) {
        return curve.chi(lambda, "");
    }
}
