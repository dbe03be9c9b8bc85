package org.castella.engine.rules.opening.limits;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.rules.opening.common.OpeningNote;

/** Gathers the limits that a member breaks, into one note for each limit with its worst case. */
final class Breaches {
    /** A dimension as drawn may miss its limit by rounding, in mm. */
    private static final double ROUNDING = 0.05;

    private record Limit(OpeningNote kind, String what, String name, boolean upper) {}

    private record Breach(String where, double value, double limit, int count) {
        double excess() {
            return Math.abs(value - limit);
        }
    }

    private final Map<Limit, Breach> worst = new LinkedHashMap<>();

    /** The limit is named as in "0.8 h (prEN 1993-1-13)". */
    void atMost(OpeningNote kind, String where, String what, double value, double limit, String name) {
        if (value > limit + ROUNDING) {
            add(new Limit(kind, what, name, true), new Breach(where, value, limit, 1));
        }
    }

    void atLeast(OpeningNote kind, String where, String what, double value, double limit, String name) {
        if (value < limit - ROUNDING) {
            add(new Limit(kind, what, name, false), new Breach(where, value, limit, 1));
        }
    }

    List<Note> notes() {
        List<Note> notes = new ArrayList<>();
        worst.forEach((limit, breach) -> notes.add(limit.kind()
                .note("At " + breach.where()
                        + (breach.count() > 1 ? " and " + (breach.count() - 1) + " more" : "") + ", " + limit.what()
                        + " is " + Unit.MM.text(breach.value())
                        + (limit.upper() ? ", more than " : ", less than ") + Unit.MM.text(breach.limit()) + ": "
                        + limit.name() + ".")));
        return notes;
    }

    private void add(Limit limit, Breach breach) {
        worst.merge(limit, breach, (old, added) -> {
            Breach kept = added.excess() > old.excess() + ROUNDING ? added : old;
            return new Breach(kept.where(), kept.value(), kept.limit(), old.count() + 1);
        });
    }
}
