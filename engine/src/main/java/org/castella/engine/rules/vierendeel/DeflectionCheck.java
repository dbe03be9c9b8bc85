package org.castella.engine.rules.vierendeel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.mechanics.vierendeel.DeflectedShape;
import org.castella.engine.mechanics.vierendeel.DeflectedShape.Reading;
import org.castella.engine.mechanics.vierendeel.DeflectedShape.Span;
import org.castella.engine.mechanics.vierendeel.ModelKind;
import org.castella.engine.mechanics.vierendeel.Rigidity;
import org.castella.engine.mechanics.vierendeel.Solution;
import org.castella.engine.mechanics.vierendeel.VierendeelModel;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.section.FilledTube;
import org.castella.engine.model.section.SectionProperties;
import org.castella.engine.result.Chart;
import org.castella.engine.result.CheckId;
import org.castella.engine.result.Deflection;
import org.castella.engine.result.Place;
import org.castella.engine.rules.check.Comparison;
import org.castella.engine.rules.check.Findings;
import org.castella.engine.rules.check.Subject;

/** {@code member.deflection}, and the deflected shape under the worst SLS combination. */
final class DeflectionCheck {
    /** A member with less moment than this, in Nmm, is a tie or a strut, whose deflection needs no remark. */
    private static final double LEAST_MOMENT = 1e4;

    private static final double NEAR_LIMIT = 0.8;
    /** Times the solid beam's deflection. */
    private static final double MUCH_SWAY = 1.4;

    private record Found(Loading loading, DeflectedShape shape, Span whole, Span span, Reading reading) {
        double share() {
            return reading.size() / (span.to() - span.from());
        }
    }

    private DeflectionCheck() {}

    /** For a member whose deflection cannot be found. */
    static void skip(Member member, String reason, Findings findings) {
        if (member.design().deflectionLimit() > 0) {
            findings.notNeeded(CheckId.MEMBER_DEFLECTION);
            findings.note(VierendeelNote.DEFLECTION_UNCHECKED.note("The limit of span/"
                    + Numbers.text(member.design().deflectionLimit()) + " was not checked: " + reason + "."));
        }
    }

    static void make(Subject subject, VierendeelModel model, Findings findings) {
        Member member = subject.member();
        boolean limited = member.design().deflectionLimit() > 0;
        List<Loading> service = subject.sls();
        if (service.isEmpty()) {
            skip(member, "the inputs hold no SLS forces for this member", findings);
            if (!limited && bends(subject.uls(), Component.MY)) {
                findings.note(VierendeelNote.DEFLECTION_NOT_FOUND.note(
                        "Deflection was not found: the inputs hold no SLS forces for this member."));
            }
            return;
        }
        SectionProperties properties = member.section().properties();
        if (properties.iy() > 0 && properties.iz() <= 0 && bends(service, Component.MZ)) {
            skip(member, "the section's stiffness about z is not known", findings);
            return;
        }
        double ga = member.material().shearModulus() * properties.shearAreaY();
        Rigidity sideways = new Rigidity(
                0,
                member.section() instanceof FilledTube filled
                        ? filled.analysisStiffness(member.material().elasticModulus())
                                .value()
                        : properties.iz() > 0
                                ? member.material().elasticModulus() * properties.iz()
                                : Double.POSITIVE_INFINITY,
                ga > 0 ? ga : Double.POSITIVE_INFINITY);
        List<Found> all = new ArrayList<>();
        for (Loading loading : member.isPerforated()
                ? ProportionalLoadings.without(service, member.section().depth())
                : service) {
            Solution solution = model.solve(loading);
            if (!solution.isBalanced()) {
                findings.note(VierendeelRules.unsolved(loading));
                findings.notNeeded(CheckId.MEMBER_DEFLECTION);
                return;
            }
            DeflectedShape shape = new DeflectedShape(model.layout(), solution, loading.diagram(), sideways);
            List<Span> spans = Spans.of(member, loading.diagram());
            spans.forEach(span -> all.add(new Found(loading, shape, spans.get(0), span, shape.largest(span))));
        }
        Found largest = Collections.max(
                all, Comparator.comparingDouble(found -> found.reading().size()));
        Found worst = Collections.max(all, Comparator.comparingDouble(Found::share));
        findings.exhibit(exhibit(largest));
        if (limited) {
            Comparison comparison = compare(member, worst);
            findings.add(
                    CheckId.MEMBER_DEFLECTION,
                    Place.at(worst.reading().x()),
                    worst.loading().combination(),
                    comparison,
                    factor -> factor * comparison.utilisation());
            if (member.isPerforated() && comparison.utilisation() > NEAR_LIMIT && comparison.utilisation() <= 1) {
                warnOfSway(member, worst, sideways, findings);
            }
        }
        if (bends(service, Component.MY) || bends(service, Component.MZ)) {
            remark(member, worst, findings);
        }
    }

