package org.castella.engine.rules.filled;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.rules.strut.BucklingLength;

/** A compressed filled tube's moment with its bow and second-order effects, EN 1994-1-1, 6.7.3.4. */
final class SecondOrderMoment {
    private static final Term ONE = Term.number(1);

    /** A diagram this close to the line between its ends, as a share of its peak, is that of end moments. */
    private static final double STRAIGHT = 0.02;

    /** What is left of the stiffness at and past the critical force, so that the moment is huge but finite. */
    private static final double LEAST_RESERVE = 1e-6;

    private record Plane(Term moment, Term bow) {}

    private SecondOrderMoment() {}

    /** The section has no weak direction, so the bow lies in either plane or along the resultant, whichever is worst. */
    static Term moment(
            Loading loading,
            Term compression,
            Term stiffness,
            BucklingLength aboutY,
            BucklingLength aboutZ,
            double lengthOverBow) {
        Plane y = plane(loading, Component.MY, compression, stiffness, aboutY, lengthOverBow);
        Plane z = plane(loading, Component.MZ, compression, stiffness, aboutZ, lengthOverBow);
        return Stream.of(
                        resultant(y.moment().plus(y.bow()), z.moment()),
                        resultant(y.moment(), z.moment().plus(z.bow())),
                        resultant(y.moment(), z.moment()).plus(y.bow().min(z.bow())))
                .reduce((a, b) -> b.value() > (1 + 1e-9) * a.value() ? b : a)
                .orElseThrow()
                .named("M_Ed", Unit.KNM, "with the bow, to second order");
    }

    private static Term resultant(Term a, Term b) {
        return b.value() == 0
                ? a
                : a.value() == 0 ? b : a.squared().plus(b.squared()).sqrt();
    }

    private static Plane plane(
            Loading loading,
            Component component,
            Term compression,
            Term stiffness,
            BucklingLength length,
            double lengthOverBow) {
        String axis = component == Component.MY ? "y" : "z";
        Term peak = Term.given(
                "M_" + axis + ",Ed", Math.abs(loading.diagram().peak(component).value()), Unit.KNM);
        if (length.value() == 0) {
            return new Plane(peak, Term.number(0));
        }
        Term reserve = ONE.minus(
                        compression.over(length.criticalForce(stiffness).named("N_cr,eff," + axis, Unit.KN)))
                .max(LEAST_RESERVE);
        Term bow = length.length().over(lengthOverBow).named("e_0," + axis, Unit.MM, "Table 6.5");
        boolean amplified = loading.origin() == Loading.Origin.SECOND_ORDER
                && !length.held().isEmpty();
        Term beta = length.held().size() == 2 ? beta(loading.diagram(), component, axis) : ONE;
        return new Plane(
                amplified || peak.value() == 0
                        ? peak
                        : beta.over(reserve)
                                .max(1)
                                .named("k_" + axis, Unit.NONE)
                                .times(peak),
                compression.times(bow).over(reserve).named("M_0," + axis, Unit.KNM, "of the bow"));
    }

    /** Table 6.4, for a member that is held at its two ends. */
    private static Term beta(ForceDiagram diagram, Component component, String axis) {
        double start = component.of(diagram.after(0));
        double end = component.of(diagram.before(diagram.length()));
        double larger = Math.abs(start) > Math.abs(end) ? start : end;
        boolean straight = larger != 0
                && DoubleStream.concat(Arrays.stream(diagram.stations()), DoubleStream.of(diagram.length() / 2))
                        .allMatch(x ->
                                Math.abs(component.of(diagram.at(x)) - start - (end - start) * x / diagram.length())
                                        <= STRAIGHT * Math.abs(larger));
        if (!straight) {
            return Term.given("beta_" + axis, 1, Unit.NONE, "loaded between its ends");
        }
        Term ratio = Term.given("r_" + axis, start * end / (larger * larger), Unit.NONE, "ratio of the end moments");
        return Term.number(0.66).plus(ratio.times(0.44)).max(0.44).named("beta_" + axis, Unit.NONE);
    }
}
