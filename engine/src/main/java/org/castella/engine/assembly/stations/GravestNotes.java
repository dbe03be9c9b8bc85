package org.castella.engine.assembly.stations;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.castella.engine.base.note.Note;

/** Keeps the gravest instance of each kind of note, so that a bar gets one note however many combinations it has. */
final class GravestNotes {
    private record Remark(double size, Supplier<String> message) {}

    private final Map<StationNote, Remark> gravest = new EnumMap<>(StationNote.class);

    void add(StationNote kind, double size, Supplier<String> message) {
        Remark held = gravest.get(kind);
        if (held == null || size > held.size()) {
            gravest.put(kind, new Remark(size, message));
        }
    }

    List<Note> notes() {
        return gravest.entrySet().stream()
                .filter(entry -> entry.getKey() != StationNote.SPREAD_LOAD_ASSUMED
                        || !gravest.containsKey(StationNote.FEW_STATIONS))
                .map(entry -> entry.getKey().note(entry.getValue().message().get()))
                .toList();
    }
}
