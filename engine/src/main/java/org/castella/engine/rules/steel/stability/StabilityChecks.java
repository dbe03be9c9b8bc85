package org.castella.engine.rules.steel.stability;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.castella.engine.check.Comparison;
import org.castella.engine.check.Findings;
import org.castella.engine.check.Subject;
import org.castella.engine.forces.Component;
import org.castella.engine.forces.LoadState;
import org.castella.engine.forces.Loading;
import org.castella.engine.forces.SpanLoad;
import org.castella.engine.material.Steel;
import org.castella.engine.member.Member;
import org.castella.engine.member.Restraints;
import org.castella.engine.result.Basis;
import org.castella.engine.result.Check;
import org.castella.engine.result.CheckId;
import org.castella.engine.result.Clause;
import org.castella.engine.result.Place;
import org.castella.engine.rules.steel.buckling.LateralBuckling;
import org.castella.engine.rules.steel.buckling.TransverseLoads;
import org.castella.engine.rules.steel.section.SteelI;
import org.castella.engine.rules.steel.section.SteelSection;
import org.castella.engine.section.SectionProperties;
import org.castella.engine.section.TeeSection;
import org.castella.engine.trace.Numbers;
import org.castella.engine.trace.Term;
import org.castella.engine.trace.Unit;
import org.jspecify.annotations.Nullable;

/** The {@code member.*} checks of buckling. */
public final class StabilityChecks {
    private static final Clause FLEXURAL =
            Clause.of("EN 1993-1-1", "6.3.1.1 to 6.3.1.3", "Flexural buckling", Basis.STANDARD);
    private static final Clause TORSIONAL =
            Clause.of("EN 1993-1-1", "6.3.1.4", "Torsional and flexural-torsional buckling", Basis.STANDARD);

    /** Forces below these are rounding. */
    private static final double LEAST_FORCE = 10;

    private static final double LEAST_MOMENT = 1e4;

    /** The standard for web openings ignores an axial force up to this share of the resistance. */
    private static final double NEGLIGIBLE_COMPRESSION = 0.02;

    private final Subject subject;
    private final Member member;
    private final SteelSection section;
    private final Findings findings;
    private final LateralBuckling element;
    private final CriticalSections sections;
    private final Beam beam;

    /** One combination's comparison at any multiple of its forces. */
    private record Scaled(String combination, DoubleFunction<Comparison> at, double factor)
            implements LoadState<Scaled> {
        @Override
        public Scaled times(double multiple) {
            return new Scaled(combination, at, factor * multiple);
        }
    }

    private StabilityChecks(Subject subject, SteelSection section, Findings findings) {
        this.subject = subject;
        this.section = section;
        this.findings = findings;
        member = subject.member();
        element = LateralBuckling.of(member);
        sections = new CriticalSections(member, section);
        beam = new Beam(subject, section, element);
    }

    public static void check(Subject subject, SteelSection section, Findings findings) {
        findings.notNeeded(
                CheckId.MEMBER_FLEXURAL_Y,
                CheckId.MEMBER_FLEXURAL_Z,
                CheckId.MEMBER_TORSIONAL,
                CheckId.MEMBER_LATERAL,
                CheckId.MEMBER_INTERACTION,
                CheckId.MEMBER_GENERAL);
        Restraints restraints = subject.member().restraints();
        if (restraints.start() == Restraints.End.FREE && restraints.end() == Restraints.End.FREE) {
            findings.note(StabilityNote.NOT_HELD_SIDEWAYS.note("Both ends are free, so buckling is not checked."));
        } else {
            new StabilityChecks(subject, section, findings).run();
        }
    }

