package org.castella.engine.rules.steel.section;

import java.util.ArrayList;
import java.util.List;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.Opening;

/** A part of a member's length, between two distances from its start. */
public record MemberStretch(double from, double to) {
    /** Where the web is whole: beyond the first and last openings, and between two that are at least the given distance apart. */
    public static List<MemberStretch> solid(Member member, double leastPost) {
        List<MemberStretch> solid = new ArrayList<>();
        double from = 0;
        for (Opening opening : member.openings()) {
            if (opening.start() > from && (from == 0 || opening.start() - from >= leastPost)) {
                solid.add(new MemberStretch(from, opening.start()));
            }
            from = Math.max(from, opening.end());
        }
        if (from < member.length()) {
            solid.add(new MemberStretch(from, member.length()));
        }
        return solid;
    }

    public double length() {
        return to - from;
    }

    public boolean contains(double x) {
        return x >= from - ForceDiagram.SAME_POINT && x <= to + ForceDiagram.SAME_POINT;
    }
}
