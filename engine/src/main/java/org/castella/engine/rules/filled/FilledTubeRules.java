package org.castella.engine.rules.filled;

import java.util.List;
import org.castella.engine.base.settings.Setting;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.section.FilledTube;
import org.castella.engine.result.CheckId;
import org.castella.engine.result.Place;
import org.castella.engine.rules.check.ChecksOnRun;
import org.castella.engine.rules.check.Findings;
import org.castella.engine.rules.check.Rule;
import org.castella.engine.rules.check.Subject;
import org.castella.engine.rules.tube.BrokenLimits;
import org.castella.engine.rules.tube.ScaledLoading;
import org.castella.engine.rules.tube.TubeBucklingLengths;
import org.castella.engine.rules.tube.TubeForces;

/** The {@code filled.*} checks, and the limits of the method. */
public final class FilledTubeRules implements Rule {
    /** Which N-M curve decides. */
    public enum Curve {
        POLYGON,
        CONTINUOUS
    }

    public static final Setting.Quantity GAMMA_C =
            new Setting.Quantity("gammaC", "Partial factor on the concrete in a filled tube", 1.5, 1.0, 2.0, Unit.NONE);
    public static final Setting.Quantity GAMMA_S =
            new Setting.Quantity("gammaS", "Partial factor on the bars in a filled tube", 1.15, 1.0, 2.0, Unit.NONE);
    public static final Setting.Choice<Curve> CURVE =
            new Setting.Choice<>("filledCurve", "Which N-M curve of a filled tube decides", Curve.POLYGON);

    @Override
    public void check(Subject subject, Findings findings) {
        Member member = subject.member();
        if (member.section() instanceof FilledTube shape
                && member.material() instanceof Steel steel
                && !subject.uls().isEmpty()) {
            ChecksOnRun.spans(
                    "filled", subject, findings, (span, found) -> check(span.ownForces(), shape, steel, found));
        }
    }

    private static void check(Subject subject, FilledTube shape, Steel steel, Findings findings) {
        Member member = subject.member();
        List<Loading> loadings = subject.uls();
        FilledColumn column = new FilledColumn(subject, shape, steel);
        Place place = Place.at(member.length() / 2);
        List<ScaledLoading> states = ScaledLoading.of(loadings);
        findings.sweep(CheckId.FILLED_AXIAL, place, states, state -> column.axial(state.given(), state.scaled()));
        findings.sweep(
                CheckId.FILLED_INTERACTION, place, states, state -> column.interaction(state.given(), state.scaled()));
        findings.sweep(CheckId.SECTION_SHEAR, place, loadings, column::shear);
        List<Loading> compressed = loadings.stream()
                .filter(loading -> TubeForces.compression(loading.diagram()) > 0)
                .toList();
        if (!compressed.isEmpty()) {
            TubeBucklingLengths.note(subject, column.frameStiffness(), findings);
        }
        double slenderness = compressed.stream()
                .mapToDouble(loading -> column.slenderness(loading).value())
                .max()
                .orElse(0);
        List<String> breaches = breaches(
                shape,
                steel.fy(shape.thickness()),
                column.section().steelContribution().value(),
                slenderness);
        if (!breaches.isEmpty()) {
            findings.note(FilledNote.FILLED_TUBE_OUT_OF_SCOPE.note(
                    "The simplified method does not apply: " + String.join("; ", breaches) + "."));
        }
        findings.note(
                FilledNote.FILLED_TUBE_ASSUMPTIONS.note(
                        "The creep coefficient is " + Numbers.text(shape.creep()) + ", on "
                                + Numbers.text(100 * shape.permanentShare())
                                + " % of the axial force. Tube and concrete are taken to share the load from end to end; the bond between them, and the empty tube during erection, are not checked."));
        if (!findings.isScreening()) {
            findings.exhibit(InteractionChart.of(column, loadings));
        }
    }

    @Override
    public List<Setting> settings() {
        return List.of(GAMMA_C, GAMMA_S, CURVE);
    }

    /** 6.7.1(2), (4) and (9), and 6.7.3.1. */
    private static List<String> breaches(FilledTube shape, double fy, double contribution, double slenderness) {
        return new BrokenLimits()
                .atMost("d/t", shape.depth() / shape.thickness(), 90 * 235 / fy, Unit.NONE)
                .between("the steel contribution δ", contribution, 0.2, 0.9, Unit.NONE)
                .atMost("the slenderness λ", slenderness, 2, Unit.NONE)
                .atMost("A_s/A_c", shape.bars().area() / shape.concreteArea(), 0.06, Unit.NONE)
                .between("f_ck", shape.fck(), 20, 50, Unit.MPA)
                .atMost("f_y", fy, 460, Unit.MPA)
                .breaches();
    }
}
