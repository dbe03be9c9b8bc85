package org.castella.engine.rules.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.mechanics.analysis.BucklingMode;
import org.castella.engine.mechanics.analysis.SolvedCases;
import org.castella.engine.mechanics.frame.BarSegment;
import org.castella.engine.mechanics.frame.BendingPlane;
import org.castella.engine.mechanics.frame.FrameState;
import org.castella.engine.model.material.Aluminium;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.section.SectionProperties;
import org.castella.engine.rules.strut.BucklingCurve;

/** The buckling mode as the frame's imperfection, EN 1993-1-1, 5.3.2(11). */
record ModeImperfection(SolvedCases solver, FrameState state, BucklingMode mode) {
    /** A section whose compression, against its squash load, is below this share of the greatest is not critical. */
    private static final double COMPRESSED = 0.1;

    /** The size of the imperfection; empty when no section has a known strength. */
    Optional<Term> amplitude(Term gammaM1) {
        List<BarSegment> segments = solver.mesh().segments();
        double[] squash = solver.mesh().frame().members().stream()
                .mapToDouble(member -> squashLoad(member.member()))
                .toArray();
        ToDoubleFunction<BarSegment> use = segment ->
                -state.meanAxial(segment) / squash[segment.bar().owner().index()];
        double most = segments.stream().mapToDouble(use).max().orElseThrow();
        FrameState bent = mode.forces();
        return segments.stream()
                .filter(segment -> most > 0 && use.applyAsDouble(segment) >= COMPRESSED * most)
                .flatMap(segment -> BendingPlane.BOTH.stream().map(plane -> BentSection.of(segment, plane, bent)))
                .filter(section -> section.modulus() > 0 && section.moment() > 0)
                .max(Comparator.comparingDouble(section -> section.moment() / section.modulus()))
                .map(section -> amplitude(section, 1 / most, gammaM1));
    }

    private record BentSection(BarSegment segment, BendingPlane plane, double moment, double modulus) {
        static BentSection of(BarSegment segment, BendingPlane plane, FrameState bent) {
            SectionProperties properties =
                    segment.bar().owner().member().section().properties();
            int at = BarSegment.FORCES * segment.index() + plane.moments();
            return new BentSection(
                    segment,
                    plane,
                    Math.max(Math.abs(bent.forces()[at]), Math.abs(bent.forces()[at + 1])),
                    plane == BendingPlane.WEB ? properties.wplY() : properties.wplZ());
        }
    }

    private Term amplitude(BentSection section, double ultimate, Term gammaM1) {
        Term alphaCr = mode.term();
        Member member = section.segment().bar().owner().member();
        BucklingCurve curve = BucklingCurve.flexural(member, section.plane() == BendingPlane.WEB);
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
