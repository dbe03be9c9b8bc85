package org.castella.engine.rules.aluminium;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.result.Basis;
import org.castella.engine.result.CheckId;
import org.castella.engine.result.Clause;
import org.castella.engine.result.Place;
import org.castella.engine.rules.check.Comparison;
import org.castella.engine.rules.check.Findings;
import org.castella.engine.rules.check.Subject;
import org.castella.engine.rules.strut.BucklingLength;
import org.castella.engine.rules.tube.ScaledLoading;
import org.castella.engine.rules.tube.TubeBucklingLengths;
import org.castella.engine.rules.tube.TubeForces;
import org.jspecify.annotations.Nullable;

/** The {@code member.*} checks of an aluminium tube, EN 1999-1-1, 6.3.1 and 6.3.3. */
record AluminiumStrut(Subject subject, AluminiumTube tube, List<Double> welds) {
    private static final Clause FLEXURAL =
            Clause.of("EN 1999-1-1", "6.3.1", "Flexural buckling of an aluminium tube", Basis.STANDARD);
    private static final Clause WELDED = Clause.indicative(
            "EN 1999-1-1", "6.3.3.3", "Buckling of an aluminium tube with a weld in its buckling length", Basis.OWN);
    private static final Clause BEAM_COLUMN =
            Clause.indicative("EN 1999-1-1", "6.3.3.1", "Aluminium tube in compression and bending", Basis.OWN);
    private static final Term ONE = Term.number(1);

    /** A weld where the buckled shape has less than this share of its greatest curvature is at a pin. */
    private static final double AT_PIN = 0.01;

    /** The resistances of the span and of the worst weld, and whether buckling bends that weld. */
    private record Mode(Term chi, Term span, Term weld, boolean bendsWeld) {}

    void check(Findings findings) {
        List<ScaledLoading> states = ScaledLoading.of(subject.uls());
        Place place = Place.at(subject.member().length() / 2);
        findings.sweep(CheckId.MEMBER_FLEXURAL_Y, place, states, state -> flexural(state, true));
        findings.sweep(CheckId.MEMBER_FLEXURAL_Z, place, states, state -> flexural(state, false));
        findings.sweep(CheckId.MEMBER_INTERACTION, place, states, this::interaction);
    }

    BucklingLength length(Loading loading, boolean aboutY) {
        return TubeBucklingLengths.under(subject, loading, tube.stiffness().value(), aboutY);
    }

    private @Nullable Comparison flexural(ScaledLoading state, boolean aboutY) {
        double compression = TubeForces.compression(state.scaled().diagram());
        BucklingLength length = length(state.given(), aboutY);
        if (compression == 0 || length.value() == 0) {
            return null;
        }
        Term force = Term.given("N_Ed", compression, Unit.KN);
        Mode mode = mode(length, aboutY ? "y" : "z");
        Comparison span = Comparison.of(force, mode.span(), FLEXURAL);
        return (mode.bendsWeld() ? span.worse(Comparison.of(force, mode.weld(), WELDED)) : span)
                .with(tube.sectionClass());
    }

    /** Eq. 6.62, in the span with the greatest moment and at the welds with theirs. */
    private @Nullable Comparison interaction(ScaledLoading state) {
        ForceDiagram diagram = state.scaled().diagram();
        Term force = Term.given("N_Ed", TubeForces.compression(diagram), Unit.KN);
        ForceDiagram.Peak peak = TubeForces.greatest(diagram, TubeForces::moment);
        if (force.value() == 0 || peak.value() <= TubeForces.LEAST_MOMENT) {
            return null;
        }
        List<Comparison> all = new ArrayList<>();
        for (boolean aboutY : List.of(true, false)) {
            BucklingLength length = length(state.given(), aboutY);
            if (length.value() > 0) {
                Mode mode = mode(length, aboutY ? "y" : "z");
                Term exponent = mode.chi().times(1.3).max(0.8).named("psi_c", Unit.NONE);
                all.add(sum(force.over(mode.span()).pow(exponent), peak.value(), false)
                        .at(peak.x()));
                welds.forEach(x ->
                        all.add(sum(force.over(mode.weld()).pow(exponent), TubeForces.moment(diagram.at(x)), true)
                                .at(x)));
            }
        }
        return all.stream().reduce(Comparison::worse).orElse(null);
    }

    private Comparison sum(Term axial, double moment, boolean atWeld) {
        Term bending = Term.given("M_Ed", moment, Unit.KNM)
                .over(tube.bending(atWeld))
                .pow(AluminiumSectionChecks.MOMENT_EXPONENT);
        return Comparison.interaction(axial.plus(bending).named("u", Unit.NONE), BEAM_COLUMN)
                .with(tube.sectionClass());
    }

    private Mode mode(BucklingLength length, String axis) {
        Term slenderness = tube.slenderness(
                        length.criticalForce(tube.stiffness()).named("N_cr," + axis, Unit.KN))
                .named("lambda_" + axis, Unit.NONE);
        Term chi = tube.chi(slenderness, axis);
        Term squash = tube.axial(true, false);
        Term span = chi.times(squash).named("N_b," + axis + ",Rd", Unit.KN);
        double curvature = curvatureAtWelds(length);
        if (curvature < AT_PIN) {
            return new Mode(chi, span, tube.axial(true, true), false);
        }
        // Eqs. 6.65 and 6.68a.
        Term soft = tube.chi(slenderness.times(tube.softening().sqrt()).named("lambda_haz", Unit.NONE), "haz");
        Term sine = Term.given("s", curvature, Unit.NONE, "sin(π x_s / L_cr) at the worst weld");
        Term omega =
                tube.softening().over(soft.plus(ONE.minus(soft).times(sine))).named("omega_x", Unit.NONE);
        return new Mode(chi, span, soft.times(omega).times(squash).named("N_b,haz,Rd", Unit.KN), true);
    }

    private double longestBetweenWelds() {
        return IntStream.range(1, welds.size())
                .mapToDouble(i -> welds.get(i) - welds.get(i - 1))
                .max()
                .orElse(0);
    }

    /** From 0, for welds at the points of contraflexure, to 1 for one at the crest of the buckle. */
    private double curvatureAtWelds(BucklingLength length) {
        List<Double> held = length.held();
        if (welds.isEmpty()) {
            return 0;
        }
        if (held.isEmpty()) {
            // A length below that between welds comes from fixity at them; a greater one may put a weld anywhere.
            double spare = longestBetweenWelds() / length.value() - 1;
            return spare < -AT_PIN ? 1 : Math.sin(Math.PI * Math.min(0.5, Math.max(0, spare) / 2));
        }
        return IntStream.range(1, held.size())
                .boxed()
                .flatMapToDouble(i ->
                        welds.stream().mapToDouble(x -> (x - held.get(i - 1)) / (held.get(i) - held.get(i - 1))))
                .filter(share -> share > 0 && share < 1)
                .map(share -> Math.sin(Math.PI * share))
                .max()
                .orElse(0);
    }
}
