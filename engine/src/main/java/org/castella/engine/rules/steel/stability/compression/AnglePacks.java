package org.castella.engine.rules.steel.stability.compression;

import java.util.Optional;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.section.Contour;
import org.castella.engine.model.section.DoubleAngle;
import org.castella.engine.rules.strut.Euler;

/** The packs that join two angles. Between them each angle can buckle by itself, which lowers every critical force. */
public record AnglePacks(DoubleAngle pair, double length, double modulus) {
    private static final double MOST_SLENDERNESS = 50;
    private static final int FEWEST_BAYS = 3;

    public static Optional<AnglePacks> of(Member member) {
        return member.section() instanceof DoubleAngle pair
                ? Optional.of(
                        new AnglePacks(pair, member.length(), member.material().elasticModulus()))
                : Optional.empty();
    }

    public double spacing() {
        Contour one = pair.angle().principalContour();
        return Math.min(length / FEWEST_BAYS, MOST_SLENDERNESS * Math.sqrt(one.iz() / one.area()));
    }

    /** A critical force of the pair, lowered for buckling between the packs. The squares of the two slendernesses add. */
    Term lowered(Term whole, String symbol) {
        if (Double.isInfinite(whole.value())) {
            return whole;
        }
        Term between = Euler.force(
                        Term.given("E", modulus, Unit.MPA),
                        Term.given("I_v", pair.angle().principalContour().iz(), Unit.MM4)
                                .times(2),
                        Term.given("a", spacing(), Unit.MM, "between the packs, as assumed"))
                .named("N_cr,ch", Unit.KN);
        return whole.over(whole.over(between).plus(1)).named(symbol + ",eff", Unit.KN);
    }
}
