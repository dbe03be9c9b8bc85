package org.castella.engine.rules.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.castella.engine.mechanics.analysis.EquilibriumPath;
import org.castella.engine.mechanics.analysis.SlackBars;
import org.castella.engine.mechanics.analysis.SolvedCases;
import org.castella.engine.mechanics.frame.FrameState;

/**
 * A shallow frame under one combination, followed along its path for each way in which the imperfections are laid.
 *
 * @param limit the factor on the loads at which it snaps through; infinite when that is beyond {@link #MARGIN}
 * @param states under the design loads; empty when it snaps through before them
 * @param work by member, its part in the snap-through; empty when the frame stands
 */
record LargeDisplacements(double limit, List<FrameState> states, List<Double> work) {
    /** How far beyond the design loads a limit is sought. */
    static final double MARGIN = 1.5;

    /** Forces that rise by more than this share replace those of the ordinary analysis. */
    static final double NOTICEABLE = 0.02;

    static LargeDisplacements of(
            SolvedCases solver, FrameState first, List<double[]> imperfections, SlackBars slack, double margin) {
        double limit = Double.POSITIVE_INFINITY;
        List<FrameState> states = new ArrayList<>();
        for (double[] imperfection : imperfections) {
            EquilibriumPath path = new EquilibriumPath(solver, first, imperfection, slack);
            if (!path.reaches(1)) {
                return new LargeDisplacements(
                        path.factor(),
                        List.of(),
                        Arrays.stream(path.work()).boxed().toList());
            }
            states.add(path.state());
            limit = path.reaches(Math.min(margin, limit)) ? limit : path.factor();
        }
        return new LargeDisplacements(limit, states, List.of());
    }
}
