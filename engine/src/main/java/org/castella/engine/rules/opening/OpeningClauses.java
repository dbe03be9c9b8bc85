package org.castella.engine.rules.opening;

import org.castella.engine.result.Basis;
import org.castella.engine.result.Clause;

/** Where the rules for openings come from. */
final class OpeningClauses {
    private static final String EN = "prEN 1993-1-13";
    private static final String P355 = "SCI P355";
    private static final String STATICS = "Castella";

    static final Clause SHEAR = Clause.indicative(EN, "8.2", "Shear at an opening", Basis.STANDARD);
    static final Clause BENDING = Clause.indicative(EN, "8.3", "Bending at an opening", Basis.STANDARD);
    static final Clause VIERENDEEL_ELASTIC =
            Clause.indicative(EN, "8.4", "Vierendeel bending, elastic", Basis.STANDARD);
    static final Clause VIERENDEEL_PLASTIC =
            Clause.indicative(P355, "3.4", "Vierendeel bending, plastic", Basis.GUIDANCE);
    static final Clause POST_SHEAR = Clause.indicative(EN, "8.6", "Shear of a web post", Basis.STANDARD);
    static final Clause POST_BENDING = Clause.indicative(P355, "3.5", "Bending of a web post", Basis.GUIDANCE);
    static final Clause POST_BENDING_SCAN =
            Clause.of(STATICS, "", "Plastic bending of a sloped or curved web post", Basis.OWN);

    private OpeningClauses() {}
}
