package org.castella.engine.mechanics.buckling;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.stream.Stream;
import org.castella.engine.mechanics.solver.Band;
import org.castella.engine.mechanics.solver.CriticalFactor;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.SpanLoad;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.Restraints;

/**
 * The elastic critical loads of one member out of its plane, by thin-walled beam elements with warping. The second
 * variation of its energy is half the integral of
 *
 * <pre>EI_z v''² + EI_w φ''² + GI_t φ'² + N (v'² + 2 z_c v' φ' + i_0² φ'²) + 2 M φ v'' - M β φ'² - q z_g φ²</pre>
 *
 * <p>The stiffness is built once, and proportional loadings share one solution. An instance serves one thread.
 */
public final class LateralBuckling {
    /** Forces this many times those of a first estimate stand for "does not buckle". */
    private static final double CEILING = 1e7;

    /** A spring this many times as stiff as its element is rigid. */
    private static final double RIGID = 1e6;

    /** A restraint within this share of the length from an end makes no span. */
    private static final double AT_END = 0.002;

    private static final int SLOPE = 4;
    private static final int CURVATURE = 8;

    private final double length;
    private final ThinWalledSection section;
    private final Restraints restraints;
    private final MemberMesh mesh;
    private final EnumMap<Unknowns.Motion, Model> models = new EnumMap<>(Unknowns.Motion.class);
    private final List<Solved> solved = new ArrayList<>();

    /** The last factor over its first estimate: the next loading's is usually much the same. */
    private double lastRatio = 1;

    private record Model(Unknowns unknowns, Band stiffness) {}

    private record Solved(BucklingForces actions, double size, double factor) {}

    /** A member with both ends free is a mechanism unless its flanges are held, and then every result is NaN. */
    public LateralBuckling(double length, ThinWalledSection section, Restraints restraints) {
        this.length = length;
        this.section = section;
        this.restraints = restraints;
        mesh = new MemberMesh(length, restraints);
    }

    public static LateralBuckling of(Member member) {
        return new LateralBuckling(member.length(), ThinWalledSection.of(member), member.restraints());
    }

    public ThinWalledSection section() {
        return section;
    }

    /** The multiple of the moments and loads at which the member buckles, with no axial force; infinite if it never does. */
    public double underBending(ForceDiagram diagram, List<SpanLoad> loads) {
        return underAll(diagram, loads, 0);
    }

    /** The same with the diagram's compression, times a share, as well. */
    public double underAll(ForceDiagram diagram, List<SpanLoad> loads, double axialShare) {
        return shared(BucklingForces.of(mesh, section, diagram, loads, axialShare));
    }

    /** M_cr under a uniform moment; not negative. */
    public double uniformMoment(boolean sagging) {
        return shared(BucklingForces.uniform(mesh, 0, sagging ? 1 : -1));
    }

    /** N_cr,z: under uniform compression, with twist prevented. */
    public double flexural() {
        return solve(Unknowns.Motion.SIDEWAYS_ONLY, BucklingForces.uniform(mesh, -1, 0));
    }

    /** Whether bending and twist are coupled under compression alone, by the section or by unlike restraints. */
    public boolean isCoupled() {
        return !section.hasCentralShearCentre() || !restraints.top().equals(restraints.bottom());
    }

    /** N_cr,T under uniform compression, or N_cr,TF where the member {@link #isCoupled}. */
    public double torsional() {
        return solve(
                isCoupled() ? Unknowns.Motion.FREE : Unknowns.Motion.TWIST_ONLY, BucklingForces.uniform(mesh, -1, 0));
    }

    private double shared(BucklingForces actions) {
        double size = actions.size();
        for (Solved earlier : solved) {
            if (actions.isMultipleOf(earlier.actions(), size / earlier.size())) {
                return earlier.factor() * earlier.size() / size;
            }
        }
        double factor = solve(Unknowns.Motion.FREE, actions);
        solved.add(new Solved(actions, size, factor));
        return factor;
    }

    private double solve(Unknowns.Motion motion, BucklingForces actions) {
        Model model = models.computeIfAbsent(motion, this::model);
        double estimate = estimate(actions);
        if (model.stiffness().size() == 0 || Double.isInfinite(estimate)) {
            return Double.POSITIVE_INFINITY;
        }
        double factor = CriticalFactor.of(
                model.stiffness(),
                geometric(model.unknowns(), actions),
                0.95 * lastRatio * estimate,
                CEILING * estimate);
        if (Double.isFinite(factor)) {
            lastRatio = factor / estimate;
        }
        return factor;
    }

