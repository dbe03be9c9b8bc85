package org.castella.engine.rules.steel.stability;

import java.util.List;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.mechanics.buckling.LateralBuckling;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.Restraints;
import org.castella.engine.rules.check.Findings;
import org.castella.engine.rules.check.Subject;
import org.castella.engine.rules.steel.section.shape.SteelSection;
import org.castella.engine.rules.steel.stability.compression.AnglePacks;
import org.castella.engine.rules.strut.BucklingCurve;

/** Writes the notes that say what the buckling checks of a member took for granted. */
final class BucklingAssumptions {
    /** Compression below this share of the squash load makes no buckling length worth a note. */
    private static final double NEGLIGIBLE = 1e-3;

    private BucklingAssumptions() {}

    static Note extendedInteraction() {
        return StabilityNote.INTERACTION_EXTENDED.note(
                "EN 1993-1-1, 6.3.3 is written for doubly symmetric sections. It is used here with the weakest buckling mode, and with no relief between the axes.");
    }

    static void note(Subject subject, SteelSection section, List<BucklingCase> cases, Findings findings) {
        Member member = subject.member();
        Restraints restraints = member.restraints();
        double squash = section.gross().area() * section.fy().value();
        List<BucklingCase> compressed = cases.stream()
                .filter(state -> state.compression() > NEGLIGIBLE * squash)
                .toList();
        List<BucklingCase> lateral =
                cases.stream().filter(state -> state.lateral() != null).toList();
        boolean bent = cases.stream().anyMatch(state -> state.critical().isBent());
        if (lateral.isEmpty()
                && bent
                && !section.isClosed()
                && (restraints.top().continuous() || restraints.bottom().continuous())) {
            findings.note(StabilityNote.FLANGE_HELD.note(
                    "The compressed flange is held all along, so lateral-torsional buckling does not arise."));
        }
        if (lateral.isEmpty() && cases.stream().allMatch(state -> state.compression() == 0)) {
            return;
        }
        boolean overhangs = member.isCantilever()
                && !LateralBuckling.forks(member.length(), restraints).isEmpty();
        if (!restraints.stated()
                && restraints.sideways(member.length()).stream()
                        .noneMatch(x -> x > 0 && x < member.length() && !overhangs)) {
            findings.note(
                    member.design().bucklingLengthZ() > 0
                            ? StabilityNote.BUCKLING_LENGTH_WITHOUT_RESTRAINTS.note(
                                    "No restraints are given: bucklingLength.z serves for flexural buckling, and against twist the member is held at its ends alone.")
                            : StabilityNote.HELD_AT_ENDS_ONLY.note("No restraints are given: the member is held at its "
                                    + (overhangs ? "supports" : member.isCantilever() ? "root" : "ends")
                                    + " alone, against sideways movement and twist."));
        }
        if (member.isCantilever() && !overhangs) {
            boolean fixed = restraints.start() == Restraints.End.FIXED || restraints.end() == Restraints.End.FIXED;
            findings.note(StabilityNote.CANTILEVER_ROOT.note(
                    "The cantilever's root is taken to prevent twist and rotation in both planes"
                            + (fixed ? ", and warping." : ", but not warping.")));
        }
        if (member.design().bucklingLengthY() == 0
                && !member.isCantilever()
                && compressed.stream()
                        .anyMatch(state -> state.loading().origin() == Loading.Origin.IMPORTED
                                && state.swayForce().isEmpty())) {
            findings.note(
                    StabilityNote.BUCKLING_LENGTH_ASSUMED.note(
                            "The buckling length in the web's plane is "
                                    + Unit.MM.text(compressed.get(0).strut().lengthY())
                                    + ". This holds only if the imported forces include the frame's sway effects, or those are negligible."));
        }
        if (compressed.stream().anyMatch(state -> state.swayForce().isPresent())) {
            findings.note(StabilityNote.BUCKLING_LENGTH_FROM_FRAME.note(
                    "The forces leave out the effects of the frame's buckling mode, so N_cr,y is α_cr N_Ed."));
        }
        if (compressed.stream().anyMatch(state -> state.strut().swaysSideways())) {
            findings.note(StabilityNote.BUCKLING_LENGTH_FROM_FRAME.note(
                    "The frame's buckling mode moves the member's ends sideways, so N_cr,z is at most α_cr N_Ed."));
        }
        if (!section.isClosed()
                && lateral.stream()
                        .anyMatch(state -> state.loading().knownLoads() == null
                                && !state.loads().isEmpty())) {
            findings.note(
                    StabilityNote.LOAD_LEVEL_ASSUMED.note(
                            "The forces do not say where the loads act. For M_cr, each presses on a flange; uplift pulls on the top flange if that is held."));
        }
        AnglePacks.of(member)
                .ifPresent(packs -> findings.note(
                        StabilityNote.PACKS_ASSUMED.note("The two angles are taken to be joined by packs at most "
                                + Unit.MM.text(packs.spacing()) + " apart.")));
        if (member.isPerforated()) {
            findings.note(
                    StabilityNote.NET_PROPERTIES.note("Member buckling is checked to EN 1993-1-1 with the net section"
                            + (BucklingCurve.hasWholeWeb(member) ? "." : " and the curves of welded sections.")));
        }
    }
}
