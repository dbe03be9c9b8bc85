package org.castella.engine.rules.strut;

import java.util.List;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.Restraints;

/**
 * The length over which a member buckles by flexure about one axis.
 *
 * @param length zero where the member is held all along
 * @param held the points between which it buckles as a pinned strut; empty where they are not known
 */
public record BucklingLength(Term length, List<Double> held) {
    /**
     * The length that the engineer gave, or else the one between the member's restraints. About z, a restraint to either
     * flange is taken to hold the whole section, which is true only of a section that does not twist.
     */
    public static BucklingLength of(Member member, boolean aboutY) {
        double given =
                aboutY ? member.design().bucklingLengthY() : member.design().bucklingLengthZ();
        Restraints restraints = member.restraints();
        if (given > 0) {
            return from("as given", given, aboutY);
        }
        if (!aboutY && (restraints.top().continuous() || restraints.bottom().continuous())) {
            return from("held all along", 0, aboutY);
        }
        List<Double> held = aboutY ? restraints.inPlane(member.length()) : restraints.sideways(member.length());
        boolean pinned = held.contains(0.0) && held.contains(member.length());
        return new BucklingLength(
                term(
                        Restraints.lengthInWords(held, member.length()),
                        Restraints.bucklingLength(held, member.length()),
                        aboutY),
                pinned ? held : List.of());
    }

    /** A length that was found another way, which the source names in the working. */
    public static BucklingLength from(String source, double length, boolean aboutY) {
        return new BucklingLength(term(source, length, aboutY), List.of());
    }

    public double value() {
        return length.value();
    }

    public Term criticalForce(Term stiffness) {
        return Euler.force(stiffness, length);
    }

    private static Term term(String source, double length, boolean aboutY) {
        return Term.given(aboutY ? "L_cr,y" : "L_cr,z", length, Unit.MM, source);
    }
}
