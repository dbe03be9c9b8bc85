package org.castella.engine.model.input;

import java.util.Map;
import org.castella.engine.base.trace.Working;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.structure.Vector3;

/**
 * The whole frame under one combination.
 *
 * @param alphaCr infinite when nothing buckles; NaN when it was not sought
 * @param order how the forces were found, in a few words
 * @param displacements by node, in mm and radians
 * @param reactions by supported node, in N and Nmm
 * @param mode the buckling mode by node, scaled to a largest movement of 1; empty when there is none
 * @param working further figures, such as the sway formula's factor and the imperfections
 */
public record AnalysisResult(
        String combination,
        LimitState limitState,
        double alphaCr,
        String order,
        Map<String, Six> displacements,
        Map<String, Six> reactions,
        Map<String, Six> mode,
        Working working) {
    /** Along and about the global axes. */
    public record Six(Vector3 along, Vector3 about) {}
}
