package org.castella.engine.analysis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.castella.engine.material.Aluminium;
import org.castella.engine.material.Steel;
import org.castella.engine.member.Member;
import org.castella.engine.rules.steel.buckling.BucklingCurve;
import org.castella.engine.section.SectionProperties;
import org.castella.engine.solver.Pencil;
import org.castella.engine.solver.Vectors;
import org.castella.engine.structure.Vector3;
import org.castella.engine.trace.Term;
import org.castella.engine.trace.Unit;

/** The frame's lowest buckling mode under one combination, scaled to a largest movement of 1. */
final class Mode {
    /** A section whose compression, against its squash load, is below this share of the greatest is not critical. */
    private static final double COMPRESSED = 0.1;
    /** A mode sways when a column drifts by this much. */
    private static final double SWAYING = 0.3;

    /** A slope below this share of the greatest is none. */
    private static final double STILL = 1e-3;

    /** A member with this share of the greatest part in the mode is one of those that buckle. */
    static final double TAKES_PART = 0.1;
    /** A lean excites a mode whose slopes add up, signs included, to this share of their sizes. */
    private static final double ALONG_LEAN = 0.25;
    /** Below this share of its Euler load, it is not shear deformation that brings a member down, but its ends' movement. */
    private static final double UNBRACED = 0.9;

    private final Solver solver;
    private final State state;
    private final double factor;
    private final double[] movements;

