package org.castella.engine.mechanics.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.castella.engine.base.note.Note;
import org.castella.engine.mechanics.frame.FrameMember;
import org.castella.engine.mechanics.frame.FrameState;
import org.castella.engine.mechanics.frame.FreeStrain;
import org.castella.engine.mechanics.frame.MechanicsNote;
import org.castella.engine.mechanics.solver.Vectors;
import org.castella.engine.mechanics.vierendeel.Deformation;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.forces.Piece;

/**
 * Makes each perforated member deform as its Vierendeel model does. Its smeared stiffness is close already; what its
 * ends' movements still differ by under the forces found is given to it as a free strain, and the case is solved again.
 */
public final class VierendeelCondensation {
    /** A share of the member's deformation. */
    private static final double TOLERANCE = 1e-5;

    private static final int MOST_ROUNDS = 40;

    private final ElasticEquations elastic;
    private final LoadsByCase frameLoads;
    private final List<FrameMember> perforated;
    private final Set<Integer> unsettled = ConcurrentHashMap.newKeySet();

    public VierendeelCondensation(ElasticEquations elastic, LoadsByCase frameLoads) {
        this.elastic = elastic;
        this.frameLoads = frameLoads;
        perforated = elastic.mesh().frame().members().stream()
                .filter(member -> member.model() != null)
                .toList();
    }

    /** Solves a case, and leaves the strains found among its loads. */
    public FrameState solve(int index) {
        CaseLoads loads = frameLoads.cases().get(index);
        double[] factors = new double[frameLoads.cases().size()];
        factors[index] = 1;
        double[][] given = new double[perforated.size()][3];
        for (int round = 1; ; round++) {
            FrameState state = elastic.solve(loads);
            MemberDiagrams diagrams = new MemberDiagrams(elastic.mesh(), frameLoads, factors, state);
            double[][] gaps = new double[given.length][];
            double scale = 0;
            for (int i = 0; i < gaps.length; i++) {
                FrameMember member = perforated.get(i);
                Loading loading = diagrams.loading(member, loads.name(), LimitState.ULS, Loading.Origin.FIRST_ORDER);
                Deformation exact =
                        Objects.requireNonNull(member.model()).solve(loading).deformation();
                gaps[i] = new double[] {
                    exact.elongation() / member.member().length(), exact.startRotation(), exact.endRotation()
                };
                scale = Math.max(scale, Vectors.largest(gaps[i]) + subtractSmeared(member, loading.diagram(), gaps[i]));
                Vectors.add(gaps[i], -1, given[i]);
            }
            double enough = TOLERANCE * scale + 1e-14;
            int[] open = IntStream.range(0, gaps.length)
                    .filter(i -> !(Vectors.largest(gaps[i]) <= enough))
                    .toArray();
            if (open.length == 0 || round == MOST_ROUNDS) {
                Arrays.stream(open).forEach(i -> unsettled.add(perforated.get(i).index()));
                return state;
            }
            for (int i = 0; i < gaps.length; i++) {
                Vectors.add(given[i], 1, gaps[i]);
                FreeStrain strain = FreeStrain.turningEnds(
                        gaps[i][0],
                        gaps[i][1],
                        gaps[i][2],
                        0,
                        perforated.get(i).member().length());
                elastic.mesh().frame().barsOf(perforated.get(i)).forEach(bar -> loads.add(bar, strain));
            }
        }
    }

    public List<Note> notes(FrameMember member) {
        return unsettled.contains(member.index())
                ? List.of(MechanicsNote.CONDENSATION_INEXACT.note(
                        "The frame's forces did not settle on the stiffness of this member's Vierendeel model."))
                : List.of();
    }

    /**
     * Takes the smeared member's end movements off a gap. Returns the sum of its turns along it, whatever their sense,
     * as a measure of its deformation.
     */
    private static double subtractSmeared(FrameMember member, ForceDiagram diagram, double[] gap) {
        double length = member.member().length();
        double[] turn = {0};
        for (Piece piece : diagram.pieces()) {
            member.integrate(piece.from(), piece.to(), (x, dx, part) -> {
                InternalForces forces = piece.at(x);
                double bending = dx * part.bendingY() * forces.my();
                double slip = dx * part.shearZ() * forces.vz() / length;
                gap[0] -= dx * part.axial() * forces.n() / length;
                gap[1] -= bending * (1 - x / length) - slip;
                gap[2] -= bending * x / length + slip;
                turn[0] += Math.abs(bending);
            });
        }
        return turn[0];
    }
}
