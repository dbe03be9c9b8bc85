package org.castella.api;

import java.util.List;
import org.castella.engine.base.note.Note;

/** Something that was assumed, skipped, out of range or wrong. */
public final class Message {
    private final Note note;

    private Message(Note note) {
        this.note = note;
    }

    static List<Message> of(List<Note> notes) {
        return notes.stream().map(Message::new).toList();
    }

    /** Returns its code, such as {@code narrow-post}; the manual lists them. */
    public String code() {
        return note.kind().code();
    }

    /** Returns {@code info}, {@code warning}, {@code incomplete}, {@code failure} or {@code error}. */
    public String severity() {
        return note.severity().label();
    }

    /** Returns the place in the input, the message and the remedy, as one paragraph. */
    public String text() {
        return note.text();
    }

    @Override
    public String toString() {
        return text();
    }
}
