package org.castella.engine.rules.filled;

import java.util.ArrayList;
import java.util.List;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.section.FilledTube;
import org.castella.engine.result.Basis;
import org.castella.engine.result.Clause;
import org.castella.engine.rules.check.Comparison;
import org.castella.engine.rules.check.Subject;
import org.castella.engine.rules.strut.BucklingCurve;
import org.castella.engine.rules.strut.BucklingLength;
import org.castella.engine.rules.tube.TubeBucklingLengths;
import org.castella.engine.rules.tube.TubeForces;
import org.jspecify.annotations.Nullable;

/** The checks of one filled tube, each under one combination. */
final class FilledColumn {
    private static final Clause BUCKLING =
            Clause.of("EN 1994-1-1", "6.7.3.2, 6.7.3.3 and 6.7.3.5", "Filled tube in compression", Basis.STANDARD);
    private static final Clause TENSION =
            Clause.of("EN 1994-1-1", "6.7.3.2", "Filled tube in tension, on its steel alone", Basis.OWN);
    private static final Clause BENDING =
            Clause.of("EN 1994-1-1", "6.7.3.4 and 6.7.3.6", "Filled tube in compression and bending", Basis.STANDARD);
    private static final Clause SHEAR =
            Clause.of("EN 1994-1-1", "6.7.3.2(3) and (4)", "Shear of a filled tube", Basis.STANDARD);
    private static final Term ONE = Term.number(1);

    /** A moment from less eccentricity than this share of the diameter is rounding. */
    private static final double CENTRIC = 1e-3;

    private final Subject subject;
    private final FilledTube shape;
    private final Term fy;
    private final Term stiffness;
    private final Term secondOrderStiffness;
    private final FilledSection section;
    private final FilledSection inBuckling;
    private final BucklingCurve curve;

    /** A combination's point in the N-M plane; compression is positive. */
    record Point(Term force, Term moment) {}

    FilledColumn(Subject subject, FilledTube shape, Steel steel) {
        this.subject = subject;
        this.shape = shape;
        fy = Term.given("f_y", steel.fy(shape.thickness()), Unit.MPA);
        stiffness = shape.bucklingStiffness(steel.elasticModulus());
        secondOrderStiffness = shape.analysisStiffness(steel.elasticModulus());
        section = new FilledSection(shape, fy, subject.factors().gammaM0(), subject.settings());
        inBuckling = new FilledSection(shape, fy, subject.factors().gammaM1(), subject.settings());
        curve = shape.bars().area() <= 0.03 * shape.concreteArea() ? BucklingCurve.A : BucklingCurve.B;
    }

    FilledSection section() {
        return section;
    }

    /** The stiffness that the tube has in the frame, from which its buckling length in sway follows. */
    double frameStiffness() {
        return secondOrderStiffness.value();
    }

    /** α_M of 6.7.3.6(1). */
    Term momentFactor() {
        return Term.given("alpha_M", fy.value() <= 355 ? 0.9 : 0.8, Unit.NONE);
    }

    /** λ by eq. 6.39, over the longer buckling length. */
    Term slenderness(Loading loading) {
        BucklingLength y = length(loading, true);
        BucklingLength z = length(loading, false);
        Term critical = (z.value() > y.value() ? z : y).criticalForce(stiffness).named("N_cr", Unit.KN);
        return section.characteristicSquash().over(critical).sqrt().named("lambda", Unit.NONE);
    }

    /** The buckling lengths come from the given loading, so that scaling the other leaves them as they are. */
    Comparison axial(Loading given, Loading loading) {
        ForceDiagram.Peak pull = loading.diagram().highest(Component.N);
        Comparison tension = Comparison.of(
                        Term.given("N_Ed", Math.max(0, pull.value()), Unit.KN), section.tension(), TENSION)
                .at(pull.x());
        double compression = TubeForces.compression(loading.diagram());
        if (compression == 0) {
            return tension;
        }
        Term force = Term.given("N_Ed", compression, Unit.KN);
        Term slenderness = slenderness(given);
        Term squash =
                inBuckling.squash(slenderness, firstOrder(loading).over(force).named("e", Unit.MM));
        return Comparison.of(force, curve.chi(slenderness, "").times(squash).named("N_b,Rd", Unit.KN), BUCKLING)
                .with(inBuckling.steelContribution())
                .at(loading.diagram().lowest(Component.N).x())
                .worse(tension);
    }

