package org.castella.engine.mechanics.analysis;

import java.util.List;
import java.util.stream.IntStream;
import org.castella.engine.mechanics.frame.FrameBar;
import org.castella.engine.mechanics.frame.FrameMesh;
import org.castella.engine.mechanics.frame.FrameState;

/**
 * The tension-only bars of a frame, and what slack in each does to the force in all. Slack is a length taken out of a
 * bar, so one factorisation serves every combination.
 */
public final class TensionBars {
    public static final TensionBars NONE = new TensionBars(List.of(), new double[0], new double[0][]);

    private final List<FrameBar> bars;
    private final double[] roots;
    private final double[][] influence;

    private TensionBars(List<FrameBar> bars, double[] roots, double[][] influence) {
        this.bars = bars;
        this.roots = roots;
        this.influence = influence;
    }

    public static TensionBars of(SolvedCases whole) {
        FrameMesh mesh = whole.mesh();
        List<FrameBar> bars = mesh.frame().bars().stream()
                .filter(bar -> bar.bar().tensionOnly())
                .toList();
        double[] roots = bars.stream()
                .mapToDouble(bar -> Math.sqrt(mesh.segmentsOf(bar).get(0).axialStiffness()))
                .toArray();
        List<double[]> rows = ParallelTasks.map(bars.size(), i -> {
            FrameState state = whole.shortened(List.of(bars.get(i)), new double[] {1 / roots[i]});
            return IntStream.range(0, roots.length)
                    .mapToDouble(j -> state.meanAxial(mesh, bars.get(j)) / roots[j])
                    .toArray();
        });
        return new TensionBars(bars, roots, rows.toArray(double[][]::new));
    }

    List<FrameBar> bars() {
        return bars;
    }

    /** The root of a bar's axial stiffness, which multiplies its slack and divides its force. */
    double root(int index) {
        return roots[index];
    }

    /**
     * The force in each bar from slack in each other, scaled by the roots. The diagonal is 1 where a bar's ends cannot
     * move, and 0 where nothing else holds them.
     */
    double[][] influence() {
        return influence;
    }
}
