package org.castella.mappers.ifc.source;

import java.util.List;
import org.castella.engine.base.note.Note;

/** Something that was read, and what was assumed to get it. */
public record Noted<T>(T value, List<Note> notes) {
    public static <T> Noted<T> plainly(T value) {
        return new Noted<>(value, List.of());
    }
}
