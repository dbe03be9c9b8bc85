package org.castella.engine.mechanics.analysis;

import java.util.List;
import org.castella.engine.base.note.InputException;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.mechanics.frame.BarSegment;
import org.castella.engine.mechanics.frame.BarStatics;
import org.castella.engine.mechanics.frame.Frame;
import org.castella.engine.mechanics.frame.FrameBar;
import org.castella.engine.mechanics.frame.FrameMesh;
import org.castella.engine.mechanics.frame.FrameState;
import org.castella.engine.mechanics.frame.FreeStrain;
import org.castella.engine.mechanics.frame.MechanicsNote;
import org.castella.engine.mechanics.frame.Mechanisms;
import org.castella.engine.mechanics.solver.SparseFactorisation;
import org.castella.engine.mechanics.solver.Vectors;
import org.castella.engine.model.structure.Vector3;

/** The first-order equations of a mesh, factorised once. Every solve checks itself. */
public final class ElasticEquations {
    /** The force left at any unknown, or on the whole, as a share of the loads. */
    private static final double TOLERANCE = 1e-5;
    /** Above this share, the solution is refined. */
    private static final double ACCURATE = 1e-11;

    /** A movement that takes less than this share of the energy of its unknowns, each moved alone, is free. */
    private static final double NO_ENERGY = 1e-16;

    private static final int REFINEMENTS = 3;

    private final FrameMesh mesh;
    private final SparseFactorisation factor;
    private final int[] groups;

    public ElasticEquations(FrameMesh mesh) {
        this.mesh = mesh;
        factor = new SparseFactorisation(mesh.stiffness(), mesh.groups());
        groups = mesh.groups().clone();
        int[] loose = factor.loose();
        if (loose.length > 0) {
            Mechanisms.check(mesh, factor.freeMovement());
        }
        FrameState softest = new FrameState(mesh);
        softest.move(mesh, factor.softestMovement());
        mesh.addSprings(softest.movements(), softest.unbalanced());
        if (Vectors.dot(softest.movements(), softest.unbalanced()) < NO_ENERGY) {
            Mechanisms.check(mesh, softest.movements());
        }
        for (int unknown : loose) {
            groups[unknown] = -1;
        }
    }

    FrameMesh mesh() {
        return mesh;
    }

    SparseFactorisation factor() {
        return factor;
    }

    /**
     * As {@link FrameMesh#groups}, but the freedoms that move nothing, such as a truss node's rotation, are held too.
     */
    int[] groups() {
        return groups;
    }

    public FrameState solve(CaseLoads loads) {
        FrameState state = new FrameState(mesh);
        for (int i = 0; i < loads.nodal().length; i++) {
            state.unbalanced()[i] = -loads.nodal()[i];
        }
        for (BarSegment segment : mesh.segments()) {
            BarStatics statics = loads.statics(segment.bar());
            FreeStrain strain = loads.strain(segment.bar());
            if (statics != null || !strain.equals(FreeStrain.NONE)) {
                segment.hold(statics, strain, state.forces(), state.unbalanced());
            }
            if (statics != null) {
                System.arraycopy(segment.axialFit(statics), 0, state.axial(), 2 * segment.index(), 2);
            }
        }
        String what = "load case " + loads.name();
        checkEquilibrium(loads, state, balance(state, what), what);
        return state;
    }

    /** Moves the nodes until a state balances, and returns the size of the loads that it took up. */
    double balance(FrameState state, String what) {
        double[] residual = residual(state);
        double scale = size(state.unbalanced(), false);
        for (int i = 0; i < REFINEMENTS && size(residual, true) > ACCURATE * scale; i++) {
            state.move(mesh, factor.solve(residual));
            residual = residual(state);
        }
        checkResidual(state, scale, what);
        return scale;
    }

    /** The loads that a state leaves unbalanced; meaningless where an unknown is held. */
    double[] residual(FrameState state) {
        double[] left = state.unbalanced().clone();
        mesh.addSprings(state.movements(), left);
        return Vectors.times(-1, left);
    }

    /** The greatest of some nodal forces, with moments divided by the frame's size. */
    double size(double[] nodal, boolean freeOnly) {
        double most = 0;
        for (int i = 0; i < nodal.length; i++) {
            most = Math.max(most, freeOnly && groups[i] < 0 ? 0 : asForce(nodal, i));
        }
        return most;
    }

    void checkResidual(FrameState state, double scale, String what) {
        double[] residual = residual(state);
        for (int i = 0; i < residual.length; i++) {
            if (mesh.groups()[i] >= 0 && !(asForce(residual, i) <= TOLERANCE * scale)) {
                throw groups[i] < 0
                        ? Mechanisms.refusal("under " + what + ", " + Mechanisms.freedom(mesh, i))
                        : inexact(
                                what,
                                "the equations keep a residual of " + Numbers.text(asForce(residual, i) / scale)
                                        + " of the loads where " + Mechanisms.freedom(mesh, i));
            }
        }
    }

    private double asForce(double[] nodal, int i) {
        return Math.abs(nodal[i]) / (mesh.isRotation(i) ? mesh.frame().size() : 1);
    }

    /** Sums the loads and the reactions by statics alone, in the directions that the frame's plane leaves. */
    private void checkEquilibrium(CaseLoads loads, FrameState state, double scale, String what) {
        Frame frame = mesh.frame();
        Resultant sum = new Resultant(frame.bars().get(0).origin());
        frame.nodes().forEach((node, number) -> {
            sum.add(
                    frame.place(node),
                    FrameState.vector(loads.nodal(), 6 * number),
                    FrameState.vector(loads.nodal(), 6 * number + 3));
            if (frame.structure().supports().containsKey(node)) {
                sum.add(
                        frame.place(node),
                        FrameState.vector(state.unbalanced(), 6 * number),
                        FrameState.vector(state.unbalanced(), 6 * number + 3));
            }
        });
        for (FrameBar bar : frame.bars()) {
            BarStatics statics = loads.statics(bar);
            if (statics != null) {
                sum.add(
                        bar.at(bar.to()),
                        bar.axes().toGlobal(statics.force()),
                        bar.axes().toGlobal(statics.couple()));
            }
        }
        for (Vector3 axis : List.of(Vector3.X, Vector3.Y, Vector3.Z)) {
            double force = frame.confines(axis, false) ? 0 : Math.abs(sum.force.dot(axis));
            double moment = frame.confines(axis, true) ? 0 : Math.abs(sum.moment.dot(axis));
            if (!(force + moment / frame.size() <= TOLERANCE * (scale + sum.gross))) {
                throw inexact(
                        what,
                        "the reactions miss the loads by " + Unit.KN.text(force) + " and " + Unit.KNM.text(moment));
            }
        }
    }

    private static InputException inexact(String what, String fault) {
        return new InputException(MechanicsNote.ILL_CONDITIONED.note("Under " + what + ", " + fault + "."));
    }

    private static final class Resultant {
        private final Vector3 pole;
        private Vector3 force = Vector3.ZERO;
        private Vector3 moment = Vector3.ZERO;
        private double gross;

        Resultant(Vector3 pole) {
            this.pole = pole;
        }

        void add(Vector3 place, Vector3 push, Vector3 couple) {
            force = force.plus(push);
            moment = moment.plus(couple).plus(place.minus(pole).cross(push));
            gross += push.length();
        }
    }
}
