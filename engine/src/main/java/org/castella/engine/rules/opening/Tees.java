package org.castella.engine.rules.opening;

import org.castella.engine.trace.Term;
import org.castella.engine.trace.Unit;

/**
 * The two tees of one cut through an opening. They are one object when they are alike.
 *
 * @param lever h_eff, between their centroids
 */
public record Tees(Tee top, Tee bottom, Term lever) {
    static Tees of(Tee top, Tee bottom, double depth) {
        Term lever = Term.given("h", depth, Unit.MM).minus(top.centroid()).minus(bottom.centroid());
        return new Tees(top, bottom, lever.named("h_eff", Unit.MM));
    }

    public boolean areAlike() {
        return top.equals(bottom);
    }
}
