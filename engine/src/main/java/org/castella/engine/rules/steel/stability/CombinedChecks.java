package org.castella.engine.rules.steel.stability;

import java.util.List;
import java.util.Optional;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.mechanics.buckling.LateralBuckling;
import org.castella.engine.result.Check;
import org.castella.engine.result.CheckId;
import org.castella.engine.rules.check.Findings;
import org.castella.engine.rules.check.Subject;
import org.castella.engine.rules.steel.section.shape.SteelI;
import org.castella.engine.rules.steel.section.shape.SteelSection;
import org.castella.engine.rules.steel.stability.bending.BeamBuckling;
import org.castella.engine.rules.steel.stability.bending.CriticalSections;
import org.castella.engine.rules.steel.stability.bending.FlatOnSide;
import org.castella.engine.rules.steel.stability.bending.LateralMode;

/** Makes {@code member.interaction} and {@code member.general}, and settles which of them decides. */
record CombinedChecks(
        Subject subject,
        SteelSection section,
        BeamBuckling beam,
        LateralBuckling element,
        CriticalSections sections,
        Findings findings) {
    /** The standard for web openings ignores an axial force up to this share of the resistance. */
    private static final double NEGLIGIBLE_COMPRESSION = 0.02;

    void check(List<BucklingCase> cases) {
        List<BucklingCase> combined = cases.stream()
                .filter(state -> isCombined(state) && !isLeftToOpenings(state))
                .toList();
        if (combined.isEmpty()) {
            return;
        }
        if (!AnnexBFactors.Shape.of(section).isCovered() && !section.isSolid()) {
            findings.note(BucklingAssumptions.extendedInteraction());
        }
        StabilitySettings.Method method = subject.settings().get(StabilitySettings.METHOD);
        List<BucklingCase> inPlane = section instanceof SteelI
                ? combined.stream()
                        .filter(state ->
                                state.compression() > 0 && state.critical().isBent())
                        .toList()
                : List.of();
        boolean unequal = section instanceof SteelI shape && !shape.isSymmetric() && !inPlane.isEmpty();
        // The general method stands in for 6.3.3 only if it covers every combination, and it does not cover M_z.
        boolean covered = inPlane.size() == combined.size() && combined.stream().noneMatch(this::hasMinorBending);
        boolean interactionDecides = method != StabilitySettings.Method.GENERAL || !covered;
        boolean generalDecides = method != StabilitySettings.Method.INTERACTION || unequal;
        Optional<Check> interaction =
                ScalableComparison.sweep(findings, subject.member(), CheckId.MEMBER_INTERACTION, combined, state -> {
                    BeamColumn column = new BeamColumn(subject, section, state, beam);
                    return factor -> column.at(factor).advisory(!interactionDecides);
                });
        Optional<Check> general = ScalableComparison.sweep(
                findings,
                subject.member(),
                CheckId.MEMBER_GENERAL,
                findings.isScreening() && !generalDecides ? List.of() : inPlane,
                state -> {
                    GeneralMethod whole = new GeneralMethod(subject, section, state, beam, element, sections);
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

    /**
     * Whether there is compression with any bending, that of a shifted centroid included, or lateral-torsional buckling
     * with M_z.
     */
    private boolean isCombined(BucklingCase state) {
        LateralMode lateral = state.lateral();
        return state.compression() > 0
                ? state.critical().isBent()
                        || state.minorMoment() > 0
                        || state.moduli().isShifted()
                : state.minorMoment() > 0
                        && (lateral != null
                                ? lateral.chi().value() < 1
                                : FlatOnSide.is(section) && state.critical().isBent());
    }

    /** With next to no buckling, the sum would only repeat the checks at the openings, more crudely. */
    private boolean isLeftToOpenings(BucklingCase state) {
        LateralMode lateral = state.lateral();
        if (!subject.member().isPerforated()
                || (lateral != null && lateral.chi().value() < 1)) {
            return false;
        }

        return state.strutModes()
                .allMatch(mode -> state.compression()
                        < NEGLIGIBLE_COMPRESSION * mode.resistance().value());
    }

    /** Whether M_z is more than the trace that any space frame has. */
    private boolean hasMinorBending(BucklingCase state) {
        return state.minorMoment()
                > 0.05 * state.moduli().wz().value() * section.fy().value();
    }
}
