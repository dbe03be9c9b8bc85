package org.castella.engine.mechanics.buckling;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.mechanics.buckling.LateralMatrices.Elastic;
import org.castella.engine.mechanics.buckling.LateralMatrices.Variant;
import org.castella.engine.mechanics.solver.CriticalFactor;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.SpanLoad;
import org.castella.engine.model.input.LoadedMember;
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

    /** A restraint within this share of the length from an end makes no span. */
    static final double AT_END = 0.002;

    /** The step to which a varying compression is rounded up, as a share of the greatest. */
    private static final double ROUNDING = 0.05;

    private final double length;
    private final ThinWalledSection section;
    private final Restraints restraints;
    private final List<Step> steps;
    private final RoundedCranks cranks;
    private final MemberMesh mesh;
    private final LateralMatrices matrices;
    private final Map<List<Double>, Compression> compressions = new HashMap<>();
    private final Map<Variant, Elastic> elastic = new HashMap<>();
    private final List<SolvedLoading> solved = new ArrayList<>();

    /** The last factor over its first estimate: the next loading's is usually much the same. */
    private double lastRatio = 1;

    /** A length with the stiffness of another section. */
    public record Step(double from, double to, ThinWalledSection section) {}

    /** How compression varies along the member. One instance hands out the same object for equal distributions. */
    public static final class Compression {
        private final BucklingForces forces;

        private Compression(BucklingForces forces) {
            this.forces = forces;
        }
    }

    private record SolvedLoading(BucklingForces forces, double size, double factor) {}

    /** A member with both ends free is a mechanism unless its flanges are held, and then every result is NaN. */
    public LateralBuckling(double length, ThinWalledSection section, Restraints restraints) {
        this(length, section, restraints, List.of(), List.of());
    }

    public LateralBuckling(
            double length,
            ThinWalledSection section,
            Restraints restraints,
            List<Step> steps,
            List<LoadedMember.Crank> turns) {
        cranks = new RoundedCranks(turns, length);
        this.length = length;
        this.section = section;
        this.restraints = restraints;
        this.steps = steps;
        mesh = new MemberMesh(
                length,
                restraints,
                Stream.concat(steps.stream().flatMap(step -> Stream.of(step.from(), step.to())), cranks.stops())
                        .toList());
        matrices = new LateralMatrices(length, section, restraints, steps, cranks, mesh);
    }

    /** A step whose stiffness is not known has the member's own. */
    public static LateralBuckling of(LoadedMember loaded) {
        Member member = loaded.member();
        return new LateralBuckling(
                member.length(),
                ThinWalledSection.of(member),
                member.restraints(),
                loaded.steps().stream()
                        .map(step -> new Step(step.from(), step.to(), ThinWalledSection.of(step.other())))
                        .filter(step -> step.section().bending() > 0)
                        .toList(),
                loaded.cranks());
    }

    public static LateralBuckling of(Member member) {
        return new LateralBuckling(member.length(), ThinWalledSection.of(member), member.restraints());
    }

    /** The same member and restraints, with the section the other way up. */
    public LateralBuckling upsideDown() {
        return new LateralBuckling(
                length,
                section.turnedOver(),
                restraints,
                steps.stream()
                        .map(step ->
                                new Step(step.from(), step.to(), step.section().turnedOver()))
                        .toList(),
                List.of());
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
        return solveOrReuse(BucklingForces.of(mesh, section, diagram, loads, axialShare));
    }

    /** M_cr under a uniform moment; not negative. */
    public double uniformMoment(boolean sagging) {
        return solveOrReuse(BucklingForces.uniform(mesh, 0, sagging ? 1 : -1));
    }

    /** N_cr,z: under uniform compression, with twist prevented. */
    public double flexural() {
        return flexural(uniform());
    }

    /** The same where compression varies: the critical value of its reference force. */
    public double flexural(Compression compression) {
        return solve(LateralUnknowns.Motion.SIDEWAYS_ONLY, compression.forces);
    }

    public Compression uniform() {
        return compression(x -> 1);
    }

    /** A diagram's compression over a reference force. It is rounded up, so that combinations share a few solutions. */
    public Compression compression(ForceDiagram diagram, double reference) {
        return compression(x ->
                Math.ceil(Math.max(0, -diagram.after(x).n()) / reference / ROUNDING - 1e-6) * ROUNDING + 0.0);
    }

    private Compression compression(DoubleUnaryOperator share) {
        List<Double> shares = IntStream.range(0, mesh.points())
                .mapToObj(point -> share.applyAsDouble(mesh.x(point)))
                .toList();
        return compressions.computeIfAbsent(shares, unused -> new Compression(BucklingForces.compressed(shares)));
    }

    /** Whether bending and twist are coupled under compression alone, by the section, by unlike restraints or by a crank. */
    public boolean isCoupled() {
        return !cranks.isEmpty()
                || !section.hasCentralShearCentre()
                || !restraints.top().equals(restraints.bottom());
    }

    /** N_cr,T under uniform compression, or N_cr,TF where the member {@link #isCoupled}. */
    public double torsional() {
        return torsional(uniform());
    }

    public double torsional(Compression compression) {
        return solve(isCoupled() ? LateralUnknowns.Motion.FREE : LateralUnknowns.Motion.TWIST_ONLY, compression.forces);
    }

    private double solveOrReuse(BucklingForces forces) {
        double size = forces.size();
        for (SolvedLoading earlier : solved) {
            if (forces.isMultipleOf(earlier.forces(), size / earlier.size())) {
                return earlier.factor() * earlier.size() / size;
            }
        }
        double factor = solve(LateralUnknowns.Motion.FREE, forces);
        solved.add(new SolvedLoading(forces, size, factor));
        return factor;
    }

    /** A crank that stiffens a member does so through its joint and its restraints, which are not checked, so it gets no credit. */
    private double solve(LateralUnknowns.Motion motion, BucklingForces forces) {
        double straight = solve(new Variant(motion, false), forces);
        return motion == LateralUnknowns.Motion.FREE && !cranks.isEmpty()
                ? Math.min(straight, solve(new Variant(motion, true), forces))
                : straight;
    }

    private double solve(Variant variant, BucklingForces forces) {
        Elastic model = elastic.computeIfAbsent(variant, matrices::elastic);
        double estimate = estimate(forces);
        if (model.stiffness().size() == 0 || Double.isInfinite(estimate)) {
            return Double.POSITIVE_INFINITY;
        }
        double factor = CriticalFactor.of(
                model.stiffness(),
                matrices.geometric(model.unknowns(), forces, variant.cranked()),
                0.95 * lastRatio * estimate,
                CEILING * estimate);
        if (Double.isFinite(factor)) {
            lastRatio = factor / estimate;
        }
        return factor;
    }

    /** As if on forks, under its greatest forces all along. */
    private double estimate(BucklingForces forces) {
        double euler = Math.PI * Math.PI * section.bending() / (length * length);
        double moment =
                Math.sqrt(euler * (section.torsion() + Math.PI * Math.PI * section.warping() / (length * length)));
        double ratio = 0;
        for (int point = 0; point < mesh.points(); point++) {
            ratio = Math.max(
                    ratio, -forces.values()[3 * point] / euler + Math.abs(forces.values()[3 * point + 1]) / moment);
        }
        return 1 / Math.abs(ratio);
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
}
