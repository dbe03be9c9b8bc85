package org.castella.engine.rules.steel.stability;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.castella.engine.assembly.members.ChordFixity;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.mechanics.buckling.LateralBuckling;
import org.castella.engine.mechanics.buckling.TransverseLoads;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.forces.SpanLoad;
import org.castella.engine.model.member.Hold;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.Restraints;
import org.castella.engine.model.section.Angle;
import org.castella.engine.model.section.SectionProperties;
import org.castella.engine.result.CheckId;
import org.castella.engine.result.Clause;
import org.castella.engine.rules.check.Comparison;
import org.castella.engine.rules.check.Findings;
import org.castella.engine.rules.check.PerModel;
import org.castella.engine.rules.check.Subject;
import org.castella.engine.rules.steel.section.shape.PrincipalAxes;
import org.castella.engine.rules.steel.section.shape.SteelSection;
import org.castella.engine.rules.steel.stability.bending.AngleBeamBuckling;
import org.castella.engine.rules.steel.stability.bending.BeamBuckling;
import org.castella.engine.rules.steel.stability.bending.CriticalSection;
import org.castella.engine.rules.steel.stability.bending.CriticalSections;
import org.castella.engine.rules.steel.stability.bending.FlatOnSide;
import org.castella.engine.rules.steel.stability.bending.LateralMode;
import org.castella.engine.rules.steel.stability.compression.StrutBuckling;
import org.castella.engine.rules.steel.stability.compression.StrutMode;
import org.jspecify.annotations.Nullable;

/** Runs the {@code member.*} checks of buckling on one member. */
public final class StabilityChecks {
    /** In N. A smaller compression is rounding. */
    private static final double LEAST_FORCE = 10;

    private final Subject subject;
    private final Member member;
    private final SteelSection section;
    private final Findings findings;
    private final LateralBuckling element;
    private final CriticalSections sections;
    private final BeamBuckling beam;
    private final @Nullable AngleBeamBuckling angleBeam;
    private final Map<StrutBuckling.Conditions, StrutBuckling> struts = new HashMap<>();

    private StabilityChecks(Subject subject, SteelSection section, Findings findings) {
        this.subject = subject;
        this.section = section;
        this.findings = findings;
        member = subject.member();
        element = LateralBuckling.of(subject.loaded());
        sections = new CriticalSections(member, section);
        beam = new BeamBuckling(subject, section, element);
        angleBeam = section.shape() instanceof Angle angle ? new AngleBeamBuckling(subject, section, angle) : null;
    }

    /** The subject is a span of a run, or a member that stands alone. */
    public static void check(Subject subject, SteelSection section, PerModel<ChordFixity> fixity, Findings findings) {
        findings.notNeeded(
                CheckId.MEMBER_FLEXURAL_Y,
                CheckId.MEMBER_FLEXURAL_Z,
                CheckId.MEMBER_TORSIONAL,
                CheckId.MEMBER_LATERAL,
                CheckId.MEMBER_INTERACTION,
                CheckId.MEMBER_GENERAL);
        if (isUnheld(subject.member())) {
            findings.note(StabilityNote.NOT_HELD_SIDEWAYS.note("Both ends are free, so buckling is not checked."));
        } else {
            new StabilityChecks(subject, section, findings).run(fixity);
        }
    }

    private static boolean isUnheld(Member member) {
        Restraints restraints = member.restraints();
        return restraints.start() == Restraints.End.FREE
                && restraints.end() == Restraints.End.FREE
                && LateralBuckling.forks(member.length(), restraints).size() < 2
                && restraints.holds().stream().filter(Hold::isFork).count() < 2;
    }

    private void run(PerModel<ChordFixity> fixity) {
        if (section.shape() instanceof Angle angle) {
            List<BucklingCase> cases = subject.uls().stream()
                    .flatMap(loading -> PrincipalAxes.forces(angle, loading).stream())
                    .map(loading -> analyse(loading, true))
                    .toList();
            new AngleChecks(subject, section, angle, findings).check(cases, fixity);
            BucklingAssumptions.note(subject, section, cases, findings);
            return;
        }
        List<Loading> loadings = subject.uls();
        boolean needsStrut =
                loadings.stream().anyMatch(loading -> compression(loading) > 0 || minorMoment(loading) > 0);

        List<BucklingCase> cases =
                loadings.stream().map(loading -> analyse(loading, needsStrut)).toList();
        if (needsStrut) {
            compression(cases, CheckId.MEMBER_FLEXURAL_Y, StrutBuckling.FLEXURAL, BucklingCase::aboutY);
            compression(cases, CheckId.MEMBER_FLEXURAL_Z, StrutBuckling.FLEXURAL, BucklingCase::aboutZ);
            compression(cases, CheckId.MEMBER_TORSIONAL, StrutBuckling.TORSIONAL, BucklingCase::twisting);
        }
        ScalableComparison.sweep(findings, member, CheckId.MEMBER_LATERAL, cases, this::lateral);
        if (needsStrut) {
            new CombinedChecks(subject, section, beam, element, sections, findings).check(cases);
            noteStrongZ(cases, cases.get(0).strut());
        }
        new WarpingCheck(subject, section, beam).check(cases, this::lateral, findings);
        BucklingAssumptions.note(subject, section, cases, findings);
    }

