package org.castella.engine.rules.tube;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.Restraints;
import org.castella.engine.rules.check.Findings;
import org.castella.engine.rules.check.Subject;
import org.castella.engine.rules.steel.stability.StabilityNote;

/**
 * The length over which a tube buckles about one axis.
 *
 * @param length zero where it is held all along
 * @param held the points between which it buckles as a pinned strut; empty where they are not known
 */
public record BucklingLength(Term length, List<Double> held) {
    /** A closed section does not twist, so a restraint to either flange holds it. */
    public static BucklingLength of(Member member, boolean aboutY) {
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
        if (member.isCantilever()) {
            return unplaced(symbol, 2 * member.length(), "twice the cantilever's length");
        }
        Stream<Double> between = aboutY
                ? Stream.empty()
                : Stream.concat(restraints.top().at().stream(), restraints.bottom().at().stream());
        List<Double> held = Stream.concat(Stream.of(0.0, member.length()), between)
                .sorted()
                .distinct()
                .toList();
        return new BucklingLength(
                Term.given(
                        symbol,
                        longestGap(held),
                        Unit.MM,
                        held.size() > 2 ? "between the restraints" : "the member's length"),
                held);
    }

    /** As {@link #of}, but longer where the frame's sway, which the forces leave out, buckles it sooner. */
    public static BucklingLength under(Subject subject, Loading loading, double stiffness, boolean aboutY) {
        BucklingLength own = of(subject.member(), aboutY);
        double compression = TubeForces.compression(loading.diagram());
        if (!aboutY || compression == 0 || subject.member().design().bucklingLengthY() > 0) {
            return own;
        }
        return subject.effect(loading.combination())
                .filter(effect -> !effect.swayIncluded())
                .map(effect -> Math.PI * Math.sqrt(stiffness / (effect.alphaCr() * compression)))
                .filter(length -> length > own.value())
                .map(length -> unplaced("L_cr,y", length, "from the frame's α_cr"))
                .orElse(own);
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
        } else if (!restraints.stated() && member.design().bucklingLengthZ() == 0) {
            findings.note(StabilityNote.HELD_AT_ENDS_ONLY.note(
                    "No restraints are given: the member is held sideways at its ends alone."));
        }
        if (member.design().bucklingLengthY() == 0
                && !member.isCantilever()
                && subject.uls().stream().anyMatch(loading -> loading.origin() == Loading.Origin.IMPORTED)) {
            findings.note(
                    StabilityNote.BUCKLING_LENGTH_ASSUMED.note(
                            "The buckling length about y is the member's length, " + Unit.MM.text(member.length())
                                    + ". This holds only if the imported forces include the frame's sway effects, or those are negligible."));
        }
        double own = of(member, true).value();
        if (subject.uls().stream()
                .anyMatch(loading -> under(subject, loading, stiffness, true).value() > own)) {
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

    private static BucklingLength unplaced(String symbol, double length, String source) {
        return new BucklingLength(Term.given(symbol, length, Unit.MM, source), List.of());
    }
}
