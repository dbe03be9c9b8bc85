package org.castella.engine.result;

import java.util.List;
import java.util.Locale;
import org.castella.engine.base.note.Note;

/** A verdict, best first. */
public enum Status {
    PASS,
    INCOMPLETE,
    FAIL;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Status worse(Status other) {
        return compareTo(other) >= 0 ? this : other;
    }

    public static Status of(List<Note> notes) {
        return notes.stream()
                .map(note -> switch (note.severity()) {
                    case INFO, WARNING -> PASS;
                    case INCOMPLETE, ERROR -> INCOMPLETE;
                    case FAILURE -> FAIL;
                })
                .reduce(PASS, Status::worse);
    }
}