    private Mode(Solver solver, State state, Pencil.Root root) {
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

    static Optional<Mode> of(Solver solver, State state) {
        Pencil.Root root = solver.buckling(state);
        return Double.isFinite(root.factor()) ? Optional.of(new Mode(solver, state, root)) : Optional.empty();
    }

    double factor() {
        return factor;
    }

    Term term() {
        return Term.given("alpha_cr", factor, Unit.NONE, "by eigenvalue");
    }

    double[] movements() {
        return movements;
    }

    double[] shape() {
        return solver.geometry().shape(movements);
    }

    /** By member, the work of its compression on the mode: its part in the buckling. */
    double[] work() {
        return solver.geometry().work(solver.geometry().axial(state), shape());
    }

    /** By member, the plane in which it moves most; its main plane if it takes no part. */
    List<Flexure> planes() {
        Frame frame = solver.mesh().frame();
        double[][] slopes = new double[frame.members().size()][2];
        double[] shape = shape();
        List<Geometry.Strut> struts = solver.geometry().struts();
        for (int i = 0; i < shape.length; i++) {
            Geometry.Strut strut = struts.get(i / Geometry.TERMS);
            slopes[strut.bar().owner().index()][strut.plane().index()] += Math.abs(shape[i]);
        }
        double least = STILL * Vectors.largest(shape);
        return frame.members().stream()
                .map(member -> slopes[member.index()][Flexure.LATERAL.index()]
                                > slopes[member.index()][Flexure.WEB.index()] + least
                        ? Flexure.LATERAL
                        : frame.mainPlane(frame.barsOf(member).get(0)))
                .toList();
    }

    boolean sways(Skeleton skeleton) {
        return skeleton.columns().stream()
                .map(column -> column.drift(skeleton.frame(), movements))
                .anyMatch(drift -> Math.hypot(drift.x(), drift.y()) > SWAYING);
    }

    /** Whether a sway imperfection excites it. It does not where an arch swings, a building twists or a split column bows. */
    boolean followsLean() {
        Geometry geometry = solver.geometry();
        double[] axial = geometry.axial(state);
        double[] shape = shape();
        BitSet taking = takingPart();
        double along = 0;
        double whole = 0;
        for (Vector3 axis : solver.mesh().frame().swayAxes()) {
            double[] lean = Sway.shape(geometry, axis);
            double sum = 0;
            whole = 0;
            for (int i = 0; i < geometry.struts().size(); i++) {
                if (taking.get(geometry.struts().get(i).bar().owner().index())) {
                    double push = Math.max(0, -axial[2 * i]) * shape[Geometry.TERMS * i];
                    sum += push * lean[Geometry.TERMS * i];
                    whole += Math.abs(push);
                }
            }
            along = Math.hypot(along, sum);
        }
        return along > ALONG_LEAN * whole;
    }

    /** The members that buckle in it well below their own Euler loads, each with its plane. */
    Map<Integer, Flexure> unbraced() {
        Frame frame = solver.mesh().frame();
        List<Flexure> planes = planes();
        Map<Integer, Flexure> unbraced = new HashMap<>();
        takingPart().stream().forEach(index -> {
            Run whole = new Run(frame.barsOf(frame.members().get(index)));
            if (factor * whole.compression(solver.mesh(), state) < UNBRACED * whole.euler(planes.get(index))) {
                unbraced.put(index, planes.get(index));
            }
        });
        return unbraced;
    }

    private BitSet takingPart() {
        double[] work = work();
        double most = Arrays.stream(work).max().orElseThrow();
        BitSet taking = new BitSet();
        IntStream.range(0, work.length)
                .filter(i -> work[i] >= TAKES_PART * most)
                .forEach(taking::set);
        return taking;
    }

    /** How much of the mode there is in a state's movements. */
    double shareOf(State other) {
        double[] push = solver.geometry().resistance(solver.geometry().axial(state), shape());
        return Vectors.dot(push, other.movements()) / Vectors.dot(push, movements);
    }

    /** The mode's size as the frame's imperfection, EN 1993-1-1, 5.3.2(11); empty when no section has a known strength. */
    Optional<Term> amplitude(Term gammaM1) {
        List<Segment> segments = solver.mesh().segments();
        double[] squash = solver.mesh().frame().members().stream()
                .mapToDouble(member -> squashLoad(member.member()))
                .toArray();
        ToDoubleFunction<Segment> use = segment ->
                -state.meanAxial(segment) / squash[segment.bar().owner().index()];
        double most = segments.stream().mapToDouble(use).max().orElseThrow();
        State bent = solver.strained(movements);
        solver.geometry().apply(Vectors.times(factor, solver.geometry().axial(state)), shape(), bent);
        return segments.stream()
                .filter(segment -> most > 0 && use.applyAsDouble(segment) >= COMPRESSED * most)
                .flatMap(segment -> Flexure.BOTH.stream().map(plane -> Critical.of(segment, plane, bent)))
                .filter(section -> section.modulus() > 0 && section.moment() > 0)
                .max(Comparator.comparingDouble(section -> section.moment() / section.modulus()))
                .map(section -> amplitude(section, 1 / most, gammaM1));
    }

    private record Critical(Segment segment, Flexure plane, double moment, double modulus) {
        static Critical of(Segment segment, Flexure plane, State bent) {
            SectionProperties properties =
                    segment.bar().owner().member().section().properties();
            int at = Segment.FORCES * segment.index() + plane.moments();
            return new Critical(
                    segment,
                    plane,
                    Math.max(Math.abs(bent.forces()[at]), Math.abs(bent.forces()[at + 1])),
                    plane == Flexure.WEB ? properties.wplY() : properties.wplZ());
        }
    }

    private Term amplitude(Critical section, double ultimate, Term gammaM1) {
        Term alphaCr = term();
        Member member = section.segment().bar().owner().member();
        BucklingCurve curve = BucklingCurve.flexural(member, section.plane() == Flexure.WEB);
        Term lambda = Term.given("alpha_ult,k", ultimate, Unit.NONE, "on the squash load")
                .over(alphaCr)
                .sqrt()
                .named("lambda", Unit.NONE);
        Term reduced = curve.chi(lambda, "").times(lambda.squared());
        Term core = Term.given("W_pl", section.modulus(), Unit.MM3, "of " + member.name())
                .over(Term.given("A", member.section().properties().area(), Unit.MM2));
        Term e0 = Term.given("alpha", curve.imperfection(), Unit.NONE, curve.label())
                .times(lambda.minus(0.2).max(0))
                .times(core)
                .times(Term.number(1).minus(reduced.over(gammaM1)))
                .over(Term.number(1).minus(reduced))
                .named("e_0", Unit.MM);
        Term critical = alphaCr.times(Term.given(
                "N_crit", -state.meanAxial(section.segment()), Unit.KN, "compression at the critical section"));
        return e0.times(critical)
                .over(Term.given("M_mode", section.moment(), Unit.KN, "moment there for each mm of the mode"))
                .named("eta_init", Unit.MM, "size of the mode as imperfection, EN 1993-1-1, 5.3.2(11)");
    }

    private static double squashLoad(Member member) {
        double strength = member.material() instanceof Steel steel
                ? steel.fy(member.section().thickness())
                : member.material() instanceof Aluminium alloy ? alloy.proofStrength() : Double.POSITIVE_INFINITY;
        return strength * member.section().properties().area();
    }
}
