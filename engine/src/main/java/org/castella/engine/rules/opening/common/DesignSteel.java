package org.castella.engine.rules.opening.common;

import org.castella.engine.base.settings.Factors;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;

/** The steel of one tee or post, with its partial factors. */
public record DesignSteel(Term fy, Term fyd, Term epsilon, Term modulus, Term lambda1, Term gammaM1) {
    /** The suffix, such as ",t", tells the halves of a hybrid beam apart. */
    public static DesignSteel of(double yield, double elasticModulus, Factors factors, String suffix) {
        Term fy = Term.given("f_y" + suffix, yield, Unit.MPA);
        Term e = Term.given("E", elasticModulus, Unit.MPA);
        return new DesignSteel(
                fy,
                fy.over(factors.gammaM0()).named("f_yd" + suffix, Unit.MPA),
                Term.number(235).over(fy).sqrt().named("epsilon", Unit.NONE),
                e,
                Term.PI.times(e.over(fy).sqrt()).named("lambda_1", Unit.NONE),
                factors.gammaM1());
    }
}
