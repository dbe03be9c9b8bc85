package org.castella.engine.mechanics.vierendeel;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.castella.engine.base.settings.Settings;
import org.castella.engine.mechanics.solver.BandEquations;
import org.castella.engine.mechanics.vierendeel.VierendeelLayout.Bay;
import org.castella.engine.model.forces.Cubic;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.forces.Piece;
import org.castella.engine.model.forces.SpanLoad;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.SectionProperties;

/**
 * A member as a plane frame, factorised once and then solved for any force diagram. A member without openings is a
 * single bar. Immutable, so threads may share it.
 */
public final class VierendeelModel {
    private final VierendeelLayout layout;
    private final List<BarSprings> springs;
    private final BandEquations matrix;
    private final int size;
    /** The nodes' loads for a unit N, V and M at the member's start, and at its end. */
    private final double[][] startLoads;

    private final double[][] endLoads;

    private VierendeelModel(VierendeelLayout layout) {
        this.layout = layout;
        springs = layout.elements().stream()
                .map(bar -> new BarSprings(bar, layout.nodes()))
                .toList();
        size = 3 * layout.nodes().size();
        matrix = new BandEquations(
                size, springs.stream().mapToInt(BarSprings::band).max().orElseThrow());
        springs.forEach(spring -> spring.addTo(matrix, this::isHeld));
        IntStream.range(0, size).filter(this::isHeld).forEach(freedom -> matrix.add(freedom, freedom, 1));
        matrix.factorise();
        startLoads = unitLoads(layout.bays().get(0), true);
        endLoads = unitLoads(layout.bays().get(layout.bays().size() - 1), false);
    }

    /** The member needs a length, and a section and a material of known stiffness: see {@link #canModel}. */
    public static VierendeelModel of(Member member, Settings settings) {
        return of(member, settings.get(ModelKind.SETTING));
    }

    public static VierendeelModel of(Member member, ModelKind kind) {
        return new VierendeelModel(VierendeelLayout.of(member, kind));
    }

    public static VierendeelModel of(VierendeelLayout layout) {
        return new VierendeelModel(layout);
    }

    public static boolean canModel(Member member) {
        SectionProperties properties = member.section().properties();
        return member.length() > 0
                && properties.area() > 0
                && properties.iy() > 0
                && member.material().elasticModulus() > 0
                && member.bottomMaterial().elasticModulus() > 0
                && (!member.isPerforated() || member.section() instanceof ISection);
    }

    public VierendeelLayout layout() {
        return layout;
    }

    /** The bars' forces, whose resultants at every cut are the diagram's N, Vz and My. */
    public VierendeelSolution solve(ForceDiagram diagram) {
        return solve(diagram, List.of());
    }

    /** As for its diagram, but loads that are known to hang from the bottom flange act on the bottom chord. */
    public VierendeelSolution solve(Loading loading) {
        return solve(loading.diagram(), Objects.requireNonNullElse(loading.knownLoads(), List.of()));
    }

    /** For any part of the member, the uniform bar that stores the same strain energy. */
    public SmearedRigidities rigidities() {
        return new SmearedRigidities(
                layout,
                springs,
                solve(endForces(1, 0, 0)),
                solve(endForces(0, 1, 1)),
                solve(endForces(0, 0, layout.length())));
    }

    /** The diagram of an axial force and two end moments. */
    ForceDiagram endForces(double n, double startMoment, double endMoment) {
        Cubic moment = Cubic.line(startMoment, endMoment, layout.length());
        return new ForceDiagram(
                List.of(BayLoads.inPlane(0, layout.length(), Cubic.constant(n), moment.slope(), moment)));
    }

    private VierendeelSolution solve(ForceDiagram diagram, List<SpanLoad> known) {
        List<List<Piece>> own = BayLoads.of(layout, diagram, known);
        double[] loads = new double[size];
        add(diagram.after(0), startLoads, loads);
        add(diagram.before(layout.length()), endLoads, loads);
        double[][] forces = new double[springs.size()][];
        for (int i = 0; i < forces.length; i++) {
            BarSprings spring = springs.get(i);
            List<Piece> pieces = own.get(i);
            forces[i] = spring.heldAgainst(pieces);
            if (!pieces.isEmpty()) {
                Piece last = pieces.get(pieces.size() - 1);
                InternalForces end = last.at(last.to());
                spring.loadThrough(false, -end.n(), -end.vz(), -end.my(), loads);
                for (int k = 0; k < 3; k++) {
                    spring.pull(k, forces[i][k], loads);
                }
            }
        }
        double scale = largest(loads);
        double[] movements = new double[size];
        double residual = relax(loads, forces, movements);
        if (residual > VierendeelSolution.ACCURATE * scale) {
            residual = relax(loads, forces, movements);
        }
        return new VierendeelSolution(
                layout,
                diagrams(own, forces),
                movements,
                work(startLoads, movements, -1),
                work(endLoads, movements, 1),
                scale == 0 ? 0 : residual / scale);
    }