    /** Null for a centric load, which the buckling curve covers: 6.7.3.5(2). */
    @Nullable
    Comparison interaction(Loading given, Loading loading) {
        if (!isBent(given)) {
            return null;
        }
        double x = TubeForces.greatest(loading.diagram(), TubeForces::moment).x();
        FilledSection left = afterShear(loading);
        return points(given, loading).stream()
                .map(point -> Comparison.of(point.moment(), momentResistance(left, point, given), BENDING)
                        .with(left.greatestMoment())
                        .at(x))
                .reduce(Comparison::worse)
                .orElseThrow();
    }

    /** α_M μ_d M_pl,Rd of 6.7.3.6(1). The continuous curve knows no confinement, so a confined polygon may give more. */
    private Term momentResistance(FilledSection left, Point point, Loading given) {
        Term squash = point.force().value() > 0
                ? left.squash(
                        slenderness(given), point.moment().over(point.force()).named("e", Unit.MM))
                : left.squash();
        Term share = left.polygonShare(point.force(), squash);
        if (subject.settings().get(FilledTubeRules.CURVE) == FilledTubeRules.Curve.CONTINUOUS) {
            Term exact = left.continuousShare(point.force());
            share = squash.value() > left.squash().value() && share.value() > exact.value() ? share : exact;
        }
        return momentFactor().times(share).times(left.plasticMoment()).named("M_Rd", Unit.KNM);
    }

    /** Null where there is neither shear nor torque. */
    @Nullable
    Comparison shear(Loading loading) {
        Term resistance = section.shear();
        Term torque = section.torque();
        ForceDiagram.Peak peak = TubeForces.greatest(
                loading.diagram(),
                forces -> TubeForces.shear(forces) + Math.abs(forces.mx()) * resistance.value() / torque.value());
        if (peak.value() <= TubeForces.LEAST_FORCE) {
            return null;
        }
        InternalForces forces = loading.at(peak.x());
        Term shear = Term.given("V_Ed", TubeForces.shear(forces), Unit.KN);
        Term demand = Math.abs(forces.mx()) <= TubeForces.LEAST_MOMENT
                ? shear
                : shear.plus(Term.given("T_Ed", Math.abs(forces.mx()), Unit.KNM)
                                .over(torque)
                                .times(resistance))
                        .named("V_T,Ed", Unit.KN, "with the torque");
        return Comparison.of(demand, resistance, SHEAR).at(peak.x());
    }

    /** The greatest compression and the greatest tension, each with the greatest moment. */
    List<Point> points(Loading given, Loading loading) {
        List<Point> points = new ArrayList<>();
        double compression = TubeForces.compression(loading.diagram());
        double tension = loading.diagram().highest(Component.N).value();
        if (compression > 0) {
            Term force = Term.given("N_Ed", compression, Unit.KN);
            points.add(new Point(
                    force,
                    isBent(given)
                            ? SecondOrderMoment.moment(
                                    loading,
                                    force,
                                    secondOrderStiffness,
                                    length(given, true),
                                    length(given, false),
                                    curve == BucklingCurve.A ? 300 : 200)
                            : firstOrder(loading)));
        }
        if (compression == 0 || tension > TubeForces.LEAST_FORCE) {
            points.add(new Point(
                    Term.given("N_Ed", Math.min(0, -tension), Unit.KN, "tension is negative"), firstOrder(loading)));
        }
        return points;
    }

    /** 6.7.3.2(3), with the greatest shear taken where the moment is, and the loss of strength taken on the whole tube. */
    private FilledSection afterShear(Loading loading) {
        Comparison shear = shear(loading);
        if (shear == null || shear.utilisation() <= 0.5) {
            return section;
        }
        Term rho = shear.demand()
                .over(shear.resistance())
                .times(2)
                .minus(1)
                .squared()
                .min(0.999)
                .named("rho", Unit.NONE);
        return new FilledSection(shape, fy, subject.factors().gammaM0().over(ONE.minus(rho)), subject.settings());
    }

    private boolean isBent(Loading loading) {
        double least = CENTRIC
                * shape.depth()
                * Math.abs(loading.diagram().peak(Component.N).value());
        return firstOrder(loading).value() > Math.max(TubeForces.LEAST_MOMENT, least);
    }

    private static Term firstOrder(Loading loading) {
        return Term.given(
                "M_Ed",
                TubeForces.greatest(loading.diagram(), TubeForces::moment).value(),
                Unit.KNM);
    }

    private BucklingLength length(Loading loading, boolean aboutY) {
        return TubeBucklingLengths.under(subject, loading, frameStiffness(), aboutY);
    }
}
