package org.castella.engine.rules.analysis;

import java.util.List;
import java.util.Set;
import org.castella.engine.mechanics.frame.BendingPlane;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.input.AnalysisResult;
import org.castella.engine.model.input.FrameEffect;

/**
 * The frame under one combination.
 *
 * @param loadings by member: one for each way in which the imperfections were laid
 * @param estimate α_cr by the sway formula
 * @param breach the formula's condition that the frame does not meet, if any
 * @param swayIncluded as in {@link FrameEffect}
 * @param modeIncluded as in {@link FrameEffect}
 * @param bowed the members whose forces hold their bow
 * @param buckling the members that bring the frame down; empty when it stands
 * @param compression in each of the skeleton's columns
 * @param planes by member, the plane of the buckling mode; empty when there is none
 */
record CombinationOutcome(
        AnalysisResult result,
        List<List<Loading>> loadings,
        double estimate,
        String breach,
        boolean swayIncluded,
        boolean modeIncluded,
        Set<Integer> bowed,
        Set<Integer> buckling,
        List<Double> compression,
        List<BendingPlane> planes,
        Nonlinearity nonlinearity) {
    boolean isUltimate() {
        return result.limitState() == LimitState.ULS;
    }

    /** By eigenvalue, or else the estimate. */
    double alphaCr() {
        return Double.isNaN(result.alphaCr()) ? estimate : result.alphaCr();
    }
}
