package org.castella.engine.rules.vierendeel.bars;

import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.result.CheckId;
import org.castella.engine.rules.check.Comparison;
import org.jspecify.annotations.Nullable;

/**
 * The check of one bar of the Vierendeel model, ready for any forces.
 *
 * @param bar its number in the model's layout
 */
record BarCheck(CheckId id, int bar, OfSection section, OfRealShape realShape) {
    /** Checks the bar's own section under the forces at a cut, given the whole member's forces too. */
    interface OfSection {
        Comparison compare(CutForces cut, ForceDiagram member);

        /** That of the comparison, to within rounding. A section may find it more quickly without the working. */
        default double utilisation(CutForces cut, ForceDiagram member) {
            return compare(cut, member).utilisation();
        }
    }

    /** Checks the real net section or post that the bar stands for, under the forces at the bar's first cut. */
    interface OfRealShape {
        /** Null where the bar has the real shape already. */
        @Nullable
        Comparison compare(CutForces cut, ForceDiagram member);
    }

    /** For a bar that has the real shape. */
    BarCheck(CheckId id, int bar, OfSection section) {
        this(id, bar, section, (cut, member) -> null);
    }
}
