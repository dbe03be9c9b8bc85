package org.castella.engine.rules.aluminium;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.settings.Setting;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.material.Alloys;
import org.castella.engine.model.material.Aluminium;
import org.castella.engine.model.member.BarSpan;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.section.CircularTube;
import org.castella.engine.rules.check.ChecksOnRun;
import org.castella.engine.rules.check.Findings;
import org.castella.engine.rules.check.Rule;
import org.castella.engine.rules.check.Subject;
import org.castella.engine.rules.tube.TubeBucklingLengths;
import org.castella.engine.rules.tube.TubeForces;

/** The checks of circular aluminium tubes. Other aluminium sections have no rules, and stay incomplete. */
public final class AluminiumRules implements Rule {
    public static final Setting.Quantity GAMMA_M1 = new Setting.Quantity(
            "aluminiumGammaM1", "Partial factor on yielding and buckling of aluminium", 1.1, 1.0, 2.0, Unit.NONE);
    public static final Setting.Quantity GAMMA_M2 = new Setting.Quantity(
            "aluminiumGammaM2", "Partial factor on fracture of aluminium", 1.25, 1.0, 2.0, Unit.NONE);

    private final Function<Subject, List<Double>> seats;

    /** The function says where along a member other tubes are welded to it. */
    public AluminiumRules(Function<Subject, List<Double>> seats) {
        this.seats = seats;
    }

    @Override
    public void check(Subject subject, Findings findings) {
        Member member = subject.member();
        if (!(member.section() instanceof CircularTube shape && member.material() instanceof Aluminium alloy)
                || subject.uls().isEmpty()) {
            return;
        }
        AluminiumTube tube = new AluminiumTube(shape, alloy, subject.settings());
        List<Double> welds = alloy.isWelded() ? welds(subject) : List.of();
        new AluminiumSectionChecks(tube, welds).check(subject.uls(), findings);
        // A span that is this member alone has the member's welds. A longer span is taken as welded at its nodes.
        Function<Subject, AluminiumStrut> strut = span -> new AluminiumStrut(
                span.ownForces(),
                tube,
                span.member().bars().equals(member.bars()) || welds.isEmpty()
                        ? welds
                        : atNodes(span.member()).toList());
        ChecksOnRun.spans("aluminium", subject, findings, (span, found) -> {
            strut.apply(span).check(found);
            if (span.uls().stream().anyMatch(loading -> TubeForces.compression(loading.diagram()) > 0)) {
                TubeBucklingLengths.note(span, tube.stiffness().value(), found);
            }
        });
        if (!findings.isScreening()
                && subject.uls().stream().anyMatch(loading -> TubeForces.compression(loading.diagram()) > 0)) {
            findings.exhibit(
                    StrutChart.of(strut.apply(ChecksOnRun.longestSpan(subject)), shape, alloy, findings.checks()));
        }
        if (shape.t() > alloy.greatestThickness()) {
            findings.note(AluminiumNote.ALUMINIUM_WALL_TOO_THICK.note("The strengths of " + alloy.name()
                    + (alloy.welding() == Aluminium.Welding.TIG ? " with TIG welds" : "") + " are tabulated up to "
                    + Unit.MM.text(alloy.greatestThickness()) + "; the wall is " + Unit.MM.text(shape.t()) + "."));
        }
        findings.note(
                alloy.isWelded()
                        ? weldNote(alloy, welds.size() > 2)
                        : AluminiumNote.ALUMINIUM_NOT_WELDED.note(
                                "It is given as not welded, so it has no heat-affected zone."));
    }

    @Override
    public List<Setting> settings() {
        return List.of(GAMMA_M1, GAMMA_M2);
    }

    /** Where it is welded: at its ends, at every node between them, and wherever a brace sits on it. */
    private List<Double> welds(Subject subject) {
        return Stream.concat(atNodes(subject.member()), seats.apply(subject).stream())
                .sorted()
                .distinct()
                .toList();
    }

    private static Stream<Double> atNodes(Member member) {
        return Stream.concat(member.bars().stream().map(BarSpan::start), Stream.of(0.0, member.length()))
                .sorted()
                .distinct();
    }

    private static Note weldNote(Aluminium alloy, boolean between) {
        boolean tabledForMig = alloy.welding() == Aluminium.Welding.UNKNOWN
                && Alloys.find(alloy.name())
                        .filter(tabled -> !Alloys.welded(tabled, Aluminium.Welding.TIG)
                                .heatAffected()
                                .equals(tabled.heatAffected()))
                        .isPresent();
        return AluminiumNote.ALUMINIUM_WELDS.note("It is taken as welded all round at its ends"
                + (between ? " and at each node between them" : "") + ", and nowhere else, with f_o,haz "
                + Unit.MPA.text(alloy.heatAffected().proof()) + " and f_u,haz "
                + Unit.MPA.text(alloy.heatAffected().ultimate())
                + (tabledForMig ? ": the values for MIG, which TIG lowers by a fifth" : "")
                + ". The welds themselves are not checked, and may be weaker.");
    }
}
