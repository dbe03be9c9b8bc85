package org.castella.engine.rules.steel.stability;

import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.rules.steel.stability.compression.StrutMode;

/** k_yy, k_yz, k_zy and k_zz of EN 1993-1-1, 6.3.3. */
record InteractionFactors(Term yy, Term yz, Term zy, Term zz) {
    /**
     * What both annexes start from.
     *
     * @param z the weaker of flexural and torsional buckling
     * @param lateralRatio M_y,Ed over M_b,Rd, or over M_y,Rd where that is more
     * @param minorRatio M_z,Ed over M_z,Rd
     */
    record Inputs(Term axial, StrutMode y, StrutMode z, boolean plastic, Term lateralRatio, Term minorRatio) {}

    static InteractionFactors of(Term yy, Term yz, Term zy, Term zz) {
        return new InteractionFactors(
                yy.named("k_yy", Unit.NONE),
                yz.named("k_yz", Unit.NONE),
                zy.named("k_zy", Unit.NONE),
                zz.named("k_zz", Unit.NONE));
    }
}
