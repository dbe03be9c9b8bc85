package org.castella.engine.rules.opening.tees;

import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.rules.opening.Side;

/**
 * The two tees of one cut through an opening. They are one object when they are alike.
 *
 * @param lever h_eff, between their centroids
 * @param arm from the top tee's centroid down to the member's axis
 */
public record Tees(Tee top, Tee bottom, Term lever, Term arm) {
    public static Tees of(Tee top, Tee bottom, double depth, Term axis) {
        Term lever = Term.given("h", depth, Unit.MM).minus(top.centroid()).minus(bottom.centroid());
        return new Tees(
                top,
                bottom,
                lever.named("h_eff", Unit.MM),
                axis.minus(top.centroid()).named("d_t", Unit.MM));
    }

    public boolean areAlike() {
        return top.equals(bottom);
    }

    public Tee tee(Side side) {
        return side == Side.TOP ? top : bottom;
    }

    /** A tee's axial force by the lever rule, positive in tension; not yet named. */
    public Term force(Side side, Term n, Term m) {
        if (n.value() == 0) {
            return side == Side.TOP ? m.over(lever).negated() : m.over(lever);
        }
        Term lower = m.plus(n.times(arm)).over(lever);
        return side == Side.TOP ? n.minus(lower) : lower;
    }

    public double bottomForce(double n, double m) {
        return (m + n * arm.value()) / lever.value();
    }
}
