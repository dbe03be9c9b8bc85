package org.castella.engine.mechanics.analysis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.castella.engine.mechanics.frame.BarSegment;
import org.castella.engine.mechanics.frame.FrameBar;
import org.castella.engine.mechanics.frame.FrameMesh;
import org.castella.engine.mechanics.frame.FrameState;
import org.castella.engine.mechanics.solver.Complementarity;
import org.castella.engine.mechanics.solver.UpdatableCholesky;
import org.castella.engine.mechanics.solver.Vectors;

/**
 * Finds which tension-only bars are slack, and by how much. It starts from its last answer, so each combination needs
 * one of its own.
 */
public final class SlackBars {
    /** A force below this share of the frame's greatest axial force is none. */
    private static final double NO_SHARE = 1e-6;

    /** In N. */
    private static final double NO_FORCE = 1e-3;

    /** A bar whose ends keep less than this share of their stiffness once others are slack is what still holds them. */
    private static final double HOLDS = 0.5;

    /** A movement opposes a bar if it takes up that bar's slack at this share of the rate at which it gives slack. */
    private static final double OPPOSED = 0.05;

    /** The play between opposed bars, over a bar's length, that is no more than an imperfection. */
    private static final double PLAY = 1.0 / 200;

    /** The loads cannot be carried unless some tension-only bars push. */
    public static final class Collapse extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final BitSet bars;

        private Collapse(BitSet bars) {
            super(null, null, false, false);
            this.bars = bars;
        }

        /** By their indices in the frame. */
        public BitSet bars() {
            return bars;
        }
    }

    private final TensionBars ties;
    private final List<FrameBar> bars;
    private final Complementarity problem;

    public SlackBars(TensionBars ties) {
        this.ties = ties;
        bars = ties.bars();
        problem = new Complementarity(ties.influence());
    }

    public boolean isPossible() {
        return !bars.isEmpty();
    }

    /**
     * In first order, the state under the same loads in which each bar is either stretched, or slack and free of force.
     *
     * @throws Collapse where there is none
     */
    public FrameState settled(SolvedCases solver, FrameState state) {
        if (!isPossible()) {
            return state;
        }
        FrameState settled = change(solver, state);
        settled.add(1, state);
        return settled;
    }

    /** The change of slack, with its effects, that must be added to a state to settle it. */
    FrameState change(SolvedCases solver, FrameState state) {
        double[] given = new double[bars.size()];
        Arrays.setAll(given, i -> state.slack()[bars.get(i).index()] * ties.root(i));
        double[] taut = new double[given.length];
        Arrays.setAll(
                taut, i -> force(solver.mesh(), state, i) / ties.root(i) - Vectors.dot(ties.influence()[i], given));
        double none = noForce(solver.mesh(), state);
        double[] tolerance = new double[given.length];
        Arrays.setAll(tolerance, i -> none / ties.root(i));
        BitSet endless = problem.solve(taut, tolerance);
        if (!endless.isEmpty()) {
            throw new Collapse(inFrame(endless));
        }
        double[] found = problem.solution();
        Arrays.setAll(found, i -> (found[i] - given[i]) / ties.root(i));
        return solver.shortened(bars, found);
    }

    /** The bars that carry nothing in a settled state, by their indices in the frame. */
    public BitSet idle(FrameMesh mesh, FrameState settled) {
        BitSet idle = new BitSet();
        double none = isPossible() ? noForce(mesh, settled) : 0;
        IntStream.range(0, bars.size())
                .filter(i -> force(mesh, settled, i) <= none)
                .forEach(idle::set);
        return inFrame(idle);
    }

    /**
     * The bars that give no stiffness against buckling: those that carry nothing once a settled state is slightly
     * disturbed. Of two such bars that oppose each other, one tightens whichever way the frame moves, so the softer one
     * still counts.
     */
    public BitSet withoutStiffness(SolvedCases solver, FrameState upright, FrameState disturbed) {
        try {
            FrameState settled = settled(solver, disturbed);
            return unopposed(idle(solver.mesh(), settled), settled);
        } catch (Collapse collapse) {
            BitSet idle = idle(solver.mesh(), upright);
            idle.or(collapse.bars());
            BitSet limp = unopposed(idle, upright);
            limp.or(collapse.bars());
            return limp;
        }
    }

    private BitSet unopposed(BitSet idle, FrameState settled) {
        double[] gaps =
                bars.stream().mapToDouble(bar -> settled.slack()[bar.index()]).toArray();
        UpdatableCholesky gone = new UpdatableCholesky(ties.influence());
        BitSet removed = new BitSet();
        IntStream.range(0, gaps.length)
                .filter(i -> idle.get(bars.get(i).index()))
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(i -> (float) -ties.root(i))
                        .thenComparingDouble(i -> -gaps[i]))
                .forEachOrdered(i -> {
                    double pivot = gone.pivot(i);
                    boolean last = pivot <= UpdatableCholesky.SINGULAR;
                    double play = last || pivot < HOLDS * ties.influence()[i][i]
                            ? play(i, gone.direction(i), gaps)
                            : Double.POSITIVE_INFINITY;
                    if (last
                            ? Double.isInfinite(play)
                            : play > PLAY * bars.get(i).length()) {
                        removed.set(i);
                        if (!last) {
                            gone.add(i);
                        }
                    }
                });
        return inFrame(removed);
    }

    /** How far a bar's ends move between its being taut and the first bar that opposes it being so. */
    private double play(int bar, double[] direction, double[] gaps) {
        double least = Double.POSITIVE_INFINITY;
        for (int j = 0; j < gaps.length; j++) {
            double rate = -direction[j] * ties.root(bar) / ties.root(j);
            least = rate > OPPOSED ? Math.min(least, gaps[j] / rate) : least;
        }
        return gaps[bar] + least;
    }

    private double force(FrameMesh mesh, FrameState state, int index) {
        return state.meanAxial(mesh, bars.get(index));
    }

    private static double noForce(FrameMesh mesh, FrameState state) {
        double most = 0;
        for (BarSegment segment : mesh.segments()) {
            most = Math.max(most, Math.abs(state.meanAxial(segment)));
        }
        return NO_SHARE * most + NO_FORCE;
    }

    private BitSet inFrame(BitSet own) {
        BitSet indices = new BitSet();
        own.stream().forEach(i -> indices.set(bars.get(i).index()));
        return indices;
    }
}
