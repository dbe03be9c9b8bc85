package org.castella.plugin.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.model.member.BarSpan;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.member.OpeningShape;
import org.castella.engine.model.member.Stiffener;
import org.castella.engine.model.section.Angle;
import org.castella.engine.model.section.Channel;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.TeeSection;
import org.castella.engine.result.Deflection;
import org.castella.engine.result.Mass;
import org.castella.engine.result.MemberResult;
import org.castella.engine.result.RunLayout;
import org.castella.plugin.report.drawing.Markup;
import org.castella.plugin.report.drawing.Typeset;

/** One line of the facts that the report lists about a member, such as its section or its length. */
public record MemberFact(String name, Markup value) {
    static List<MemberFact> of(MemberResult result) {
        Member member = result.member();
        List<MemberFact> facts = new ArrayList<>();
        facts.add(new MemberFact(
                "Section",
                plain(
                        member.section().name().isEmpty()
                                ? "not given"
                                : member.section().name())));
        if (member.section() instanceof ISection section) {
            facts.add(new MemberFact("Dimensions", Typeset.sentence(dimensions(section))));
        } else if (member.section() instanceof Channel channel) {
            facts.add(new MemberFact("Dimensions", Typeset.sentence(dimensions(channel))));
        } else if (member.section() instanceof Angle angle) {
            facts.add(new MemberFact("Dimensions", Typeset.sentence(dimensions(angle))));
        }
        String material = member.material().name()
                + (member.bottomMaterial().equals(member.material())
                        ? ""
                        : " over " + member.bottomMaterial().name());
        facts.add(new MemberFact("Material", Typeset.sentence(material.isEmpty() ? "not given" : material)));
        facts.add(new MemberFact(
                "Length", plain(member.length() > 0 ? Numbers.fixed(member.length(), 0) + " mm" : "not given")));
        if (!member.bars().isEmpty()) {
            facts.add(new MemberFact(
                    "Bars", plain(member.bars().stream().map(BarSpan::bar).collect(Collectors.joining(" ")))));
        }
        if (!member.web().cells().isEmpty()) {
            facts.add(new MemberFact("Openings", plain(openings(member))));
        }
        RunLayout run = result.run();
        if (run.hasSeveralParts()) {
            facts.add(new MemberFact("Run", plain(run.name() + ", " + Numbers.fixed(run.length(), 0) + " mm")));
        }
        result.loadFactor()
                .ifPresent(factor -> facts.add(new MemberFact("Load factor", plain(MemberView.factor(factor)))));
        result.exhibit(Deflection.class)
                .ifPresent(shape -> facts.add(new MemberFact(
                        "Deflection",
                        plain(Numbers.fixed(shape.largest(), 1) + " mm"
                                + (run.hasSeveralParts()
                                        ? ", the largest in its span of the run"
                                        : Math.abs(shape.largest()) < 0.05
                                                ? ""
                                                : ", span/"
                                                        + Numbers.fixed(
                                                                member.length() / Math.abs(shape.largest()), 0))))));
        result.exhibit(Mass.class)
                .ifPresent(mass ->
                        facts.add(new MemberFact("Mass", plain(Numbers.fixed(mass.kilograms(), 0) + " kg"))));
        return facts;
    }

    private static String dimensions(ISection section) {
        return "h " + Numbers.text(section.depth()) + ", " + plates(section.top())
                + (section.isDoublySymmetric() ? "" : "; lower half " + plates(section.bottom()));
    }

    private static String dimensions(Channel channel) {
        return "h " + Numbers.text(channel.h()) + ", b " + Numbers.text(channel.b()) + ", t_w "
                + Numbers.text(channel.tw()) + ", t_f " + Numbers.text(channel.tf()) + ", r "
                + Numbers.text(channel.r());
    }

    private static String dimensions(Angle angle) {
        return "h " + Numbers.text(angle.h()) + ", b " + Numbers.text(angle.b()) + ", t " + Numbers.text(angle.t())
                + ", r " + Numbers.text(angle.r());
    }

    private static String plates(TeeSection tee) {
        return "b " + Numbers.text(tee.b()) + ", t_w " + Numbers.text(tee.tw()) + ", t_f " + Numbers.text(tee.tf())
                + (tee.r() > 0 ? ", r " + Numbers.text(tee.r()) : ", welded");
    }

    private static String openings(Member member) {
        Map<String, Long> counts = member.web().cells().stream()
                .collect(Collectors.groupingBy(MemberFact::size, LinkedHashMap::new, Collectors.counting()));
        return counts.entrySet().stream()
                .map(kind -> kind.getValue() + " × " + kind.getKey())
                .collect(Collectors.joining("; "));
    }

    private static String size(Opening cell) {
        Stiffener flats = cell.stiffener();
        return cell.shape().label() + " " + Numbers.text(cell.height())
                + (cell.shape() == OpeningShape.CIRCULAR ? "" : " high, " + Numbers.text(cell.length()) + " long")
                + (cell.offset() == 0 ? "" : ", offset " + Numbers.text(cell.offset()))
                + (cell.filled() ? ", filled" : "")
                + (flats == null
                        ? ""
                        : ", flats " + Numbers.text(flats.width()) + " × " + Numbers.text(flats.thickness()));
    }

    private static Markup plain(String text) {
        return new Markup(Markup.escaped(text));
    }
}