    private void run() {
        List<Loading> loadings = subject.uls();
        boolean needsStrut =
                loadings.stream().anyMatch(loading -> compression(loading) > 0 || minorMoment(loading) > 0);
        Strut strut = needsStrut ? new Strut(subject, section, element) : null;
        List<Case> cases =
                loadings.stream().map(loading -> analyse(loading, strut)).toList();
        if (strut != null) {
            compression(
                    cases,
                    CheckId.MEMBER_FLEXURAL_Y,
                    FLEXURAL,
                    state -> strut.aboutY(state.moduli().area(), state.swayForce()));
            compression(
                    cases,
                    CheckId.MEMBER_FLEXURAL_Z,
                    FLEXURAL,
                    state -> strut.aboutZ(state.moduli().area()));
            compression(
                    cases,
                    CheckId.MEMBER_TORSIONAL,
                    TORSIONAL,
                    state -> strut.twisting(state.moduli().area()));
        }
        sweep(CheckId.MEMBER_LATERAL, cases, this::lateral);
        if (strut != null) {
            together(cases, strut);
            noteStrongZ(cases, strut);
        }
        Assumptions.note(subject, section, cases, findings);
    }

    private Case analyse(Loading loading, @Nullable Strut strut) {
        double compression = compression(loading);
        double minor = minorMoment(loading);
        CriticalSections.Found found = sections.under(loading.diagram(), compression, minor);
        CriticalSections.Critical unheld = found.unheld();
        List<SpanLoad> loads = TransverseLoads.of(member, loading);
        Beam.Lateral lateral = unheld != null && isBent(unheld) && beam.canBuckle()
                ? beam.under(loading.diagram(), loads, unheld)
                : null;
        OptionalDouble sway =
                strut == null || compression == 0 ? OptionalDouble.empty() : strut.swayForce(loading, compression);
        return new Case(loading, loads, compression, minor, found.worst(), sway, lateral);
    }

    private void compression(List<Case> cases, CheckId id, Clause clause, Function<Case, Strut.Mode> modeOf) {
        sweep(id, cases, state -> {
            Strut.Mode mode = modeOf.apply(state);
            if (state.compression() == 0 || !mode.arises()) {
                return null;
            }
            return factor -> Comparison.of(state.axialForce(factor), mode.resistance(), clause)
                    .with(state.critical().sectionClass().working());
        });
    }

