package org.castella.engine.rules.slender;

import java.util.ArrayList;
import java.util.List;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.Restraints;
import org.castella.engine.model.section.ISection;
import org.castella.engine.result.CheckId;
import org.castella.engine.rules.check.Findings;
import org.castella.engine.rules.steel.section.shape.SteelI;
import org.castella.engine.rules.steel.web.PatchLoad;

/** Lists how a beam differs from those that Ćorić tested. His formulas hold sizes, so ratios alone are not enough. */
final class TestedRange {
    /** How far a figure may lie beyond those of the tests. */
    private static final double MARGIN = 0.1;

    private final List<String> differences = new ArrayList<>();

    TestedRange(Member member, SteelI beam, PatchLoad load) {
        ISection shape = beam.shape();
        within("the web's depth", shape.hw(), 380, 380, Unit.MM);
        within("the span", member.length(), 2300, 2300, Unit.MM);
        within("t_w", shape.tw(), 1.96, 4.94, Unit.MM);
        within("t_f", shape.top().tf(), 3.05, 10.01, Unit.MM);
        within("t_f/t_w", shape.top().tf() / shape.tw(), 1.55, 2.1, Unit.NONE);
        within("b", shape.top().b(), 80, 100, Unit.MM);
        within("f_y", beam.strength(true), 171, 310, Unit.MPA);
        within("the load's place over the span", load.x() / member.length(), 0.5, 0.5, Unit.NONE);
        require(beam.isSymmetric() && !shape.isRolled(), "the section is not welded and doubly symmetric");
        require(load.onTop() && !load.through(), "the load is not on the top flange alone");
        require(
                member.restraints().start() == Restraints.End.HELD
                        && member.restraints().end() == Restraints.End.HELD,
                "the ends are not forks");
        require(
                member.web().stiffeners().stream().noneMatch(flats -> Math.abs(flats.x() - load.x()) < shape.hw() / 2),
                "a stiffener stands at the load");
    }

    void within(String what, double value, double least, double most, Unit unit) {
        String tested = least == most ? unit.text(least) : Numbers.text(least) + " to " + unit.text(most);
        require(
                value >= least * (1 - MARGIN) && value <= most * (1 + MARGIN),
                what + " is " + unit.text(value) + " (tested: " + tested + ")");
    }

    void require(boolean holds, String otherwise) {
        if (!holds) {
            differences.add(otherwise);
        }
    }

    /** Whether the beam is like those tested. If it is not, a note says how it differs. */
    boolean admits(CheckId id, Findings findings) {
        if (!differences.isEmpty()) {
            findings.note(SlenderNote.OUTSIDE_TESTED_RANGE.note(id.id()
                    + " is not given, as the beam is unlike those of Ćorić's tests: "
                    + String.join("; ", differences.subList(0, Math.min(3, differences.size()))) + "."));
        }
        return differences.isEmpty();
    }
}
