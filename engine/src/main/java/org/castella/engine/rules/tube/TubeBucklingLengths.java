package org.castella.engine.rules.tube;

import java.util.List;
import java.util.stream.IntStream;
import org.castella.engine.base.trace.Term;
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

/**
 * The length over which a tube buckles about one axis.
 *
 * @param length zero where it is held all along
 * @param held the points between which it buckles as a pinned strut; empty where they are not known
 */
public record TubeBucklingLengths(Term length, List<Double> held) {
    /** A closed section does not twist, so a restraint to either flange holds it. */
    public static TubeBucklingLengths of(Member member, boolean aboutY) {
        String symbol = aboutY ? "L_cr,y" : "L_cr,z";
        double given =
                aboutY ? member.design().bucklingLengthY() : member.design().bucklingLengthZ();
        Restraints restraints = member.restraints();
        if (given > 0) {
            return unplaced(symbol, given, "as given");
        }
        if (!aboutY && (restraints.top().continuous() || restraints.bottom().continuous())) {
            return unplaced(symbol, 0, "held all along");
        }
        List<Double> held = aboutY ? restraints.inPlane(member.length()) : restraints.sideways(member.length());
        boolean pinned = held.contains(0.0) && held.contains(member.length());
        return new TubeBucklingLengths(
                Term.given(
                        symbol,
                        Restraints.bucklingLength(held, member.length()),
                        Unit.MM,
                        Restraints.lengthInWords(held, member.length())),
                pinned ? held : List.of());
    }

    /** As {@link #of}, but longer where the frame's sway, which the forces leave out, buckles it sooner. */
    public static TubeBucklingLengths under(Subject subject, Loading loading, double stiffness, boolean aboutY) {
        TubeBucklingLengths own = of(subject.member(), aboutY);
        double compression = TubeForces.compression(loading.diagram());
        Design design = subject.member().design();
        if (compression == 0
                || own.value() == 0
                || (aboutY ? design.bucklingLengthY() : design.bucklingLengthZ()) > 0) {
            return own;
        }
        String symbol = aboutY ? "L_cr,y" : "L_cr,z";
        double inFrame = subject.effect(loading.combination())
                .map(effect -> !aboutY
                        ? effect.alphaSideways()
                        : effect.swayIncluded() ? Double.POSITIVE_INFINITY : effect.alphaCr())
                .map(factor -> Math.PI * Math.sqrt(stiffness / (factor * compression)))
                .orElse(0.0);
        double stepped = own.value()
                * Math.sqrt(subject.loaded().steps().stream()
                        .mapToDouble(step -> stiffness(subject.member()) / stiffness(step.other()))
                        .filter(Double::isFinite)
                        .reduce(1, Math::max));
        return inFrame > stepped
                ? unplaced(symbol, inFrame, "from the frame's α_cr")
                : stepped > own.value() ? unplaced(symbol, stepped, "with its weakest section all along") : own;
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
        if (member.design().bucklingLengthY() == 0
                && !member.isCantilever()
                && subject.uls().stream().anyMatch(loading -> loading.origin() == Loading.Origin.IMPORTED)) {
            findings.note(
                    StabilityNote.BUCKLING_LENGTH_ASSUMED.note(
                            "The buckling length about y is "
                                    + Unit.MM.text(of(member, true).value())
                                    + ". This holds only if the imported forces include the frame's sway effects, or those are negligible."));
        }
        double own = of(member, true).value();
        if (subject.uls().stream()
                .anyMatch(loading -> subject.loaded().steps().isEmpty()
                        && under(subject, loading, stiffness, true).value() > own)) {
            findings.note(StabilityNote.BUCKLING_LENGTH_FROM_FRAME.note(
                    "The forces leave out the frame's sway effects, so N_cr,y is α_cr N_Ed."));
        }
    }

    /** Between neighbours of an ascending list. */
    public static double longestGap(List<Double> points) {
        return IntStream.range(1, points.size())
                .mapToDouble(i -> points.get(i) - points.get(i - 1))
                .max()
                .orElse(0);
    }

    public double value() {
        return length.value();
    }

    /** Euler's load; infinite for a length of zero. */
    public Term critical(Term stiffness) {
        return Term.PI.squared().times(stiffness).over(length.squared());
    }

    private static TubeBucklingLengths unplaced(String symbol, double length, String source) {
        return new TubeBucklingLengths(Term.given(symbol, length, Unit.MM, source), List.of());
    }
}
