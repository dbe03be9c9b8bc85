package org.castella.engine.rules.opening.common;

import org.castella.engine.base.settings.Setting;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;

/** The buckling curves of EN 1993-1-1, 6.3.1.2, for the struts that stand for posts and tees. */
public enum StrutCurve {
    A(0.21),
    B(0.34),
    C(0.49);

    public static final Setting.Choice<StrutCurve> SETTING = new Setting.Choice<>(
            "postCurve", "Buckling curve of web posts, end posts and the web beside an opening", A);

    private final double imperfection;

    StrutCurve(double imperfection) {
        this.imperfection = imperfection;
    }

    /** χ, the reduction factor at this slenderness. */
    public Term chi(Term lambda) {
        Term alpha = Term.given("alpha", imperfection, Unit.NONE, "curve " + Setting.word(this));
        Term phi = Term.number(1)
                .plus(alpha.times(lambda.minus(0.2)))
                .plus(lambda.squared())
                .times(0.5)
                .named("Phi", Unit.NONE);
        return Term.number(1)
                .over(phi.plus(phi.squared().minus(lambda.squared()).sqrt()))
                .min(1)
                .named("chi", Unit.NONE);
    }
}
