package org.castella.engine.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.castella.engine.solver.Pencil;
import org.castella.engine.solver.Vectors;

/** A mesh with every load case solved, from which combinations are built. Safe to share between threads. */
final class Solver {
    /** Axial forces that change by less than this share of the largest have settled. */
    private static final double SETTLED = 1e-6;

    private static final int MOST_ROUNDS = 60;

    private final Elastic elastic;
    private final Geometry geometry;
    private final List<State> cases;

    Solver(Elastic elastic, int count, IntFunction<State> solveCase) {
        this.elastic = elastic;
        geometry = new Geometry(elastic.mesh());
        cases = InOrder.map(count, solveCase);
    }

    Mesh mesh() {
        return elastic.mesh();
    }

    Geometry geometry() {
        return geometry;
    }

    /** First order, by superposition. */
    State combined(double[] factors) {
        State sum = new State(mesh());
        for (int i = 0; i < factors.length; i++) {
            if (factors[i] != 0) {
                sum.add(factors[i], cases.get(i));
            }
        }
        return sum;
    }

    /** In first order, what a state's axial forces add when the frame starts from an imperfect shape. */
    State effectOf(double[] imperfection, State perfect, String what) {
        State effect = new State(mesh());
        geometry.apply(geometry.axial(perfect), imperfection, effect);
        elastic.balance(effect, what);
        return effect;
    }

    /** The elastic forces of a set of movements. */
    State strained(double[] movements) {
        State state = new State(mesh());
        state.move(mesh(), movements);
        return state;
    }

    Pencil.Root buckling(State state) {
        double[] axial = geometry.axial(state);
        double noise = 1e-9 * elastic.size(state.unbalanced(), false) + 1e-6;
        boolean compressed = mesh().segments().stream()
                .anyMatch(segment -> state.meanAxial(segment) - Math.abs(state.axialRise(segment)) < -noise);
        return compressed ? geometry.pencil(elastic, axial).leastRoot() : Pencil.Root.NONE;
    }

    /** Equilibrium on the deformed frame, with its own axial forces; empty when it has none that is stable. */
    Optional<State> secondOrder(State first, double[] imperfection, String what) {
        double[] start = geometry.shape(first.movements());
        Vectors.add(start, 1, imperfection);
        double[] axial = geometry.axial(first);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double[] load = Vectors.times(-1, geometry.resistance(axial, start));
            Optional<double[]> solved = geometry.pencil(elastic, axial).solve(load);
            if (solved.isEmpty()) {
                break;
            }
            double[] further = solved.get();
            State state = new State(mesh());
            state.add(1, first);
            state.move(mesh(), further);
            double[] found = geometry.axial(state);
            double[] change = found.clone();
            Vectors.add(change, -1, axial);
            if (Vectors.largest(change) <= SETTLED * Vectors.largest(found) + 1e-3) {
                double[] shape = geometry.shape(further);
                Vectors.add(shape, 1, start);
                geometry.apply(axial, shape, state);
                elastic.checkResidual(
                        state,
                        elastic.size(load, false)
                                + elastic.size(first.unbalanced(), false)
                                + Vectors.largest(first.forces())
                                        / mesh().frame().size()
                                + 1e-3,
                        what);
                return Optional.of(state);
            }
            axial = found;
        }
        return Optional.empty();
    }
}
