package org.castella.mappers.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.castella.engine.base.note.InputException;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Problems;

/**
 * Keeps the rows that could not be read, by the bar, node or section that each belongs to. Only the members that depend
 * on that thing are then incomplete.
 */
public final class RowFaults {
    private static final int MOST_KEPT = 20;

    private final Map<String, Note> first = new LinkedHashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();
    private final List<Note> errors = new ArrayList<>();

    /** Reads a row. A fault of the whole file, such as a doubtful decimal mark, is still thrown. */
    public void guard(String name, Runnable reading) {
        try {
            reading.run();
        } catch (InputException e) {
            Note cause = e.problems().get(0);
            if (cause.kind() != TableNote.BAD_CELL && cause.kind() != TableNote.CONFLICTING_ROWS) {
                throw e;
            }
            first.putIfAbsent(name, cause);
            counts.merge(name, 1, Integer::sum);
            if (errors.size() < MOST_KEPT) {
                errors.add(cause);
            }
        }
    }

    public Set<String> names() {
        return first.keySet();
    }

    /**
     * The note for the members that depend on the bar, node or section of this name; empty if its rows were all read.
     */
    public Optional<Note> of(String name) {
        int count = counts.getOrDefault(name, 0);
        return Optional.ofNullable(first.get(name))
                .map(cause -> TableNote.ROW_NOT_READ
                        .note(cause.message() + (count > 1 ? " It is the first of " + count + " such rows." : ""))
                        .at(cause.place()));
    }

    /** Where no bar at all is left to check, the faults are errors of the input. */
    public void stopIfAllOf(Collection<String> bars, Problems problems) {
        if (first.keySet().containsAll(bars)) {
            problems.addAll(errors);
        }
    }
}