    /** Sway across openings is what the model knows least well. */
    private static void warnOfSway(Member member, Found worst, Rigidity sideways, Findings findings) {
        VierendeelModel solid = VierendeelModel.of(member.withOpenings(List.of()), ModelKind.REFINED);
        double ratio = worst.reading().size()
                / new DeflectedShape(
                                solid.layout(),
                                solid.solve(worst.loading()),
                                worst.loading().diagram(),
                                sideways)
                        .largest(worst.span())
                        .size();
        if (ratio > MUCH_SWAY) {
            findings.note(
                    VierendeelNote.DEFLECTION_BY_SWAY.note(
                            "Its deflection is near the limit, and " + Numbers.fixed(ratio, 2)
                                    + " times that of the solid beam; on such beams the Vierendeel model has given up to a fifth too little."));
        }
    }

    private static Comparison compare(Member member, Found found) {
        Reading reading = found.reading();
        String remark = "from bending and shear" + (member.isPerforated() ? ", by the Vierendeel model" : "");
        Term deflection = reading.lateral() == 0
                ? Term.given("w", reading.size(), Unit.MM, remark)
                : Term.given("w_z", reading.inPlane(), Unit.MM, remark)
                        .squared()
                        .plus(Term.given("w_y", reading.lateral(), Unit.MM).squared())
                        .sqrt()
                        .named("w", Unit.MM);
        Term span = Term.given("L", found.span().to() - found.span().from(), Unit.MM);
        return Comparison.of(
                deflection,
                span.over(member.design().deflectionLimit()).named("w_max", Unit.MM),
                FrameClauses.DEFLECTION);
    }

    private static void remark(Member member, Found worst, Findings findings) {
        if (member.design().deflectionLimit() <= 0) {
            findings.note(VierendeelNote.NO_DEFLECTION_LIMIT.note(
                    "Deflection is reported but not checked: no limit is given."));
        }
        if (worst.span().datum() instanceof DeflectedShape.Tangent) {
            findings.note(
                    VierendeelNote.DEFLECTION_DATUM.note(
                            "As a cantilever, its deflection is measured from the tangent at its root, and its length is the span of any limit."));
        } else if (!worst.span().equals(worst.whole())) {
            findings.note(VierendeelNote.DEFLECTION_DATUM.note(
                    "Its forces show a support between its ends, so deflection is also measured over each span, such as x = "
                            + Numbers.text(worst.span().from()) + " to "
                            + Unit.MM.text(worst.span().to()) + "."));
        }
    }

    private static Deflection exhibit(Found found) {
        List<Chart.Point> curve = found.shape().curve(found.whole()).stream()
                .map(reading -> Chart.Point.of(
                        reading.x(),
                        Math.copySign(
                                        reading.size(),
                                        Math.abs(reading.lateral()) > Math.abs(reading.inPlane())
                                                ? reading.lateral()
                                                : reading.inPlane())
                                + 0.0))
                .toList();
        return new Deflection(
                found.loading().combination(),
                found.reading().x(),
                found.reading().size(),
                curve);
    }

    private static boolean bends(List<Loading> loadings, Component moment) {
        return loadings.stream()
                .anyMatch(loading -> Math.abs(loading.diagram().peak(moment).value()) > LEAST_MOMENT);
    }
}
