package org.castella.engine.base.note;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects the notes about a run's input, so that the user sees every error at once. */
public final class Problems {
    private final Set<Note> notes = new LinkedHashSet<>();

    public void add(Note note) {
        notes.add(note);
    }

    public void addAll(Collection<Note> more) {
        notes.addAll(more);
    }

    public List<Note> notes() {
        return List.copyOf(notes);
    }

    public List<Note> errors() {
        return notes.stream().filter(note -> note.severity() == Severity.ERROR).toList();
    }

    public void stopOnErrors() {
        List<Note> errors = errors();
        if (!errors.isEmpty()) {
            throw new InputException(errors);
        }
    }
}
