package org.castella.engine.rules.opening.tees;

import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.member.EquivalentOpening;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.member.OpeningShape;
import org.castella.engine.rules.opening.common.SolidBeam;

/**
 * One kind of opening cut in a beam, with the tees that it leaves: what every rule at that opening starts from.
 *
 * @param small whether the opening is so small, and so far from others, that the web beside it stays an internal part
 * @param tees beside the real opening's full height: for shear, axial force and the lever arm
 * @param equivalentTees beside the equivalent opening of Table 6.1: for Vierendeel bending
 */
public record CutWeb(SolidBeam beam, Opening opening, boolean small, Tees tees, Tees equivalentTees) {
    boolean is(OpeningShape shape) {
        return opening.shape() == shape;
    }

    /** a_eq, the lever of Vierendeel bending; prEN 1993-1-13, Table 6.1. */
    double aEq() {
        return EquivalentOpening.of(opening).length();
    }

    /** a_eff, the length over which a tee bends under its own loads, or buckles. */
    Term aEff() {
        return Term.given("a_eff", EquivalentOpening.of(opening).effectiveLength(), Unit.MM);
    }
}