    /** Moves the nodes under the loads that are out of balance, and returns the largest that is left, supports included. */
    private double relax(double[] loads, double[][] forces, double[] movements) {
        double[] step = new double[size];
        for (int freedom = 0; freedom < size; freedom++) {
            step[freedom] = isHeld(freedom) ? 0 : loads[freedom];
        }
        matrix.solve(step);
        for (int i = 0; i < forces.length; i++) {
            springs.get(i).stretch(step, forces[i], loads);
        }
        for (int freedom = 0; freedom < size; freedom++) {
            movements[freedom] += step[freedom];
        }
        return largest(loads);
    }

    private double largest(double[] loads) {
        double largest = 0;
        for (int i = 0; i < size; i++) {
            largest = Math.max(largest, Math.abs(loads[i]) / (i % 3 == 2 ? layout.length() : 1));
        }
        return largest;
    }

    private List<ForceDiagram> diagrams(List<List<Piece>> own, double[][] forces) {
        List<ForceDiagram> diagrams = new ArrayList<>(forces.length);
        for (int i = 0; i < forces.length; i++) {
            double length = layout.element(i).length();
            Cubic n = Cubic.constant(forces[i][0]);
            Cubic v = Cubic.constant(forces[i][1]);
            Cubic m = new Cubic(forces[i][2] - forces[i][1] * length / 2, forces[i][1], 0, 0);
            List<Piece> loaded = own.get(i);
            Piece[] pieces = new Piece[loaded.size()];
            for (int k = 0; k < pieces.length; k++) {
                Piece piece = loaded.get(k);
                pieces[k] = BayLoads.inPlane(
                        piece.from(),
                        piece.to(),
                        piece.n().plus(n),
                        piece.vz().plus(v),
                        piece.my().plus(m.from(piece.from())));
            }
            diagrams.add(new ForceDiagram(
                    loaded.isEmpty() ? List.of(BayLoads.inPlane(0, length, n, v, m)) : List.of(pieces)));
        }
        return diagrams;
    }

    /** The model stands on a pin and a roller. They take no force, since its loads balance. */
    private boolean isHeld(int freedom) {
        return freedom < 2 || freedom == size - 2;
    }

    /**
     * At an end post, N and M enter on the lines of the nearest tees, as an end plate lets them; were they spread over the
     * web, the post would have to bend them onto those lines.
     */
    private double[][] unitLoads(Bay bay, boolean start) {
        double[][] loads = new double[3][size];

        if (bay.isSolid()) {
            for (int k = 0; k < 3; k++) {
                springs.get(bay.top()).loadThrough(start, k == 0 ? 1 : 0, k == 1 ? 1 : 0, k == 2 ? 1 : 0, loads[k]);
            }
            return loads;
        }
        Bay tees = layout.cells().get(start ? 0 : layout.cells().size() - 1).over();
        double webs = layout.element(tees.top()).properties().shearAreaZ()
                + layout.element(tees.bottom()).properties().shearAreaZ();
        for (boolean top : new boolean[] {true, false}) {
            VierendeelBar tee = layout.element(top ? tees.top() : tees.bottom());
            double perMoment = (top ? -1 : 1) / layout.lever(tees);
            double perAxial = perMoment
                    * (layout.element(top ? tees.bottom() : tees.top()).start().z() - layout.axis());
            int chord = top ? bay.top() : bay.bottom();
            double below = layout.element(chord).start().z() - tee.start().z();
            springs.get(chord).loadThrough(start, perAxial, 0, perAxial * below, loads[0]);
            springs.get(chord).loadThrough(start, 0, tee.properties().shearAreaZ() / webs, 0, loads[1]);
            springs.get(chord).loadThrough(start, perMoment, 0, perMoment * below, loads[2]);
        }
        return loads;
    }

    private static void add(InternalForces forces, double[][] unit, double[] loads) {
        for (int i = 0; i < loads.length; i++) {
            loads[i] += forces.n() * unit[0][i] + forces.vz() * unit[1][i] + forces.my() * unit[2][i];
        }
    }

    /** The movement of an end section, found as the work that its unit forces do on the nodes' movements. */
    private static VierendeelSolution.Movement work(double[][] unit, double[] movements, int sign) {
        double[] work = new double[3];
        for (int k = 0; k < 3; k++) {
            for (int i = 0; i < movements.length; i++) {
                work[k] += sign * unit[k][i] * movements[i];
            }
        }
        return new VierendeelSolution.Movement(work[0], work[1], work[2]);
    }
}
