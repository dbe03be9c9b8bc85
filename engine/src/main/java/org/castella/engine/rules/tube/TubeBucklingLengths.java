package org.castella.engine.rules.tube;

import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.member.Design;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.Restraints;
import org.castella.engine.model.section.FilledTube;
import org.castella.engine.model.section.SectionProperties;
import org.castella.engine.rules.check.Findings;
import org.castella.engine.rules.check.Subject;
import org.castella.engine.rules.steel.stability.StabilityNote;
import org.castella.engine.rules.strut.BucklingLength;
import org.castella.engine.rules.strut.Euler;

/** The buckling lengths of a filled or an aluminium tube, with the frame's sway and the tube's changes of section. */
public final class TubeBucklingLengths {
    private TubeBucklingLengths() {}

    /**
     * The tube's own buckling length, or a longer one where its run has a weaker section, or where the frame buckles
     * sooner in a sway that the forces leave out.
     */
    public static BucklingLength under(Subject subject, Loading loading, double stiffness, boolean aboutY) {
        BucklingLength own = BucklingLength.of(subject.member(), aboutY);
        double compression = TubeForces.compression(loading.diagram());
        Design design = subject.member().design();
        if (compression == 0
                || own.value() == 0
                || (aboutY ? design.bucklingLengthY() : design.bucklingLengthZ()) > 0) {
            return own;
        }

        double inFrame = subject.effect(loading.combination())
                .map(effect -> !aboutY
                        ? effect.alphaSideways()
                        : effect.swayIncluded() ? Double.POSITIVE_INFINITY : effect.alphaCr())
                .map(factor -> Euler.length(stiffness, factor * compression))
                .orElse(0.0);
        double stepped = own.value()
                * Math.sqrt(subject.loaded().steps().stream()
                        .mapToDouble(step -> stiffness(subject.member()) / stiffness(step.other()))
                        .filter(Double::isFinite)
                        .reduce(1, Math::max));
        if (inFrame > stepped) {
            return BucklingLength.from("from the frame's α_cr", inFrame, aboutY);
        }
        return stepped > own.value() ? BucklingLength.from("with its weakest section all along", stepped, aboutY) : own;
    }

    private static double stiffness(Member member) {
        SectionProperties properties = member.section().properties();
        return member.section() instanceof FilledTube filled
                ? filled.bucklingStiffness(member.material().elasticModulus()).value()
                : member.material().elasticModulus() * Math.min(properties.iy(), properties.iz());
    }

    /** Says what the lengths of a compressed member take for granted. */
    public static void note(Subject subject, double stiffness, Findings findings) {
        Member member = subject.member();
        Restraints restraints = member.restraints();
        if (restraints.start() == Restraints.End.FREE && restraints.end() == Restraints.End.FREE) {
            findings.note(
                    StabilityNote.NOT_HELD_SIDEWAYS.note("Both ends are free, so its buckling length is not known."));
        } else if (member.isCantilever()) {
            findings.note(StabilityNote.CANTILEVER_ROOT.note(
                    "The cantilever's root is taken to prevent rotation in both planes."));
        } else if (!restraints.stated()
                && restraints.sideways(member.length()).size() <= 2
                && member.design().bucklingLengthZ() == 0) {
            findings.note(StabilityNote.HELD_AT_ENDS_ONLY.note(
                    "No restraints are given: the member is held sideways at its ends alone."));
        }
        double own = BucklingLength.of(member, true).value();
        if (member.design().bucklingLengthY() == 0
                && !member.isCantilever()
                && subject.uls().stream().anyMatch(loading -> loading.origin() == Loading.Origin.IMPORTED)) {
            findings.note(
                    StabilityNote.BUCKLING_LENGTH_ASSUMED.note(
                            "The buckling length about y is "
                                    + Unit.MM.text(own)
                                    + ". This holds only if the imported forces include the frame's sway effects, or those are negligible."));
        }

        if (subject.uls().stream()
                .anyMatch(loading -> subject.loaded().steps().isEmpty()
                        && under(subject, loading, stiffness, true).value() > own)) {
            findings.note(StabilityNote.BUCKLING_LENGTH_FROM_FRAME.note(
                    "The forces leave out the frame's sway effects, so N_cr,y is α_cr N_Ed."));
        }
    }
}
