package org.castella.plugin.report;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.result.Check;
import org.castella.engine.result.MemberResult;
import org.castella.engine.result.Status;
import org.castella.plugin.report.drawing.Band;

/**
 * One member as the templates show it.
 *
 * @param anchor its id in the document, which is never its name: that may be any text
 */
public record MemberView(MemberResult result, boolean judged, String anchor) {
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
        return result.warnings();
    }

    public List<Note> notes(boolean assumptions) {
        return NoteGroup.sifted(result.notes(), assumptions);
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
        return Fact.of(result);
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
}
