package org.castella.engine.rules.vierendeel.bars;

import org.castella.engine.result.Basis;
import org.castella.engine.result.Clause;

/** Where the checks of the Vierendeel model come from. */
final class FrameClauses {
    static final Clause NARROWEST =
            Clause.indicative("EN 1993-1-13", "8.2", "Shear of both chords at the opening's full height", Basis.OWN);
    static final Clause PLASTIC = Clause.of(
            "EN 1993-1-1",
            "6.2.2.4, 6.2.9.1",
            "Stiff chord by plastic stress blocks, its web classed as an internal plate",
            Basis.OWN);
    static final Clause ELASTIC =
            Clause.of("EN 1993-1-1", "6.2.9.2", "Stiff chord by elastic stresses", Basis.STANDARD);
    static final Clause RECTANGLE =
            Clause.of("EN 1993-1-1", "6.2.1(7)", "Post as a rectangle, by the linear sum", Basis.STANDARD);
    static final Clause SHEAR =
            Clause.of("EN 1993-1-1", "6.2.6", "Shear in a bar of the Vierendeel model", Basis.STANDARD);
    static final Clause BRACE = Clause.of(
            "EN 1993-1-1", "6.2.3, 6.3.1", "Brace of a panel without an opening, as a rectangle", Basis.STANDARD);

    private FrameClauses() {}
}
