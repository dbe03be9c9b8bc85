package org.castella.engine.mechanics.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.castella.engine.mechanics.frame.FrameMesh;
import org.castella.engine.mechanics.frame.FrameState;
import org.castella.engine.mechanics.solver.Pencil;
import org.castella.engine.mechanics.solver.Vectors;

/** A mesh with every load case solved, from which combinations are built. Safe to share between threads. */
public final class SolvedCases {
    /** Axial forces that change by less than this share of the largest have settled. */
    private static final double SETTLED = 1e-5;
    /** Of the first round's solution; later rounds add corrections, which need fewer digits. */
    private static final double ACCURACY = 1e-9;

    private static final double LOOSEST = 1e-2;
    /** In N: what round-off leaves in a frame that expands freely. */
    private static final double NO_FORCE = 1e-3;

    private static final int MOST_ROUNDS = 60;

    private final ElasticEquations elastic;
    private final GeometricStiffness geometry;
    private final List<FrameState> cases;

    public SolvedCases(ElasticEquations elastic, int count, IntFunction<FrameState> solveCase) {
        this.elastic = elastic;
        geometry = new GeometricStiffness(elastic.mesh());
        cases = InOrder.map(count, solveCase);
    }

    public FrameMesh mesh() {
        return elastic.mesh();
    }

    public GeometricStiffness geometry() {
        return geometry;
    }

    FrameState ofCase(int index) {
        return cases.get(index);
    }

    /** First order, by superposition. */
    public FrameState combined(double[] factors) {
        return FrameState.combined(mesh(), cases, factors);
    }

    /** In first order, what a state's axial forces add when the frame starts from an imperfect shape. */
    public FrameState effectOf(double[] imperfection, FrameState perfect, String what) {
        FrameState effect = new FrameState(mesh());
        geometry.apply(geometry.axial(perfect), imperfection, effect);
        elastic.balance(effect, what);
        return effect;
    }

    /** The elastic forces of a set of movements. */
    FrameState strained(double[] movements) {
        FrameState state = new FrameState(mesh());
        state.move(mesh(), movements);
        return state;
    }

    Pencil.Root buckling(FrameState state) {
        double[] axial = geometry.axial(state);
        double noise = 1e-9 * elastic.size(state.unbalanced(), false) + NO_FORCE;
        boolean compressed = mesh().segments().stream()
                .anyMatch(segment -> state.meanAxial(segment) - Math.abs(state.axialRise(segment)) < -noise);
        return compressed ? geometry.pencil(elastic, axial).leastRoot() : Pencil.Root.NONE;
    }

    /** Equilibrium on the deformed frame, with its own axial forces; empty when it has none that is stable. */
    public Optional<FrameState> secondOrder(FrameState first, double[] imperfection, String what) {
        FrameState state = new FrameState(mesh());
        state.add(1, first);
        double[] shape = geometry.shape(first.movements());
        Vectors.add(shape, 1, imperfection);
        double[] axial = geometry.axial(first);
        double[] load = geometry.resistance(axial, shape);
        double scale = elastic.size(load, false);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double tolerance = round == 0
                    ? ACCURACY
                    : Math.min(LOOSEST, ACCURACY * scale / (elastic.size(load, false) + Double.MIN_NORMAL));
            Optional<double[]> step = geometry.pencil(elastic, axial).solve(Vectors.times(-1, load), tolerance);
            if (step.isEmpty()) {
                break;
            }
            state.move(mesh(), step.get());
            Vectors.add(shape, 1, geometry.shape(step.get()));
            double[] found = geometry.axial(state);
            double[] change = found.clone();
            Vectors.add(change, -1, axial);
            if (Vectors.largest(change) <= SETTLED * Vectors.largest(found) + NO_FORCE) {
                geometry.apply(axial, shape, state);
                elastic.checkResidual(state, scale + elastic.size(first.unbalanced(), false) + NO_FORCE, what);
                return Optional.of(state);
            }
            // Only the change in the axial forces is now out of balance.
            load = geometry.resistance(change, shape);
            axial = found;
        }
        return Optional.empty();
    }
}