    /** As if on forks, under its greatest forces all along. */
    private double estimate(BucklingForces actions) {
        double euler = Math.PI * Math.PI * section.bending() / (length * length);
        double moment =
                Math.sqrt(euler * (section.torsion() + Math.PI * Math.PI * section.warping() / (length * length)));
        double ratio = 0;
        for (int point = 0; point < mesh.points(); point++) {
            ratio = Math.max(
                    ratio, -actions.values()[3 * point] / euler + Math.abs(actions.values()[3 * point + 1]) / moment);
        }
        return 1 / Math.abs(ratio);
    }

    private Model model(Unknowns.Motion motion) {
        Unknowns unknowns = new Unknowns(mesh, section, restraints, motion);
        Band stiffness = unknowns.matrix();
        for (int element = 0; element < mesh.elements(); element++) {
            double[] vv = new double[16];
            double[] tt = new double[16];
            for (int point = element * MemberMesh.POINTS; point < (element + 1) * MemberMesh.POINTS; point++) {
                double weight = mesh.weight(point);
                product(vv, weight * section.bending(), mesh.shapes(point), CURVATURE, CURVATURE);
                product(tt, weight * section.warping(), mesh.shapes(point), CURVATURE, CURVATURE);
                product(tt, weight * section.torsion(), mesh.shapes(point), SLOPE, SLOPE);
            }
            if (element == 0 && cannotTurn(restraints.start(), restraints.end())) {
                vv[5] *= RIGID;
            }
            if (element == mesh.elements() - 1 && cannotTurn(restraints.end(), restraints.start())) {
                vv[15] *= RIGID;
            }
            unknowns.add(stiffness, element, vv, new double[16], tt);
        }
        return new Model(unknowns, stiffness);
    }

    /** A cantilever's root cannot turn on plan, whether or not it may warp. The far end of an overhang's back span can. */
    private boolean cannotTurn(Restraints.End end, Restraints.End other) {
        return end == Restraints.End.FIXED
                || (end == Restraints.End.HELD
                        && other == Restraints.End.FREE
                        && forks(length, restraints).isEmpty());
    }

    /** The points between the ends at which both flanges are held. */
    public static List<Double> forks(double length, Restraints restraints) {
        Restraints.Flange top = restraints.top();
        Restraints.Flange bottom = restraints.bottom();
        return Stream.concat(top.at().stream(), bottom.at().stream())
                .distinct()
                .filter(x -> x > AT_END * length && x < (1 - AT_END) * length)
                .filter(x -> Stream.of(top, bottom)
                        .allMatch(flange -> flange.continuous() || flange.at().contains(x)))
                .toList();
    }

    private Band geometric(Unknowns unknowns, BucklingForces actions) {
        Band matrix = unknowns.matrix();
        double[] values = actions.values();
        for (int element = 0; element < mesh.elements(); element++) {
            double[] vv = new double[16];
            double[] vt = new double[16];
            double[] tt = new double[16];
            for (int point = element * MemberMesh.POINTS; point < (element + 1) * MemberMesh.POINTS; point++) {
                double[] shapes = mesh.shapes(point);
                double weight = mesh.weight(point);
                double axial = weight * values[3 * point];
                double moment = weight * values[3 * point + 1];
                product(vv, axial, shapes, SLOPE, SLOPE);
                product(vt, axial * section.centroid(), shapes, SLOPE, SLOPE);
                product(vt, moment, shapes, CURVATURE, 0);
                product(tt, axial * section.polarSquared() - moment * section.wagner(), shapes, SLOPE, SLOPE);
                product(tt, -weight * values[3 * point + 2], shapes, 0, 0);
            }
            unknowns.add(matrix, element, vv, vt, tt);
        }
        for (int i = 0; i < actions.places().length; i++) {
            int element = mesh.elementAt(actions.places()[i]);
            double[] tt = new double[16];
            product(tt, -values[3 * mesh.points() + i], mesh.shapesAt(element, actions.places()[i]), 0, 0);
            unknowns.add(matrix, element, new double[16], new double[16], tt);
        }
        return matrix;
    }

    /** Adds the outer product of two sets of shape functions, each named by where it starts. */
    private static void product(double[] block, double factor, double[] shapes, int rows, int columns) {
        for (int i = 0; factor != 0 && i < 4; i++) {
            double scaled = factor * shapes[rows + i];
            for (int j = 0; j < 4; j++) {
                block[4 * i + j] += scaled * shapes[columns + j];
            }
        }
    }
}