    private BucklingCase analyse(Loading loading, boolean needsStrut) {
        double compression = compression(loading);
        double minor = minorMoment(loading);
        CriticalSections.Governing governing =
                sections.under(subject.loaded().own(loading.diagram()), compression, minor);
        StrutBuckling strut = needsStrut
                ? struts.computeIfAbsent(
                        StrutBuckling.Conditions.of(subject, element, loading, compression),
                        conditions -> new StrutBuckling(subject, section, element, conditions))
                : null;
        CriticalSection unheld = governing.unheld();
        List<SpanLoad> loads = TransverseLoads.overturning(member, loading);
        LateralMode lateral = null;
        if (angleBeam != null) {
            lateral = governing.worst().isBent() ? angleBeam.under(loading, governing.worst()) : null;
        } else if (unheld != null && unheld.isBent() && beam.canBuckle()) {
            lateral = beam.under(loading.diagram(), loads, unheld);
        }
        OptionalDouble sway =
                strut == null || compression == 0 ? OptionalDouble.empty() : strut.swayForce(loading, compression);
        return new BucklingCase(loading, loads, compression, minor, governing.worst(), strut, sway, lateral);
    }

    private void compression(
            List<BucklingCase> cases, CheckId id, Clause clause, Function<BucklingCase, StrutMode> modeOf) {
        ScalableComparison.sweep(findings, member, id, cases, state -> {
            StrutMode mode = modeOf.apply(state);
            if (state.compression() == 0 || !mode.arises()) {
                return null;
            }
            return factor -> Comparison.of(state.axialForce(factor), mode.resistance(), clause)
                    .with(state.critical().sectionClass().working());
        });
    }

    private @Nullable DoubleFunction<Comparison> lateral(BucklingCase state) {
        LateralMode lateral = state.lateral();
        if (FlatOnSide.is(section) && state.minorMoment() > 0) {
            Term resistance = FlatOnSide.resistance(
                    subject, section, state.moduli(), state.strut().lengthY());
            return factor -> Comparison.of(
                    Term.given("M_z,Ed", factor * state.minorMoment(), Unit.KNM), resistance, FlatOnSide.CLAUSE);
        }
        if (lateral == null) {
            return null;
        }
        // With no reduction this only repeats the checks at the openings, which know more of them.
        return member.isPerforated() && lateral.chi().value() == 1
                ? null
                : factor -> Comparison.of(
                                Term.given(
                                        "M_y,Ed", factor * Math.abs(lateral.at().moment()), Unit.KNM),
                                lateral.resistance(),
                                beam.clause())
                        .with(lateral.at().sectionClass().working())
                        .with(beam.constants())
                        .at(lateral.at().x());
    }

    /** M_cr is found for bending about y alone. Bending about a stronger z is safe only if 6.3.2.2(4) lets it be ignored. */
    private void noteStrongZ(List<BucklingCase> cases, StrutBuckling strut) {
        SectionProperties gross = section.gross();
        double critical = FlatOnSide.criticalMoment(section, strut.lengthY()).value();
        double moment =
                cases.stream().mapToDouble(BucklingCase::minorMoment).max().orElse(0);
        if (!FlatOnSide.is(section) && gross.iz() > 1.001 * gross.iy() && moment > 0.16 * critical) {
            findings.note(
                    StabilityNote.BENT_ABOUT_STRONG_Z.note("The section is stiffer about z than about y, and M_z is "
                            + Unit.KNM.text(moment) + ", more than 0.16 of its critical " + Unit.KNM.text(critical)
                            + ". Lateral-torsional buckling about z is not checked."));
        }
    }

    private double compression(Loading loading) {
        double most =
                -subject.loaded().own(loading.diagram()).lowest(Component.N).value();
        return most <= LEAST_FORCE ? 0 : most;
    }

    private double minorMoment(Loading loading) {
        double most = Math.abs(
                subject.loaded().own(loading.diagram()).peak(Component.MZ).value());
        return most <= CriticalSection.LEAST_MOMENT ? 0 : most;
    }
}
