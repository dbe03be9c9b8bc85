package org.castella.engine.mechanics.analysis;

import org.castella.engine.mechanics.frame.FrameState;
import org.castella.engine.mechanics.solver.SparseFactorisation;
import org.castella.engine.mechanics.solver.SymmetricMatrix;
import org.castella.engine.mechanics.solver.Vectors;

/**
 * Follows a frame's stable equilibrium as all its loads grow together, with its bars' axial strains taken on the deformed
 * shape. Each step is solved by Newton's method; one that fails is halved, and so closes in on a limit or a bifurcation.
 */
public final class EquilibriumPath {
    private static final double LONGEST_STEP = 0.5;

    /** The limit is found to this share of itself. */
    private static final double PRECISION = 5e-4;

    /** The force that may stay out of balance, as a share of the loads. */
    private static final double BALANCED = 1e-7;

    private static final int MOST_ROUNDS = 12;

    /** Slack is found on the first-order equations, and settles more slowly. */
    private static final int MOST_ROUNDS_WITH_SLACK = 80;

    private static final int MOST_STEPS = 400;

    private final SolvedCases solver;
    private final GeometricStiffness geometry;
    private final BowingShortening shortening;
    private final FrameState first;
    private final double[] imperfection;
    private final SlackBars slack;

    /** The loads so far with the movements so far, as first-order theory would strain the bars. */
    private FrameState linear;

    private double factor;
    private double[] lastMove;

    /** Starts from the unloaded frame in its imperfect shape, and heads for the loads of a first-order state. */
    public EquilibriumPath(SolvedCases solver, FrameState first, double[] imperfection, SlackBars slack) {
        this.solver = solver;
        this.first = first;
        this.imperfection = imperfection;
        this.slack = slack;
        geometry = solver.geometry();
        shortening = new BowingShortening(solver);
        linear = new FrameState(solver.mesh());
        lastMove = geometry.shape(first.movements());
    }

    /** Whether the frame stands up to this factor on the loads. If not, the path ends at the limit. */
    public boolean reaches(double target) {
        double step = LONGEST_STEP;
        boolean failed = false;
        for (int count = 0; factor < target && step > PRECISION * factor && count < MOST_STEPS; count++) {
            double next = Math.min(target, factor + step);
            step = next - factor;
            if (stepTo(next)) {
                step = failed ? step : Math.min(LONGEST_STEP, 2 * step);
                failed = false;
            } else {
                step /= 2;
                failed = true;
            }
        }
        return factor >= target;
    }

    /** The factor on the loads that has been reached. */
    public double factor() {
        return factor;
    }

    public FrameState state() {
        return deformed(linear);
    }

    /** By member, the work of its compression on the last step: at a limit, its part in the collapse. */
    public double[] work() {
        return geometry.work(geometry.axial(factor > 0 ? state() : first), lastMove);
    }

    private boolean stepTo(double next) {
        ElasticEquations elastic = solver.elastic();
        FrameState trial = copy(linear);
        // The loads are raised with the nodes held.
        trial.add(next - factor, first);
        trial.move(solver.mesh(), Vectors.times(factor - next, first.movements()));
        double enough = BALANCED * next * Math.max(elastic.size(first.unbalanced(), false), greatestAxial());
        double firstWork = 0;
        for (int round = 0; round <= (slack.isPossible() ? MOST_ROUNDS_WITH_SLACK : MOST_ROUNDS); round++) {
            FrameState state = deformed(trial);
            double[] shape = shape(trial);
            SymmetricMatrix matrix = geometry.stiffness(geometry.axial(round == 0 ? state() : state), 1);
            shortening.assemble(shape, matrix);
            SparseFactorisation tangent = new SparseFactorisation(matrix, elastic.groups());
            if (tangent.loose().length > 0) {
                return false;
            }
            double[] residual = elastic.residual(state);
            if (round > 0 && elastic.size(residual, true) <= enough) {
                return accept(trial, next);
            }
            double[] move = tangent.solve(residual);
            double work = Vectors.dot(move, residual);
            firstWork = round == 0 ? work : firstWork;
            // Corrections that outgrow the step itself are on their way to another branch.
            if (!(work <= firstWork)) {
                return false;
            }
            trial.move(solver.mesh(), move);
            if (slack.isPossible()) {
                try {
                    trial.add(1, slack.change(solver, deformed(trial)));
                } catch (SlackBars.Collapse collapse) {
                    return false;
                }
            }
        }
        return false;
    }

    /** A step that turns a bar by more than twice the whole first-order response may have leapt over the limit. */
    private boolean accept(FrameState trial, double next) {
        double[] move = shape(trial);
        Vectors.add(move, -1, shape(linear));
        if (Vectors.largest(move)
                > 2 * next * Vectors.largest(geometry.shape(first.movements())) + Vectors.largest(imperfection)) {
            return false;
        }
        linear = trial;
        factor = next;
        lastMove = move;
        return true;
    }

    private double greatestAxial() {
        return solver.mesh().segments().stream()
                .mapToDouble(segment -> Math.abs(first.meanAxial(segment)))
                .max()
                .orElse(0);
    }

    private FrameState deformed(FrameState straight) {
        FrameState state = copy(straight);
        double[] shape = shape(straight);
        shortening.apply(shape, imperfection, state);
        geometry.apply(geometry.axial(state), shape, state);
        return state;
    }

    private double[] shape(FrameState state) {
        double[] shape = geometry.shape(state.movements());
        Vectors.add(shape, 1, imperfection);
        return shape;
    }

    private FrameState copy(FrameState state) {
        FrameState copy = new FrameState(solver.mesh());
        copy.add(1, state);
        return copy;
    }
}