    private @Nullable DoubleFunction<Comparison> lateral(Case state) {
        Beam.Lateral lateral = state.lateral();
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

    private void together(List<Case> cases, Strut strut) {
        List<Case> combined = cases.stream()
                .filter(state -> isCombined(state) && !isLeftToOpenings(state, strut))
                .toList();
        if (combined.isEmpty()) {
            return;
        }
        if (section.shape() instanceof TeeSection) {
            findings.note(StabilityNote.NO_INTERACTION_RULE.note(
                    "EN 1993-1-1, 6.3.3 does not cover a tee that is bent while compressed, or bent about both axes."));
            return;
        }
        StabilitySettings.Method method = subject.settings().get(StabilitySettings.METHOD);
        List<Case> inPlane = section instanceof SteelI
                ? combined.stream()
                        .filter(state -> state.compression() > 0 && isBent(state.critical()))
                        .toList()
                : List.of();
        boolean unequal = section instanceof SteelI shape && !shape.isSymmetric() && !inPlane.isEmpty();
        // The general method stands in for 6.3.3 only if it covers every combination, and it does not cover M_z.
        boolean covered = inPlane.size() == combined.size() && combined.stream().noneMatch(this::hasMinorBending);
        boolean interactionDecides = method != StabilitySettings.Method.GENERAL || !covered;
        boolean generalDecides = method != StabilitySettings.Method.INTERACTION || unequal;
        Optional<Check> interaction = sweep(CheckId.MEMBER_INTERACTION, combined, state -> {
            BeamColumn column = new BeamColumn(subject, section, state, strut, beam);
            return factor -> column.at(factor).advisory(!interactionDecides);
        });
        Optional<Check> general = sweep(
                CheckId.MEMBER_GENERAL, findings.isScreening() && !generalDecides ? List.of() : inPlane, state -> {
                    GeneralMethod whole = new GeneralMethod(subject, section, state, strut, beam, element, sections);
                    return factor -> whole.at(factor).advisory(!generalDecides);
                });
        if (unequal && method == StabilitySettings.Method.INTERACTION) {
            findings.note(
                    StabilityNote.MONOSYMMETRIC_INTERACTION.note(
                            "EN 1993-1-1, 6.3.3 is written for doubly symmetric sections, so the general method decides as well."));
        }
        if (interaction.isPresent() && general.isPresent()) {
            noteDisagreement(interaction.get(), general.get());
            noteDisagreement(general.get(), interaction.get());
        }
    }

    private void noteDisagreement(Check deciding, Check other) {
        if (deciding.decides() && !deciding.fails() && !other.decides() && other.fails()) {
            findings.note(StabilityNote.OTHER_METHOD_FAILS.note(
                    deciding.id().id() + " decides, and passes at " + Numbers.utilisation(deciding.utilisation()) + "; "
                            + other.id().id() + " gives " + Numbers.utilisation(other.utilisation()) + "."));
        }
    }

    /** Compression with any bending, its own eccentricity included, or lateral-torsional buckling with M_z. */
    private boolean isCombined(Case state) {
        Beam.Lateral lateral = state.lateral();
        return state.compression() > 0
                ? isBent(state.critical())
                        || state.minorMoment() > 0
                        || state.moduli().shift() > 0
                : state.minorMoment() > 0 && lateral != null && lateral.chi().value() < 1;
    }

    /** With next to no buckling, the sum would only repeat the checks at the openings, more crudely. */
    private boolean isLeftToOpenings(Case state, Strut strut) {
        Beam.Lateral lateral = state.lateral();
        if (!member.isPerforated() || (lateral != null && lateral.chi().value() < 1)) {
            return false;
        }
        Term area = state.moduli().area();
        return Stream.of(strut.aboutY(area, state.swayForce()), strut.aboutZ(area), strut.twisting(area))
                .allMatch(mode -> state.compression()
                        < NEGLIGIBLE_COMPRESSION * mode.resistance().value());
    }

    /** The element bends about y alone. About z, 6.3.2.2(4) with M_cr of a uniform moment shows when that is enough. */
    private void noteStrongZ(List<Case> cases, Strut strut) {
        SectionProperties gross = section.gross();
        Steel steel = section.steel();
        double critical = Math.PI
                / strut.lengthY()
                * Math.sqrt(steel.elasticModulus() * gross.iy() * steel.shearModulus() * gross.it());
        double moment = cases.stream().mapToDouble(Case::minorMoment).max().orElse(0);
        if (gross.iz() > 1.001 * gross.iy() && moment > 0.16 * critical) {
            findings.note(
                    StabilityNote.BENT_ABOUT_STRONG_Z.note("The section is stiffer about z than about y, and M_z is "
                            + Unit.KNM.text(moment) + ", more than 0.16 of its critical " + Unit.KNM.text(critical)
                            + ". Lateral-torsional buckling about z is not checked."));
        }
    }

    /** More than the trace of M_z that any space frame has. */
    private boolean hasMinorBending(Case state) {
        return state.minorMoment()
                > 0.05 * state.moduli().wz().value() * section.fy().value();
    }

    private Optional<Check> sweep(
            CheckId id, List<Case> cases, Function<Case, @Nullable DoubleFunction<Comparison>> prepare) {
        List<Scaled> states = new ArrayList<>();
        for (Case state : cases) {
            DoubleFunction<Comparison> at = prepare.apply(state);
            if (at != null) {
                states.add(new Scaled(state.loading().combination(), at, 1));
            }
        }
        return findings.sweep(
                id, Place.at(member.length() / 2), states, state -> state.at().apply(state.factor()));
    }

    static boolean isBent(CriticalSections.Critical at) {
        return Math.abs(at.moment()) > LEAST_MOMENT;
    }

    private static double compression(Loading loading) {
        double most = -loading.diagram().lowest(Component.N).value();
        return most <= LEAST_FORCE ? 0 : most;
    }

    private static double minorMoment(Loading loading) {
        double most = Math.abs(loading.diagram().peak(Component.MZ).value());
        return most <= LEAST_MOMENT ? 0 : most;
    }
}
