package org.castella.engine.mechanics.analysis;

import java.util.List;
import java.util.Optional;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.mechanics.frame.BendingPlane;
import org.castella.engine.mechanics.frame.ColumnsAndBeams;
import org.castella.engine.mechanics.frame.Frame;
import org.castella.engine.mechanics.frame.FrameState;
import org.castella.engine.mechanics.solver.StabilityEquations;
import org.castella.engine.mechanics.solver.Vectors;

/** The frame's lowest buckling mode under one combination, scaled to a largest movement of 1. */
public final class BucklingMode {

    /** A mode sways when a column drifts by this much. */
    private static final double SWAYING = 0.3;

    /** A slope below this share of the greatest is none. */
    private static final double STILL = 1e-3;

    /** A member with this share of the greatest part in the mode is one of those that buckle. */
    public static final double TAKES_PART = 0.1;

    private final SolvedCases solver;
    private final FrameState state;
    private final double factor;
    private final double[] movements;

    private BucklingMode(SolvedCases solver, FrameState state, StabilityEquations.Root root) {
        this.solver = solver;
        this.state = state;
        factor = root.factor();
        double[] vector = root.vector();
        double largest = 0;
        double turn = 0;
        for (int i = 0; i < vector.length; i++) {
            if (solver.mesh().isRotation(i)) {
                turn = Math.max(turn, Math.abs(vector[i]));
            } else if (Math.abs(vector[i]) > Math.abs(largest) * (1 + 1e-4)) {
                largest = vector[i];
            }
        }
        // A stocky strut is one segment, whose ends only turn.
        movements = Vectors.times(1 / (Math.abs(largest) > 1e-3 * turn ? largest : turn), vector);
    }

    public static Optional<BucklingMode> of(SolvedCases solver, FrameState state) {
        StabilityEquations.Root root = solver.buckling(state);
        return Double.isFinite(root.factor()) ? Optional.of(new BucklingMode(solver, state, root)) : Optional.empty();
    }

    public double factor() {
        return factor;
    }

    public Term term() {
        return Term.given("alpha_cr", factor, Unit.NONE, "by eigenvalue");
    }

    public double[] movements() {
        return movements;
    }

    public double[] shape() {
        return solver.geometry().shape(movements);
    }

    /** By member, the work of its compression on the mode: its part in the buckling. */
    public double[] work() {
        return solver.geometry().work(solver.geometry().axial(state), shape());
    }

    /** By member, the plane in which it moves most; its main plane if it takes no part. */
    public List<BendingPlane> planes() {
        Frame frame = solver.mesh().frame();
        double[][] slopes = new double[frame.members().size()][2];
        double[] shape = shape();
        List<GeometricStiffness.Strut> struts = solver.geometry().struts();
        for (int i = 0; i < shape.length; i++) {
            GeometricStiffness.Strut strut = struts.get(i / GeometricStiffness.TERMS);
            slopes[strut.bar().owner().index()][strut.plane().index()] += Math.abs(shape[i]);
        }
        double least = STILL * Vectors.largest(shape);
        return frame.members().stream()
                .map(member -> slopes[member.index()][BendingPlane.LATERAL.index()]
                                > slopes[member.index()][BendingPlane.WEB.index()] + least
                        ? BendingPlane.LATERAL
                        : frame.mainPlane(frame.barsOf(member).get(0)))
                .toList();
    }

    public boolean sways(ColumnsAndBeams skeleton) {
        return skeleton.columns().stream()
                .map(column -> column.drift(skeleton.frame(), movements))
                .anyMatch(drift -> Math.hypot(drift.x(), drift.y()) > SWAYING);
    }

    /** How much of the mode there is in a state's movements. */
    public double shareOf(FrameState other) {
        double[] push = solver.geometry().resistance(solver.geometry().axial(state), shape());
        return Vectors.dot(push, other.movements()) / Vectors.dot(push, movements);
    }

    /** Takes a state found with every bar taut, and lets the bars that are slack in this mode shed their force. */
    public FrameState onItsBars(FrameState taut, String what) {
        return solver.relieved(taut, what);
    }

    /** The forces that hold the frame in this shape at the critical load. */
    public FrameState forces() {
        FrameState bent = solver.strained(movements);
        solver.geometry().apply(Vectors.times(factor, solver.geometry().axial(state)), shape(), bent);
        return bent;
    }
}
