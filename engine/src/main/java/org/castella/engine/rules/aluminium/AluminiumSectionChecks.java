package org.castella.engine.rules.aluminium;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.result.Basis;
import org.castella.engine.result.CheckId;
import org.castella.engine.result.Clause;
import org.castella.engine.result.Place;
import org.castella.engine.rules.check.Comparison;
import org.castella.engine.rules.check.Findings;
import org.castella.engine.rules.tube.TubeForces;
import org.jspecify.annotations.Nullable;

/** The {@code section.*} checks of an aluminium tube, at its welds and where its forces peak. */
record AluminiumSectionChecks(AluminiumTube tube, List<Double> welds) {
    private static final Clause AXIAL =
            Clause.of("EN 1999-1-1", "6.2.3 and 6.2.4", "Aluminium tube in tension or compression", Basis.STANDARD);
    private static final Clause BENDING =
            Clause.indicative("EN 1999-1-1", "6.2.5", "Aluminium tube in bending", Basis.OWN);
    private static final Clause SHEAR =
            Clause.indicative("EN 1999-1-1", "6.2.6 and 6.2.7", "Aluminium tube in shear and torsion", Basis.OWN);
    private static final Clause TOGETHER = Clause.indicative(
            "EN 1999-1-1", "6.2.9 and 6.2.10", "Aluminium tube under axial force, shear and bending", Basis.OWN);

    /** The exponents 1.7 and 0.6 of eqs. 6.43 and 6.62, on one resultant moment. */
    static final double MOMENT_EXPONENT = 1.02;

    private static final Term ONE = Term.number(1);

    private interface Formula {
        @Nullable
        Comparison at(InternalForces forces, boolean atWeld);
    }

    void check(List<Loading> loadings, Findings findings) {
        sweep(CheckId.SECTION_AXIAL, loadings, findings, this::axial);
        sweep(CheckId.SECTION_SHEAR, loadings, findings, this::shear);
        sweep(CheckId.SECTION_BENDING, loadings, findings, this::bending);
        sweep(CheckId.SECTION_INTERACTION, loadings, findings, this::together);
    }

    private void sweep(CheckId id, List<Loading> loadings, Findings findings, Formula formula) {
        findings.sweep(id, Place.at(0), loadings, loading -> {
            ForceDiagram diagram = loading.diagram();
            double peak = TubeForces.greatest(diagram, TubeForces::moment).x();
            Stream<Comparison> plain = DoubleStream.concat(Arrays.stream(diagram.stations()), DoubleStream.of(peak))
                    .boxed()
                    .flatMap(x -> bothSides(diagram, x, false, formula));
            return Stream.concat(welds.stream().flatMap(x -> bothSides(diagram, x, true, formula)), plain)
                    .reduce(Comparison::worse)
                    .orElse(null);
        });
    }

    private static Stream<Comparison> bothSides(ForceDiagram diagram, double x, boolean atWeld, Formula formula) {
        return Stream.of(diagram.before(x), diagram.after(x))
                .distinct()
                .flatMap(forces -> Stream.ofNullable(formula.at(forces, atWeld)))
                .map(comparison -> comparison.at(x));
    }

    private Comparison axial(InternalForces forces, boolean atWeld) {
        return Comparison.of(
                        Term.given("N_Ed", Math.abs(forces.n()), Unit.KN), tube.axial(forces.n() < 0, atWeld), AXIAL)
                .with(tube.sectionClass());
    }

    private @Nullable Comparison bending(InternalForces forces, boolean atWeld) {
        double moment = TubeForces.moment(forces);
        return moment <= TubeForces.LEAST_MOMENT
                ? null
                : Comparison.of(Term.given("M_Ed", moment, Unit.KNM), tube.bending(atWeld), BENDING)
                        .with(tube.sectionClass());
    }

    private @Nullable Comparison shear(InternalForces forces, boolean atWeld) {
        Term shear = Term.given("V_Ed", TubeForces.shear(forces), Unit.KN);
        Term resistance = tube.shear(atWeld);
        if (Math.abs(forces.mx()) <= TubeForces.LEAST_MOMENT) {
            return shear.value() <= TubeForces.LEAST_FORCE ? null : Comparison.of(shear, resistance, SHEAR);
        }
        Term twist = Term.given("T_Ed", Math.abs(forces.mx()), Unit.KNM).over(tube.torque(atWeld));
        return Comparison.of(
                shear.plus(twist.times(resistance)).named("V_T,Ed", Unit.KN, "with the torque"), resistance, SHEAR);
    }

    /** Eq. 6.43; shear above half its resistance weakens the whole wall by eq. 6.38. */
    private @Nullable Comparison together(InternalForces forces, boolean atWeld) {
        Comparison shear = shear(forces, atWeld);
        boolean sheared = shear != null && shear.utilisation() > 0.5;
        if (!sheared
                && (Math.abs(forces.n()) <= TubeForces.LEAST_FORCE
                        || TubeForces.moment(forces) <= TubeForces.LEAST_MOMENT)) {
            return null;
        }
        Term axial = tube.axial(forces.n() < 0, atWeld);
        Term bending = tube.bending(atWeld);
        if (shear != null && sheared) {
            Term left = ONE.minus(shear.demand()
                            .over(shear.resistance())
                            .times(2)
                            .minus(1)
                            .squared())
                    .max(1e-3)
                    .named("rho_V", Unit.NONE);
            axial = left.times(axial);
            bending = left.times(bending);
        }
        Term sum = Term.given("N_Ed", Math.abs(forces.n()), Unit.KN)
                .over(axial)
                .pow(tube.sectionClass().value() <= 2 ? 1.3 : 1)
                .plus(Term.given("M_Ed", TubeForces.moment(forces), Unit.KNM)
                        .over(bending)
                        .pow(MOMENT_EXPONENT));
        return Comparison.interaction(sum.named("u", Unit.NONE), TOGETHER).with(tube.sectionClass());
    }
}
