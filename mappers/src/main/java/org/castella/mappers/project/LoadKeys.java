package org.castella.mappers.project;

import java.util.List;
import org.castella.engine.base.trace.Unit;
import org.castella.mappers.project.syntax.ProjectEntry;
import org.castella.mappers.project.syntax.TypedQuantity;

/** Reads the keys that a beam's loads and a frame's loads have in common. */
final class LoadKeys {
    /** A spread load's intensity or its position, at its start and at its end. */
    record Ends(double start, double end) {}

    private LoadKeys() {}

    /** Returns which one of these keys the load has. If it has none or several, that is an error and the text is empty. */
    static String kindOf(ProjectEntry entry, List<String> kinds) {
        List<String> given = kinds.stream().filter(entry::has).toList();
        if (given.size() != 1 && !entry.isWrong()) {
            entry.refuse("A load is exactly one of " + String.join(", ", kinds)
                    + (given.isEmpty() ? "." : "; this has " + String.join(" and ", given) + "."));
        }
        return given.size() == 1 ? given.get(0) : "";
    }

    /** Refuses every key but "case", the kind's own, and the others named here, which are parted by spaces. */
    static void allowOnly(ProjectEntry entry, String kind, String others) {
        if (!entry.isWrong()) {
            entry.only(
                    List.of(("case " + kind + " " + others).strip().split(" ", -1)),
                    "a key of a \"" + kind + "\" load");
        }
    }

    static Ends intensities(ProjectEntry entry) {
        if (entry.has("trapezoid")) {
            double[] values = entry.get("trapezoid").amounts(TypedQuantity.LINE_LOAD, 2);
            return new Ends(values[0], values[1]);
        }
        double value = entry.get("uniform").amount(TypedQuantity.LINE_LOAD);
        return new Ends(value, value);
    }

    /** Returns where a spread load starts and ends; by default it covers the whole length. */
    static Ends extent(ProjectEntry entry, double length) {
        double from = entry.has("from") ? entry.get("from").position() : 0;
        double to = entry.has("to") ? entry.get("to").position() : length;
        if (to <= from) {
            entry.refuse(
                    "The load starts at " + Unit.MM.text(from) + ", not before its end at " + Unit.MM.text(to) + ".");
        }
        return new Ends(from, to);
    }
}
