package org.castella.engine.rules.opening.common;

import java.util.ArrayList;
import java.util.List;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.member.Stiffener;

/** Phrases that both the notes and the remedies use. */
public final class OpeningWords {
    private OpeningWords() {}

    /** "opening 3", or "openings 1, 2 and 5 to 9". */
    public static String named(List<Integer> numbers) {
        List<String> runs = new ArrayList<>();
        int start = 0;
        while (start < numbers.size()) {
            int end = start;
            while (end + 1 < numbers.size() && numbers.get(end + 1) == numbers.get(end) + 1) {
                end++;
            }
            end = end - start < 2 ? start : end;
            runs.add(numbers.get(start) + (end > start ? " to " + numbers.get(end) : ""));
            start = end + 1;
        }
        String last = runs.remove(runs.size() - 1);
        return (numbers.size() > 1 ? "openings " : "opening ")
                + (runs.isEmpty() ? "" : String.join(", ", runs) + " and ")
                + last;
    }

    /** A stiffener's anchorage and welds. */
    public static String details(Stiffener flats) {
        return Unit.MM.text(flats.anchorage()) + " past each end, with fillet welds of " + Unit.MM.text(flats.weld())
                + " throat on both faces";
    }
}
