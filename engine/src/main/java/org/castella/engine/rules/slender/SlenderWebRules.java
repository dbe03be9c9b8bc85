package org.castella.engine.rules.slender;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.mechanics.buckling.LateralBuckling;
import org.castella.engine.mechanics.buckling.TransverseLoads;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.Restraints;
import org.castella.engine.model.section.ISection;
import org.castella.engine.result.Basis;
import org.castella.engine.result.CheckId;
import org.castella.engine.result.Clause;
import org.castella.engine.result.Place;
import org.castella.engine.rules.check.Comparison;
import org.castella.engine.rules.check.Findings;
import org.castella.engine.rules.check.Rule;
import org.castella.engine.rules.check.Subject;
import org.castella.engine.rules.steel.section.shape.SteelI;
import org.castella.engine.rules.steel.section.shape.SteelSection;
import org.castella.engine.rules.steel.web.PatchLoad;
import org.castella.engine.rules.steel.web.PatchResistance;

/** {@code compare.distortion} and {@code compare.patch-mechanism}, for solid beams with a slender web under a point load. */
public final class SlenderWebRules implements Rule {
    private static final String THESIS = "Ćorić (1982)";
    private static final Clause DISTORTION =
            Clause.of(THESIS, "eq. 36", "Lateral buckling with a distorting web, a fit to tests", Basis.GUIDANCE);
    private static final Clause MECHANISM =
            Clause.of(THESIS, "eqs. 6 to 14", "Collapse mechanism of a web under a patch load", Basis.GUIDANCE);

    /** The stockiest web tested had h_w/t_w = 77; well below that the methods are not worth a note. */
    private static final double SLENDER = 70;

    /** The one load must cause this share of the moment under it, which leaves room for self-weight. */
    private static final double OWN_MOMENT = 0.9;

    private record GoverningLoad(Loading loading, PatchLoad load) {}

    @Override
    public void check(Subject subject, Findings findings) {
        Member member = subject.member();
        if (findings.isScreening()
                || !(member.section() instanceof ISection shape)
                || shape.hw() / shape.tw() < SLENDER
                || member.isPerforated()) {
            return;
        }
        Optional<GoverningLoad> worst = subject.uls().stream()
                .flatMap(
                        loading -> PatchLoad.on(member, loading).stream().map(load -> new GoverningLoad(loading, load)))
                .max(Comparator.comparingDouble(loaded -> loaded.load().force()));
        if (worst.isPresent() && SteelSection.of(member).orElse(null) instanceof SteelI beam) {
            mechanism(subject, beam, worst.get(), findings);
            if (!member.restraints().top().continuous()) {
                distortion(member, beam, worst.get(), findings);
            }
        }
    }

    private static void mechanism(Subject subject, SteelI beam, GoverningLoad loaded, Findings findings) {
        Member member = subject.member();
        PatchLoad load = loaded.load();
        PatchMechanism mechanism = new PatchMechanism(beam.shape(), beam.steel(), member.length(), load.bearing());
        double spacing = 2
                * member.web().stiffeners().stream()
                        .mapToDouble(flats -> Math.abs(flats.x() - load.x()))
                        .min()
                        .orElse(Double.POSITIVE_INFINITY);
        TestedRange range = range(member, beam, loaded);
        range.within("the bearing length", load.bearing(), 50, 50, Unit.MM);
        range.within("the yield lines' reach γ", mechanism.freeReach().value(), 93, 412, Unit.MM);
        if (mechanism.isStoppedBy(spacing)) {
            range.within("the stiffeners' spacing", spacing, 766.7, 766.7, Unit.MM);
        }
        if (range.admits(CheckId.COMPARE_PATCH_MECHANISM, findings)) {
            Term standard = Term.given(
                    "F_Rd",
                    PatchResistance.at(subject, beam, true, load.x(), load.bearing())
                            .value(),
                    Unit.KN,
                    "EN 1993-1-5, section 6");
            add(
                    findings,
                    CheckId.COMPARE_PATCH_MECHANISM,
                    loaded,
                    Comparison.of(force(load), mechanism.collapseLoad(spacing), MECHANISM)
                            .with(standard));
            findings.note(
                    SlenderNote.EMPIRICAL_FIT.note(
                            "compare.patch-mechanism is a collapse load with no partial factor, fitted to six tests on beams like this one."));
        }
    }

    private static void distortion(Member member, SteelI beam, GoverningLoad loaded, Findings findings) {
        TestedRange range = range(member, beam, loaded);
        Restraints restraints = member.restraints();
        boolean unheld = !restraints.bottom().continuous()
                && Stream.concat(restraints.top().at().stream(), restraints.bottom().at().stream())
                        .noneMatch(x -> x > 1 && x < member.length() - 1);
        range.require(unheld, "it is held between its ends");
        range.require(
                member.web().stiffeners().stream()
                        .noneMatch(flats -> flats.x() > beam.shape().hw() / 2
                                && flats.x() < member.length() - beam.shape().hw() / 2),
                "it has stiffeners in its span");
        if (!range.admits(CheckId.COMPARE_DISTORTION, findings)) {
            return;
        }
        double factor = LateralBuckling.of(member)
                .underBending(loaded.loading().diagram(), TransverseLoads.overturning(member, loaded.loading()));
        Term rigid = Term.given(
                "P_cr", factor * loaded.load().force(), Unit.KN, "by eigenvalue, with a web that keeps its shape");
        Term collapse =
                DistortionalBuckling.collapseLoad(beam.fy(), rigid).min(rigid).named("P_u", Unit.KN);
        Comparison comparison = Comparison.of(force(loaded.load()), collapse, DISTORTION);
        add(findings, CheckId.COMPARE_DISTORTION, loaded, comparison);
        findings.note(SlenderNote.EMPIRICAL_FIT.note(
                "compare.distortion is a collapse load with no partial factor, fitted to five tests on beams like this one. "
                        + "From its dimensions, the thinnest of them comes out a quarter stronger than it was."));
        if (comparison.utilisation() > 1
                && findings.checks().stream().noneMatch(check -> check.decides() && check.fails())) {
            findings.note(SlenderNote.DISTORTION_LOWERS_RESISTANCE.note(
                    "The beam meets the standard, yet beams like it collapsed in tests at about "
                            + Unit.KN.text(collapse.value()) + ", below its load."));
        }
    }

    private static TestedRange range(Member member, SteelI beam, GoverningLoad loaded) {
        PatchLoad load = loaded.load();
        TestedRange range = new TestedRange(member, beam, load);
        ForceDiagram diagram = loaded.loading().diagram();
        double own = load.force() * load.x() * (member.length() - load.x()) / member.length();
        double share = own / diagram.at(load.x()).my();
        double axial = Math.abs(diagram.peak(Component.N).value())
                / (beam.gross().area() * beam.fy().value());
        range.require(
                share > OWN_MOMENT && share < 1 / OWN_MOMENT && axial < 0.02,
                "it is not a simple span under one load alone");
        return range;
    }

    private static Term force(PatchLoad load) {
        return Term.given("F_Ed", load.force(), Unit.KN);
    }

    private static void add(Findings findings, CheckId id, GoverningLoad loaded, Comparison comparison) {
        findings.add(
                id,
                Place.at(loaded.load().x()),
                loaded.loading().combination(),
                comparison.advisory(true),
                factor -> factor * comparison.utilisation());
    }
}
