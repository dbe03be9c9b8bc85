package org.castella.plugin.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.castella.engine.member.BarSpan;
import org.castella.engine.member.Member;
import org.castella.engine.member.Opening;
import org.castella.engine.member.OpeningShape;
import org.castella.engine.member.Restraints;
import org.castella.engine.member.Stiffener;
import org.castella.engine.note.Note;
import org.castella.engine.note.Severity;
import org.castella.engine.result.Check;
import org.castella.engine.result.Deflection;
import org.castella.engine.result.Mass;
import org.castella.engine.result.MemberResult;
import org.castella.engine.result.Status;
import org.castella.engine.section.ISection;
import org.castella.engine.section.TeeSection;
import org.castella.engine.settings.Setting;
import org.castella.engine.trace.Numbers;
import org.castella.plugin.report.drawing.Band;
import org.castella.plugin.report.drawing.Markup;
import org.castella.plugin.report.drawing.Typeset;

/**
 * One member as the templates show it.
 *
 * @param anchor its id in the document, which is never its name: that may be any text
 */
public record MemberView(MemberResult result, boolean judged, String anchor) {
    /** A named line of what is known about the member. */
    public record Fact(String name, Markup value) {}

    public String name() {
        return result.name();
    }

    /** Also its class in the style sheet. */
    public String status() {
        return judged ? result.status().label() : "unchecked";
    }

    public String utilisation() {
        return result.governing()
                .map(check -> Numbers.utilisation(check.utilisation()))
                .orElse("–");
    }

    /** The width of its bar, in per cent. */
    public long share() {
        return result.governing().map(MemberView::share).orElse(0L);
    }

    public static long share(Check check) {
        return Math.round(100 * Math.min(1, check.utilisation()));
    }

    /** An incomplete member's bar has no colour: its utilisation may be higher than the one found. */
    public String band() {
        return result.status() == Status.INCOMPLETE
                ? "unfinished"
                : result.governing().map(Band::of).orElse(Band.NONE).style();
    }

    public String governing() {
        return result.governing().map(check -> check.id().title()).orElse("");
    }

    public String place() {
        return result.governing().map(MemberView::place).orElse("");
    }

    public static String place(Check check) {
        return (check.place().label().isEmpty() ? "" : check.place().label() + ", ") + "x\u00a0=\u00a0"
                + Numbers.fixed(check.x(), 0);
    }

    public String combination() {
        return result.governing().map(Check::combination).orElse("");
    }

    public long warnings() {
        return result.notes().stream()
                .filter(note -> note.severity() == Severity.WARNING)
                .count();
    }

    public List<Note> notes(boolean assumptions) {
        return result.notes().stream()
                .filter(note -> (note.severity() == Severity.INFO) == assumptions)
                .sorted(Comparator.comparing(Note::severity).reversed())
                .toList();
    }

    /** The worst place of each check that has a say, or of each that has none; highest first. */
    public List<Check> checks(boolean deciding) {
        return result.worstOfEach().stream()
                .filter(check -> check.decides() == deciding)
                .sorted(Comparator.comparing((Check check) -> !governs(check))
                        .thenComparingDouble(check -> -check.utilisation()))
                .toList();
    }

    public boolean governs(Check check) {
        return result.governing()
                .filter(worst -> check.decides() && worst.id().equals(check.id()))
                .isPresent();
    }

    /** Whether its working shows unasked: it governs or fails, or is the highest at openings, at posts or elsewhere. */
    public boolean isLeading(Check check, List<Check> highestFirst) {
        if (!check.decides()) {
            return false;
        }
        Function<Check, String> family = one -> one.id().isServiceability()
                ? "service"
                : switch (one.place().kind()) {
                    case OPENING -> "opening";
                    case POST, END_POST -> "post";
                    case MEMBER, BAR, JOINT -> "member";
                };
        return governs(check)
                || check.fails()
                || (!check.id().isServiceability()
                        && highestFirst.stream()
                                .filter(other -> family.apply(other).equals(family.apply(check)))
                                .findFirst()
                                .filter(first -> first.id().equals(check.id()))
                                .isPresent());
    }

    public boolean isDrawn() {
        return result.member().length() > 0;
    }

    public List<Fact> facts() {
        Member member = result.member();
        List<Fact> facts = new ArrayList<>();
        facts.add(new Fact(
                "Section",
                plain(
                        member.section().name().isEmpty()
                                ? "not given"
                                : member.section().name())));
        if (member.section() instanceof ISection section) {
            facts.add(new Fact("Dimensions", Typeset.sentence(dimensions(section))));
        }
        String material = member.material().name()
                + (member.bottomMaterial().equals(member.material())
                        ? ""
                        : " over " + member.bottomMaterial().name());
        facts.add(new Fact("Material", Typeset.sentence(material.isEmpty() ? "not given" : material)));
        facts.add(new Fact("Length", plain(isDrawn() ? Numbers.fixed(member.length(), 0) + " mm" : "not given")));
        if (!member.bars().isEmpty()) {
            facts.add(new Fact(
                    "Bars", plain(member.bars().stream().map(BarSpan::bar).collect(Collectors.joining(" ")))));
        }
        if (!member.web().cells().isEmpty()) {
            facts.add(new Fact("Openings", plain(openings(member))));
        }
        Restraints restraints = member.restraints();
        facts.add(new Fact(
                "Restraints",
                plain("top " + held(restraints.top()) + "; bottom " + held(restraints.bottom()) + "; ends "
                        + Setting.word(restraints.start())
                        + (restraints.start() == restraints.end() ? "" : " and " + Setting.word(restraints.end())))));
        result.loadFactor().ifPresent(factor -> facts.add(new Fact("Load factor", plain(factor(factor)))));
        result.exhibit(Deflection.class)
                .ifPresent(shape -> facts.add(new Fact(
                        "Deflection",
                        plain(Numbers.fixed(shape.largest(), 1) + " mm"
                                + (Math.abs(shape.largest()) < 0.05
                                        ? ""
                                        : ", span/"
                                                + Numbers.fixed(member.length() / Math.abs(shape.largest()), 0))))));
        result.exhibit(Mass.class)
                .ifPresent(mass -> facts.add(new Fact("Mass", plain(Numbers.fixed(mass.kilograms(), 0) + " kg"))));
        return facts;
    }

    /** One just below 1 is never shown as 1.00. */
    public static String factor(double value) {
        if (Double.isNaN(value)) {
            return "–";
        }
        return value >= Check.UNBOUNDED
                ? "no limit"
                : Numbers.fixed(value < 1 - 1e-6 ? Math.min(value, 0.99) : value, 2);
    }

    private static String dimensions(ISection section) {
        return "h " + Numbers.text(section.depth()) + ", " + plates(section.top())
                + (section.isDoublySymmetric() ? "" : "; lower half " + plates(section.bottom()));
    }

    private static String plates(TeeSection tee) {
        return "b " + Numbers.text(tee.b()) + ", t_w " + Numbers.text(tee.tw()) + ", t_f " + Numbers.text(tee.tf())
                + (tee.r() > 0 ? ", r " + Numbers.text(tee.r()) : ", welded");
    }

    private static String openings(Member member) {
        Map<String, Long> counts = member.web().cells().stream()
                .collect(Collectors.groupingBy(MemberView::size, LinkedHashMap::new, Collectors.counting()));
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

    private static String held(Restraints.Flange flange) {
        int count = flange.at().size();
        return flange.continuous()
                ? "continuous"
                : count == 0 ? "free" : "at " + count + (count == 1 ? " point" : " points");
    }

    private static Markup plain(String text) {
        return new Markup(Markup.escaped(text));
    }
}
